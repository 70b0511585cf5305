import { descend } from "../bind/settled-slot.js";
import { type CallSite, callerOf, describeSite, type Entry } from "../catalog/call-site.js";
import type { Definition } from "../catalog/definition.js";
import { Namespace } from "../catalog/section.js";
import { ConfigError } from "../errors/config-error.js";
import { DEFAULT_ORIGIN } from "../errors/issue.js";
import { isSameData } from "../nodes/data.js";
import type { Slot } from "../tree/slot.js";
import type { Tree } from "../tree/tree.js";

const MOST_REMEMBERED = 10_000;
/** Built-in functions such as `JSON.stringify` stand between the program and the handle. */
const FRAMES = 4;

/** A path that was read with nothing loaded, and the code that read it. */
export interface EarlyRead {
  readonly path: readonly string[];
  readonly site: CallSite | undefined;
}

/** The slot at a path, or the one above it whose codec makes what lies there. */
function slotAt(tree: Tree, path: readonly string[], definition: Definition | undefined): Slot | undefined {
  const found = definition ? undefined : tree.locate(path);
  if (found instanceof Namespace) return undefined;
  const [slot, rest] = found
    ? descend(tree.slotOf(found[0]), found[1])
    : descend(tree.binding(definition as Definition).root, path.slice(definition?.path.length));
  return rest.length === 0 || slot.settle().isCoded ? slot.settle() : undefined;
}

/** The paths that differ. Data is compared, not values: no two instances are alike. */
function differences(
  before: Tree,
  after: Tree,
  path: readonly string[],
  definition?: Definition,
): (readonly string[])[] {
  const found = definition ? undefined : after.locate(path);
  if (found instanceof Namespace)
    return after.keysIn(found).flatMap((key) => differences(before, after, [...path, key]));
  const [old, fresh] = [slotAt(before, path, definition), slotAt(after, path, definition)];
  if (isSameData(old?.data, fresh?.data)) return [];
  const changed = fresh?.children.filter((child) => !isSameData(child.data, old?.child(child.key)?.data)) ?? [];
  const isOneKey = changed.length === 1 && fresh?.path.length === path.length && !Array.isArray(fresh.data);
  return isOneKey ? differences(before, after, [...path, changed[0]?.key ?? ""], definition) : [path];
}

/** What was read before any configuration was loaded. The reader still holds that value, perhaps a wrong one. */
export class EarlyReads {
  readonly #reads = new Map<string, EarlyRead & { readonly definition?: Definition | undefined }>();

  get all(): EarlyRead[] {
    return [...this.#reads.values()].map(({ path, site }) => ({ path, site }));
  }

  /** `entry` is the function that the program called. */
  note(path: readonly string[], entry: Entry | undefined, definition?: Definition): void {
    if (!this.#reads.has(path.join("."))) this.add({ path, site: entry && callerOf(entry, FRAMES) }, definition);
  }

  add(read: EarlyRead, definition?: Definition): void {
    if (this.#reads.size < MOST_REMEMBERED) this.#reads.set(read.path.join("."), { ...read, definition });
  }

  /** Warns once for each field where `loaded` differs in something that was read from `fallback`. */
  review(fallback: Tree, loaded: Tree): void {
    const stale = new Map<string, Map<string, string | undefined>>();
    for (const { path, site, definition } of this.#reads.values()) {
      for (const key of differences(fallback, loaded, path, definition)) {
        const field = (definition ?? loaded.context.catalog.memberAt(key))?.path.join(".") ?? key[0] ?? "";
        const keys = stale.get(field) ?? new Map<string, string | undefined>();
        stale.set(field, keys.set(key.join("."), keys.get(key.join(".")) ?? describeSite(site)));
      }
    }
    this.#reads.clear();
    for (const [path, keys] of stale) {
      const reads = [...keys].map(([key, where]) => (where ? `${key} at ${where}` : key)).join(", ");
      const message = `was read before the configuration was loaded, and has another value now (${reads}); read it inside a function, or call configureSync first`;
      loaded.context.warn({ code: "usage", path, message, origin: DEFAULT_ORIGIN });
    }
  }
}

/** The error of an early read. What it finds missing may well stand in a file that is not loaded yet. */
export function tooEarly(error: unknown): unknown {
  if (!(error instanceof ConfigError)) return error;
  const advice = "nothing was loaded yet: read it inside a function, or call configureSync first";
  const issues = error.issues.map((issue) =>
    issue.message.includes(advice) ? issue : { ...issue, message: `${issue.message} (${advice})` },
  );
  return new ConfigError(issues, error.cause === undefined ? undefined : { cause: error.cause });
}
