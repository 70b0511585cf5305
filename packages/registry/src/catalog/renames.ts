// Which key a name means.

import { MAX_DEPTH } from "../errors/limits.js";
import { push } from "../nodes/lists.js";
import { idOf, type KeyList, startsWith } from "../nodes/path.js";
import { PathTree } from "../nodes/path-tree.js";
import type { Model } from "../schema/model.js";

/** A key that has another name. Both paths start at the root. */
export interface Rename {
  readonly from: KeyList;
  readonly to: KeyList;
}

/** A key that a library no longer reads. */
export interface Removal {
  readonly from: KeyList;
  readonly advice: string;
}

/** What `Renames` needs of a definition. */
export interface Author {
  readonly path: KeyList;
  readonly model: Model;
  readonly renames: readonly Rename[];
  readonly removals: readonly Removal[];
}

/** What has become of a name. One that is only the target of a rename has none of these. */
export interface Fate {
  rename?: Rename;
  removal?: Removal;
  /** A mapping that its author has given up, like `retry` after `retry.count` became `retries`. */
  isAbandoned?: boolean;
}

/** Whether the model names the key itself, as against taking any. */
export function declares(model: Model | undefined, [key, ...rest]: KeyList): boolean {
  if (!model || key === undefined) return model !== undefined;
  return model.keys.has(key) && declares(model.member(key), rest);
}

/** Old names, and where they lead. A key's *identity* is its path under the newest names. */
export class Renames {
  readonly fates = new PathTree<Fate>();
  readonly all: Rename[] = [];

  /** Whether some key has moved to another section. */
  get leadsAcross(): boolean {
    return this.all.some(({ from, to }) => from[0] !== to[0]);
  }

  /** Tells whether the rename holds. The first of a name does, unless it would close a circle. */
  add(rename: Rename): boolean {
    const fate = this.fateOf(rename.from);
    if (fate.rename) return false;
    fate.rename = rename;
    this.all.push(rename);
    if (this.#follow(rename.to)) return true;
    fate.rename = undefined;
    this.all.pop();
    return false;
  }

  /** The very same list if no rename leads away from it. */
  identityOf(path: KeyList): KeyList {
    return (this.all.length > 0 && this.#follow(path)) || path;
  }

  /** The keys of a mapping at or beneath which something has a fate, whichever name the mapping goes by. */
  namesIn(path: KeyList): ReadonlyMap<string, unknown> {
    const identity = this.identityOf(path);
    const [written, newest] = [this.fates.find(path)?.members, this.fates.find(identity)?.members];
    if (identity === path || !written || !newest) return written ?? newest ?? NO_NAMES;
    return new Map([...written, ...newest]);
  }

  fateOf(path: KeyList): Fate {
    const branch = this.fates.grow(path);
    branch.value ??= {};
    return branch.value;
  }

  /** The innermost rename goes first, as a key may go elsewhere than the mapping that held it. */
  #follow(start: KeyList): KeyList | undefined {
    let path = start;
    for (let steps = 0; steps <= this.all.length && path.length <= start.length + MAX_DEPTH; steps++) {
      const rename = this.fates.along(path).findLast((fate) => fate.rename)?.rename;
      if (!rename) return path;
      path = [...rename.to, ...path.slice(rename.from.length)];
    }
    return undefined;
  }
}

const NO_NAMES: ReadonlyMap<string, unknown> = new Map();

/**
 * Users mend one warning at a time. So after `conn` became `pool` and `conn.ttl` became `idle`, `pool.ttl` is an old
 * name too, unless the author has such a key.
 */
function addAliases(renames: Renames, authors: ReadonlyMap<Rename, Author>): void {
  const oldNames = new Map<string, KeyList[]>();
  const noteOldName = ({ from }: Rename) => push(oldNames, idOf(renames.identityOf(from)), from);
  renames.all.forEach(noteOldName);

  for (const [{ from, to }, { model, path }] of [...authors].sort(([a], [b]) => a.from.length - b.from.length)) {
    for (let length = 1; length < from.length; length++) {
      const mapping = renames.identityOf(from.slice(0, length));
      for (const name of [mapping, ...(oldNames.get(idOf(mapping)) ?? [])]) {
        const alias = { from: [...name, ...from.slice(length)], to };
        const isInUse = startsWith(alias.from, path) && declares(model, alias.from.slice(path.length));
        if (!isInUse && renames.add(alias)) noteOldName(alias);
      }
    }
  }
}

/** The renames and removals of all authors. Where two disagree, the later one holds. */
export function jointRenames(authors: readonly Author[], isField: (path: KeyList) => boolean): Renames {
  const renames = new Renames();
  const held = new Map<Rename, Author>();
  for (const author of authors.toReversed())
    for (const rename of author.renames) if (renames.add(rename)) held.set(rename, author);
  addAliases(renames, held);
  for (const { to } of held.keys()) renames.fateOf(renames.identityOf(to));

  for (const { path, model, removals, renames: own } of authors) {
    // A key that has left its host for a plugin is in use again, once that plugin is there.
    for (const removal of removals)
      if (!isField(removal.from)) renames.fateOf(renames.identityOf(removal.from)).removal = removal;
    const has = (key: KeyList) => model.at(key.slice(path.length)) !== undefined;
    for (const { from } of [...own, ...removals]) {
      for (let outer = from.slice(0, -1); !has(outer); outer = outer.slice(0, -1)) {
        const identity = renames.identityOf(outer);
        if (!has(identity)) renames.fateOf(identity).isAbandoned = true;
      }
    }
  }
  return renames;
}
