// `configureSync` is often a program's first line, and then runs before its libraries are imported.
import { setImmediate } from "node:timers";
import type { Catalog } from "../../catalog/catalog.js";
import type { Definition } from "../../catalog/definition.js";
import { isVacant } from "../../catalog/spelling.js";
import type { PendingIssue } from "../../errors/issue.js";
import { type Excuse, issuesIn } from "../../tree/check.js";
import type { Tree } from "../../tree/tree.js";

/** The part of a check that waits until the program's imports are done: the names and the slices of late libraries. */
export class LateReview {
  /** Definitions whose issues a reader has been given. */
  readonly told = new Set<Definition>();
  readonly #catalog: Catalog;
  readonly #version: number;
  #hasPostponed = false;

  constructor(
    catalog: Catalog,
    readonly isStrict: boolean,
  ) {
    this.#catalog = catalog;
    this.#version = catalog.version;
  }

  /** For the first check. Under `strict`, a program that has defined some libraries is taken to have defined all. */
  readonly postpones: Excuse = ({ keys = [] }, definition) => {
    const { hasLibraries, root } = this.#catalog;
    const mayComeLater = !definition && !(this.isStrict && hasLibraries) && isVacant(root, keys);
    this.#hasPostponed ||= mayComeLater;
    return mayComeLater;
  };

  /** `current` gives the tree, unless the configuration is closed by then. */
  schedule(current: () => Tree | undefined, report: (issues: readonly PendingIssue[]) => void): void {
    setImmediate(() => {
      const tree = current();
      if (tree && (this.#hasPostponed || this.#catalog.version !== this.#version))
        report(issuesIn(tree, [], (_, definition) => definition !== undefined && this.told.has(definition)));
    });
  }
}
