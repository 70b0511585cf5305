import { withoutValues } from "../../errors/without-values.js";
import { isAsyncFunction, isPromise } from "../../nodes/data.js";
import type { Place } from "../../nodes/place.js";
import { unrecorded } from "../reuse.js";

/** The long form of a resolver. */
export interface ResolverOptions {
  /** Gives the value of `${name:argument}`, or a promise of it. */
  readonly resolve: (argument: string) => unknown;
  /** Makes every value that it gives a secret. */
  readonly secret?: boolean | undefined;
  /** Milliseconds to wait for each value. Default: 10,000. */
  readonly timeout?: number | undefined;
}

export type Resolver = ResolverOptions["resolve"] | ResolverOptions;

/** What a resolver has said of an argument. `"unfetched"`: it would have to be awaited, and nothing can wait now. */
export type Answer = { readonly value: unknown } | { readonly cause: unknown } | "pending" | "unfetched";

const DEFAULT_TIMEOUT_MS = 10_000;

/**
 * The resolvers of one load, and their answers. While the load lasts, a promise makes the answer `"pending"`; the
 * loader waits for all of those at once, and builds the tree again. After that nothing new is fetched.
 */
export class Resolvers {
  /** `"lax"` calls no resolver at all. */
  mode: "loading" | "loaded" | "lax";
  /** Whether an awaited answer was a failure, which may pass if it is asked for again. */
  hasFailedFetch = false;
  readonly #given: ReadonlyMap<string, Resolver>;
  readonly #answers = new Map<string, Answer>();
  /** A plain synchronous function answers each reference apart, as one that makes random values must. */
  readonly #answersByPlace = new WeakMap<Place, Map<string, Answer>>();
  readonly #asynchronous = new Set<string>();
  readonly #pending: Promise<unknown>[] = [];
  /** Each ends the wait for one answer. */
  readonly #timeouts = new Set<() => void>();

  constructor(given: Readonly<Record<string, Resolver>>, mode: Resolvers["mode"]) {
    this.#given = new Map(Object.entries(given));
    this.mode = mode;
  }

  get size(): number {
    return this.#given.size;
  }

  has(name: string): boolean {
    return this.#given.has(name);
  }

  /** The names of the resolvers that a text with references may call. */
  calledIn(text: string): string[] {
    return [...this.#given.keys()].filter((name) => text.includes(`\${${name}:`));
  }

  isSecret(name: string): boolean {
    const resolver = this.#given.get(name);
    return typeof resolver === "object" && resolver.secret === true;
  }

  get hasPending(): boolean {
    return this.#pending.length > 0;
  }

  /** Resolves once no answer is pending. */
  settled(): Promise<unknown> {
    return Promise.all(this.#pending.splice(0));
  }

  /** Ends the load: nothing new is fetched, and nothing is waited for. */
  stop(): void {
    if (this.mode === "loading") this.mode = "loaded";
    for (const timeOut of this.#timeouts) timeOut();
  }

  answer(name: string, argument: string, at: Place): Answer {
    const id = `${name}:${argument}`;
    const known = this.#answers.get(id) ?? this.#answersByPlace.get(at)?.get(id);
    if (known) return known;
    const resolver = this.#given.get(name) as Resolver;
    const options = typeof resolver === "function" ? { resolve: resolver } : resolver;
    const isAsync = this.#asynchronous.has(name) || isAsyncFunction(options.resolve);
    if (this.mode === "lax" || (this.mode === "loaded" && isAsync)) return "unfetched";

    const failed = (thrown: unknown) => ({ cause: this.isSecret(name) ? withoutValues(thrown, argument) : thrown });
    let answer: Answer;
    try {
      // Like a source, it gives input: the tree that waits for it is not there to be read.
      const value = unrecorded(() => options.resolve(argument));
      if (isPromise(value)) {
        const settled = Promise.resolve(value).then((fetched) => ({ value: fetched }), failed);
        return this.#await(name, id, settled, options.timeout ?? DEFAULT_TIMEOUT_MS);
      }
      answer = { value };
    } catch (thrown) {
      answer = failed(thrown);
    }
    if (options === resolver && this.mode === "loading") this.#answers.set(id, answer);
    else this.#answersByPlace.set(at, (this.#answersByPlace.get(at) ?? new Map()).set(id, answer));
    return answer;
  }

  #await(name: string, id: string, settled: Promise<Exclude<Answer, string>>, timeout: number): Answer {
    this.#asynchronous.add(name);
    if (this.mode !== "loading") return "unfetched";
    let timeOut = () => {};
    const late = new Promise<{ cause: unknown }>((resolve) => {
      timeOut = () =>
        resolve({ cause: new Error(`timed out after ${timeout} ms; check the store, or raise its timeout`) });
    });
    const timer = setTimeout(timeOut, Math.min(timeout, 2 ** 31 - 1));
    this.#timeouts.add(timeOut);
    const record = (answer: Awaited<typeof settled>) => {
      clearTimeout(timer);
      this.#timeouts.delete(timeOut);
      this.hasFailedFetch ||= "cause" in answer;
      this.#answers.set(id, answer);
    };
    this.#pending.push(Promise.race([settled, late]).then(record));
    this.#answers.set(id, "pending");
    return "pending";
  }
}
