import { descend } from "../bind/settled-slot.js";
import { Namespace } from "../catalog/definition.js";
import { DEFAULT_ORIGIN } from "../errors/issue.js";
import { isSameData } from "../nodes/data.js";
import type { Tree } from "../tree/tree.js";
import type { Session } from "./session.js";

const MOST_REMEMBERED = 10_000;

/** The data at a path, for each section there. Data is compared, not values: no two instances are alike. */
function dataAt(tree: Tree, path: readonly string[]): [field: string, data: unknown][] {
  const found = tree.locate(path);
  if (found instanceof Namespace) return tree.keysIn(found).flatMap((key) => dataAt(tree, [...path, key]));
  const [slot, rest] = descend(found.section.root, found.rest);
  const isAbsent = rest.length > 0 && !slot.settle().isCoded;
  return [[found.section.path.join("."), isAbsent ? undefined : slot.settle().data]];
}

/** What was read before any configuration was loaded. The reader still holds that value, perhaps a wrong one. */
export class EarlyReads {
  readonly #paths = new Map<string, readonly string[]>();

  note(path: readonly string[]): void {
    if (this.#paths.size < MOST_REMEMBERED) this.#paths.set(path.join("."), path);
  }

  /** Warns once for each field where `loaded` differs in something that was read from `fallback`. */
  review(fallback: Tree, loaded: Session): void {
    const stale = new Set<string>();
    for (const path of this.#paths.values()) {
      const before = new Map(dataAt(fallback, path));
      for (const [field, data] of dataAt(loaded.tree, path)) if (!isSameData(data, before.get(field))) stale.add(field);
    }
    this.#paths.clear();
    const message =
      "was read before the configuration was loaded, and has another value now; read it inside a function, not at import";
    for (const path of stale) loaded.notices.warn({ code: "usage", path, message, origin: DEFAULT_ORIGIN });
  }
}
