import type { KeyList } from "./path.js";

const NO_MEMBERS: ReadonlyMap<string, never> = new Map<string, never>();

/** Values by path, arranged so that one can ask what lies on the way to a path, and what lies beneath it. */
export class PathTree<Value> {
  value: Value | undefined;
  #members: Map<string, PathTree<Value>> | undefined;

  get members(): ReadonlyMap<string, PathTree<Value>> {
    return this.#members ?? NO_MEMBERS;
  }

  find(path: KeyList): PathTree<Value> | undefined {
    let branch: PathTree<Value> | undefined = this;
    for (const key of path) branch = branch?.members.get(key);
    return branch;
  }

  /** The branch at a path, which is made if it is not there. */
  grow(path: KeyList): PathTree<Value> {
    let branch: PathTree<Value> = this;
    for (const key of path) {
      const next = branch.members.get(key) ?? new PathTree<Value>();
      branch.#members ??= new Map();
      branch.#members.set(key, next);
      branch = next;
    }
    return branch;
  }

  prune(key: string): void {
    // A new map, as searches for a name keep an index of the old one.
    this.#members = new Map([...this.members].filter(([name]) => name !== key));
  }

  /** The values from here down to a path, both included. */
  along(path: KeyList): Value[] {
    const found = this.value === undefined ? [] : [this.value];
    let branch: PathTree<Value> | undefined = this;
    for (const key of path) {
      branch = branch?.members.get(key);
      if (branch?.value !== undefined) found.push(branch.value);
    }
    return found;
  }

  /** The values here and beneath. */
  values(found: Value[] = []): Value[] {
    if (this.value !== undefined) found.push(this.value);
    for (const member of this.members.values()) member.values(found);
    return found;
  }
}
