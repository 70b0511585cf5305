// Loading is written once, as steps. `configure` awaits those that give a promise, and `configureSync` refuses them.
import { ConfigError, configError } from "../../errors/config-error.js";
import { isPromise } from "../../nodes/data.js";

/** A call whose result may have to be awaited. */
export interface Step {
  /** For the error when it cannot be: words that follow "cannot wait for". */
  readonly name: string;
  readonly path?: readonly string[];
  /** It is known to give a promise, so it is not even begun where nothing can wait. */
  readonly isAsync?: boolean;
  /** Where nothing can wait, it is left to finish by itself. */
  readonly isOptional?: boolean;
  run(): unknown;
}

/** Work that yields each step, and is resumed with its result. */
export type Steps<Result> = Generator<Step, Result, unknown>;

const refusals = new WeakSet<object>();

export function cannotWait({ name, path }: Pick<Step, "name" | "path">): ConfigError {
  const error = configError(
    "usage",
    `configureSync cannot wait for ${name}; use configure() or withConfig()`,
    undefined,
    path,
  );
  refusals.add(error);
  return error;
}

export const isCannotWait = (error: unknown): error is ConfigError =>
  error instanceof ConfigError && refusals.has(error);

function drive<Result>(
  steps: Steps<Result>,
  next: IteratorResult<Step, Result>,
  mayWait: boolean,
): Result | Promise<Result> {
  while (!next.done) {
    const step = next.value;
    let result: unknown;
    try {
      if (step.isAsync && !mayWait) throw cannotWait(step);
      result = step.run();
      if (isPromise(result) && mayWait) {
        const resume = (value: unknown) => drive(steps, steps.next(value), true);
        return Promise.resolve(result).then(resume, (error) => drive(steps, steps.throw(error), true));
      }
      if (isPromise(result)) {
        result.then(undefined, () => {});
        if (!step.isOptional) throw cannotWait(step);
      }
    } catch (error) {
      next = steps.throw(error);
      continue;
    }
    next = steps.next(result);
  }
  return next.value;
}

/** Runs the steps at once, up to the first that gives a promise. Only then is the result a promise too. */
export const runEagerly = <Result>(steps: Steps<Result>): Result | Promise<Result> => drive(steps, steps.next(), true);

export const runAsync = async <Result>(steps: Steps<Result>): Promise<Result> => runEagerly(steps);

export const runSync = <Result>(steps: Steps<Result>): Result => drive(steps, steps.next(), false) as Result;
