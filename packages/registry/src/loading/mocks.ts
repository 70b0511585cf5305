import type { SourceSpec } from "../sources/source.js";
import { Overlay } from "./overlay.js";
import type { View } from "./session.js";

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
    this.#top = { base, view: new Overlay(this.over(base), sources) };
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
