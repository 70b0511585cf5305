import type { Definition } from "../../catalog/definition.js";
import type { PendingIssue } from "../../errors/issue.js";
import { isSameData } from "../../nodes/data.js";
import type { SourceSpec } from "../../read/sources/source.js";
import { check } from "../../tree/check.js";
import type { Tree } from "../../tree/tree.js";
import { Overlay } from "./overlay.js";
import type { View } from "./session.js";

/** Whether an issue was there before the mock, as is a required key that the next mock will give. */
function isOld({ code, keys, origin }: PendingIssue, definition: Definition, below: Tree): boolean {
  const isSame = (old: PendingIssue) =>
    old.code === code && isSameData(old.keys, keys) && (code === "required" || isSameData(old.origin, origin));
  return below.slice(definition).issues.some(isSame);
}

/** The values that tests have laid over what handles read outside any scope. */
export class Mocks {
  readonly #active = new Set<readonly SourceSpec[]>();
  #top: { readonly base: View; readonly view: View } | undefined;

  /** The view with all mocks on it. They were checked when they were added, and removing one must not fail. */
  over(base: View): View {
    if (this.#active.size === 0) return base;
    if (this.#top?.base !== base) this.#top = { base, view: new Overlay(base, [...this.#active].flat(), false) };
    return this.#top.view;
  }

  /** Throws if the values are wrong. */
  add(sources: readonly SourceSpec[], base: View): void {
    const below = this.over(base);
    const view = new Overlay(below, sources, false);
    check(view.tree, [], (issue, definition) => definition !== undefined && isOld(issue, definition, below.tree));
    this.#top = { base, view };
    this.#active.add(sources);
  }

  remove(sources: readonly SourceSpec[]): void {
    if (this.#active.delete(sources)) this.#top = undefined;
  }

  clear(): void {
    this.#active.clear();
    this.#top = undefined;
  }
}
