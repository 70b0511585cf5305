import { configError } from "../errors/config-error.js";
import { quote } from "../errors/report.js";
import { isPlainObject } from "../nodes/data.js";
import type { KeyList } from "../nodes/path.js";
import { PathTree } from "../nodes/path-tree.js";
import type { Definition } from "./definition.js";

interface Field {
  /** In the order of `define`. */
  definitions: readonly Definition[];
  /** The version of the catalog that last changed something here or beneath. */
  version: number;
}

const NONE: readonly Definition[] = [];

const definitionsOf = ({ definitions }: Field) => definitions;

/** Only a mapping can hold a field. */
function checkNesting(outer: Definition, inner: Definition, field: string): void {
  const way = inner.path.slice(outer.path.length);
  if (way.every((_, length) => outer.model.at(way.slice(0, length))?.admits("object") !== false)) return;
  const message = `${quote(inner.field)} cannot lie inside ${quote(outer.field)}, which has no mapping there; use another field`;
  throw configError("conflict", message, undefined, [field]);
}

/** The top-level keys that a root definition speaks of. */
function claimsOf({ model, spec, variables, flags, renames, removals }: Definition): string[] {
  const paths = [...variables, ...flags].map(({ path }) => path);
  const oldPaths = [...renames, ...removals].map(({ from }) => from);
  const preset = isPlainObject(spec.defaults) && !spec.model ? Object.keys(spec.defaults) : [];
  return [...model.keys, ...preset, ...[...paths, ...oldPaths].flatMap((path) => path.slice(0, 1))];
}

/** The definitions, by their fields as they are written. */
export class Fields {
  readonly tree = new PathTree<Field>();
  /** The top-level keys that root definitions speak of. Each has a branch in `tree`, to keep its turn in output. */
  claims: ReadonlySet<string> = new Set();
  #rootVersion = 0;

  at(path: KeyList): readonly Definition[] {
    return this.tree.find(path)?.value?.definitions ?? NONE;
  }

  /** Those at a path and around it. */
  around(path: KeyList): Definition[] {
    return this.tree.along(path).flatMap(definitionsOf);
  }

  /** Those at a path and inside it. */
  within(path: KeyList): Definition[] {
    return this.tree.find(path)?.values().flatMap(definitionsOf) ?? [];
  }

  /** Throws if a new definition and one around or inside it do not fit. */
  check(fresh: Definition): void {
    const { path, model, field } = fresh;
    if (path.length === 0 && !model.admits("object"))
      throw configError("definition", "the model of the root must be an object, such as Type.Object({ ... })");
    for (const outer of this.around(path)) checkNesting(outer, fresh, field);
    for (const inner of this.within(path)) checkNesting(fresh, inner, field);
  }

  set(path: KeyList, definitions: readonly Definition[], version: number): void {
    for (const outer of this.tree.along(path)) outer.version = version;
    this.tree.grow(path).value = { definitions, version };
    if (path.length > 0) return;

    const claims = new Set(definitions.flatMap(claimsOf));
    for (const key of this.claims) if (!claims.has(key) && this.within([key]).length === 0) this.tree.prune(key);
    for (const key of claims) this.tree.grow([key]);
    this.claims = claims;
    this.#rootVersion = version;
  }

  /** The version that last changed the section of a field: its host, a plugin or another version, or a root. */
  versionAt(path: KeyList): number {
    let branch: PathTree<Field> | undefined = this.tree;
    for (let at = 0; at < path.length; at++) {
      branch = branch?.members.get(path[at] as string);
      if (branch?.value) return Math.max(branch.value.version, this.#rootVersion);
    }
    return this.tree.value?.version ?? 0;
  }
}
