import { ConfigError } from "../errors/config-error.js";
import type { Layer } from "../layers/layer.js";
import type { Source } from "../sources/source.js";
import { check } from "../tree/check.js";
import { Tree } from "../tree/tree.js";
import type { Configuration } from "./api.js";
import type { Session, SessionView } from "./session.js";

/** More layers over another view. After a reload it is built anew at its next read, so nothing keeps track of it. */
export class Overlay implements SessionView {
  readonly session: Session;
  configuration?: Configuration;
  readonly #parent: SessionView;
  readonly #layers: readonly Layer[];
  #below: Tree;
  #tree: Tree;

  constructor(parent: SessionView, sources: Source | readonly Source[]) {
    this.session = parent.session;
    this.#parent = parent;
    this.#below = parent.tree;
    this.#layers = this.session.loader.layersOver(this.#below, sources);
    this.#tree = this.#build();
  }

  get tree(): Tree {
    const below = this.#parent.tree;
    if (below === this.#below) return this.#tree;
    this.#below = below;
    try {
      this.#tree = this.#build(this.#tree);
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      // Its values do not fit the new tree, so it keeps the whole of its last good one.
      this.session.notices.fail(error);
    }
    return this.#tree;
  }

  #build(previous?: Tree): Tree {
    const below = this.#below;
    const tree = new Tree(below.context, this.#layers, below.within, below);
    tree.previous = previous;
    check(tree);
    return tree;
  }
}
