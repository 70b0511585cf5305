import { configError } from "../../errors/config-error.js";
import type { Origin, PendingIssue } from "../../errors/issue.js";
import { quote } from "../../errors/report.js";
import { flatten, layers, mapChildren, type Node } from "../../nodes/node.js";
import { beforeDot, type KeyList } from "../../nodes/path.js";
import { issueAt, layerOf, type Place } from "../../nodes/place.js";

/** The names in `base<-prod`, or `undefined` if one is empty. */
export function patchNames(expression: string): string[] | undefined {
  const names = expression.split("<-").map((name) => name.trim());
  return names.includes("") ? undefined : names;
}

/** A copy of a section that is a layer of its own, though it shares a file with others. */
export function asLayer(section: Node): Node {
  const own = layerOf(section.at);
  const from = { ...section.at.from, layer: {} };
  // Aliases share nodes, and so do their copies.
  const copies = new Map<Node, Node>();
  function copy(node: Node): Node {
    if (layerOf(node.at) !== own) return node;
    const { at, keyAt } = node;
    const placed = copies.get(node) ?? {
      ...mapChildren(node, copy),
      at: { from, offset: at.offset },
      keyAt: keyAt && { from, offset: keyAt.offset },
    };
    copies.set(node, placed);
    return placed;
  }
  return copy(section);
}

/** The `patch` option: selects top-level sections of each file, and remembers which it has met. */
export class PatchSelector {
  readonly #names: readonly string[];
  readonly #sections = new Set<string>();
  /** By file and key, so that overlays which read one file again and again add nothing. */
  readonly #unselected = new Map<string, [mount: KeyList, key: string, at: Place]>();

  constructor(
    expression: string | undefined,
    readonly origin: Origin = { kind: "source", name: "patch" },
  ) {
    const names = expression ? patchNames(expression) : [];
    if (!names) throw configError("patch", "a patch is section names joined by <-, as in base<-prod", origin);
    this.#names = names;
  }

  get isGiven(): boolean {
    return this.#names.length > 0;
  }

  /** The document with its selected sections as its root. An extended file that has none of them stays whole. */
  select(document: Node, mount: KeyList): Node {
    if (this.#names.length === 0) return document;
    const parts = flatten([document]);
    const sectionsOf = (part: Node) => (part.kind === "mapping" ? part.entries : new Map<string, Node>());
    for (const part of parts) for (const key of sectionsOf(part).keys()) this.#sections.add(key);

    const patched = parts.filter((part) => this.#names.some((name) => sectionsOf(part).has(name)));
    for (const [key, { at, keyAt = at }] of patched.flatMap((part) => [...sectionsOf(part)]))
      if (!this.#names.includes(key))
        this.#unselected.set(JSON.stringify([at.from.origin, mount, key]), [mount, key, keyAt]);
    const selected = this.#names
      .flatMap((name) => patched.flatMap((part) => sectionsOf(part).get(name) ?? []))
      .map(asLayer);
    return layers(
      document.at,
      parts.flatMap((part) => (part === patched.at(-1) ? selected : patched.includes(part) ? [] : part)),
    );
  }

  /** A warning for each key that stands beside the stages of a file, and is dropped though a library declares it. */
  dropped(isDeclared: (mount: KeyList, name: string) => boolean): PendingIssue[] {
    if (this.#unselected.size === 0) return [];
    const message = `is ignored, as the patch ${this.#names.join("<-")} selects other sections of this file; move it into one`;
    return [...this.#unselected.values()]
      .filter(([mount, key]) => isDeclared(mount, beforeDot(key)))
      .map(([mount, key, at]) => issueAt(at, "patch", message, [...mount, key]));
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
