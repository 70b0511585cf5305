import { configError } from "../../errors/config-error.js";
import type { Origin, PendingIssue } from "../../errors/issue.js";
import { quote } from "../../errors/report.js";
import { flatten, layers, type Node } from "../../nodes/node.js";

/** The names in `base<-prod`, or `undefined` if one is empty. */
export function patchNames(expression: string): string[] | undefined {
  const names = expression.split("<-").map((name) => name.trim());
  return names.includes("") ? undefined : names;
}

/** For each file that a patch has divided: where its top-level sections begin. */
const sectionStarts = new WeakMap<Origin, readonly number[]>();

/** Which of those sections a node is written in. Each is a layer of its own. */
export function stageOf({ at, keyAt = at }: Node): number {
  return sectionStarts.get(at.from.origin)?.findLastIndex((start) => start <= (keyAt.offset ?? -1)) ?? -1;
}

/** The `patch` option: selects top-level sections of each file, and remembers which it has met. */
export class PatchSelector {
  readonly #names: readonly string[];
  readonly #sections = new Set<string>();

  constructor(
    expression: string | undefined,
    readonly origin: Origin = { kind: "source", name: "patch" },
  ) {
    const names = expression ? patchNames(expression) : [];
    if (!names) throw configError("patch", "a patch is section names joined by <-, as in base<-prod", origin);
    this.#names = names;
  }

  /** The document with its selected sections as its root. An extended file that has none of them stays whole. */
  select(document: Node): Node {
    if (this.#names.length === 0) return document;
    const parts = flatten([document]);
    const sectionsOf = (part: Node) => (part.kind === "mapping" ? part.entries : new Map<string, Node>());
    for (const part of parts) for (const key of sectionsOf(part).keys()) this.#sections.add(key);

    const patched = parts.filter((part) => this.#names.some((name) => sectionsOf(part).has(name)));
    for (const part of patched)
      sectionStarts.set(
        part.at.from.origin,
        Array.from(sectionsOf(part).values(), ({ at, keyAt = at }) => keyAt.offset ?? 0),
      );
    const selected = this.#names.flatMap((name) => patched.flatMap((part) => sectionsOf(part).get(name) ?? []));
    return layers(
      document.at,
      parts.flatMap((part) => (part === patched.at(-1) ? selected : patched.includes(part) ? [] : part)),
    );
  }

  /** An issue for each name that no file had. */
  issues(): PendingIssue[] {
    const known =
      this.#sections.size > 0
        ? `the sections are ${[...this.#sections].slice(0, 30).join(", ")}`
        : "name a file that has it";
    return this.#names
      .filter((name) => !this.#sections.has(name))
      .map((name) => ({
        code: "patch",

        message: `no file has the section ${quote(name)}; ${known}`,
        origin: this.origin,
      }));
  }
}
