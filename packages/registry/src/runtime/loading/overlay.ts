import { ConfigError } from "../../errors/config-error.js";
import type { Layer } from "../../layers/layer.js";
import type { SourceSpec } from "../../read/sources/source.js";
import { check } from "../../tree/check.js";
import { withKeptValues } from "../../tree/restart.js";
import { Tree } from "../../tree/tree.js";
import type { Session, View } from "./session.js";

/** More layers over another view. After a reload it is built anew at its next read, so nothing keeps track of it. */
export class Overlay implements View {
  readonly session: Session;
  configuration?: object;
  readonly #parent: View;
  /** The view beneath all the overlays, and its tree when this one was last up to date. */
  readonly #base: View;
  #baseTree: Tree;
  readonly #layers: readonly Layer[];
  readonly #isChecked: boolean;
  #below: Tree;
  #tree: Tree;

  /** Unless it `isChecked`, what is wrong with it shows only when that is read. */
  constructor(parent: View, sources: readonly SourceSpec[], isChecked = true) {
    this.session = parent.session;
    this.#parent = parent;
    this.#base = parent instanceof Overlay ? parent.#base : parent;
    this.#baseTree = this.#base.tree;
    this.#isChecked = isChecked;
    this.#below = parent.tree;
    this.#layers = this.session.loader.layersOver(this.#below.context, sources, (namespace) =>
      this.#below.strays(namespace),
    );
    this.#tree = this.#build();
  }

  get tree(): Tree {
    const { tree } = this.#base;
    if (tree === this.#baseTree) return this.#tree;
    // From the lowest up, as overlays may nest in thousands.
    const stale: Overlay[] = [];
    for (let view: View = this; view instanceof Overlay && view.#baseTree !== tree; view = view.#parent)
      stale.push(view);
    for (const overlay of stale.reverse()) overlay.#follow(tree);
    return this.#tree;
  }

  #follow(baseTree: Tree): void {
    this.#baseTree = baseTree;
    if (this.#parent.tree === this.#below) return;
    this.#below = this.#parent.tree;
    try {
      this.#tree = this.#build(this.#tree);
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      // Its values do not fit the new tree, so it keeps the whole of its last good one.
      this.session.notices.fail(error);
    }
  }

  #build(previous?: Tree): Tree {
    const fresh = new Tree(this.#below.context, this.#layers, {
      below: this.#below,
      inUse: previous && (() => this.#tree),
    });
    // Its own references may lead a key that needs a restart to a value that has changed.
    const kept = previous && withKeptValues(previous, fresh);
    const tree = kept?.tree ?? fresh;
    if (this.#isChecked) check(tree);
    kept?.warnings.forEach(tree.context.warn);
    return tree;
  }
}
