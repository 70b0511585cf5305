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
    for (let at = 0; branch && at < path.length; at++) branch = branch.#members?.get(path[at] as string);
    return branch;
  }

  /** The branch at a path, which is made if it is not there. */
  grow(path: KeyList): PathTree<Value> {
    let branch: PathTree<Value> = this;
    for (let at = 0; at < path.length; at++) {
      const key = path[at] as string;
      branch.#members ??= new Map();
      const next = branch.#members.get(key) ?? new PathTree<Value>();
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
    const found: Value[] = [];
    for (let branch: PathTree<Value> | undefined = this, at = 0; branch; at++) {
      if (branch.value !== undefined) found.push(branch.value);
      branch = at < path.length ? branch.#members?.get(path[at] as string) : undefined;
    }
    return found;
  }

  /** The values here and beneath. */
  values(found: Value[] = []): Value[] {
    if (this.value !== undefined) found.push(this.value);
    if (this.#members) for (const member of this.#members.values()) member.values(found);
    return found;
  }
}
