import { isContainer, isPlainObject } from "../nodes/data.js";
import { push } from "../nodes/lists.js";
import type { Schema } from "./schema.js";
import { absolute, idOf, lineOf, type Site, siteOf } from "./site.js";
import { VOCABULARY } from "./vocabulary.js";

function follow(start: Site, pointer: string): Site | boolean | undefined {
  let site = start;
  let value: unknown = start.schema;
  for (const token of pointer.split("/").slice(1)) {
    const key = token.replaceAll("~1", "/").replaceAll("~0", "~");
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
    value = Reflect.get(value, key);
    if (typeof value === "object" && value !== null) site = siteOf(value as Schema, site);
  }
  return typeof value === "boolean" ? value : value === site.schema ? site : undefined;
}

const DATA = new Set(["const", "enum", "default", "examples"]);
const MAPS = new Set(["$defs", "definitions", "dependencies"]);

/** The dynamic anchors that are in force, by name. `$recursiveAnchor` is the one with no name. */
export type Anchors = ReadonlyMap<string, Site>;

const dynamicAnchorOf = ({ $dynamicAnchor, $recursiveAnchor }: Schema) =>
  $recursiveAnchor === true ? "" : typeof $dynamicAnchor === "string" ? $dynamicAnchor : undefined;

/** Finds what the references within one model point to. Nothing is ever fetched. */
export class SchemaIndex {
  readonly #named = new Map<string, Site[]>();
  readonly #dynamic: Site[] = [];
  readonly #seen = new Set<unknown>();

  constructor(readonly root: Site) {
    this.#survey(root);
  }

  /** The anchors in force within the document of `site`. The outermost of a name holds. */
  entering(site: Site, anchors: Anchors): Anchors {
    const added = this.#dynamic
      .filter(({ base }) => base === site.base)
      .map((each) => [dynamicAnchorOf(each.schema) as string, each] as const)
      .filter(([name]) => !anchors.has(name));
    return added.length === 0 ? anchors : new Map([...anchors, ...added]);
  }

  /** With `anchors`, the reference is a dynamic one. */
  resolve(reference: string, from: Site, anchors?: Anchors): Site | boolean | undefined {
    const [address, fragment] = absolute(reference, from.base);
    const target = this.#find(reference, address, fragment, from);
    if (!anchors || typeof target !== "object" || dynamicAnchorOf(target.schema) !== fragment) return target;
    return this.entering(this.root, new Map()).get(fragment) ?? anchors.get(fragment) ?? target;
  }

  #find(reference: string, address: string, fragment: string, from: Site): Site | boolean | undefined {
    if (fragment !== "" && !fragment.startsWith("/"))
      return this.#nearest(`${address}#${fragment}`, from) ?? this.#nearest(reference, from);
    const line = lineOf(from);
    // Where its document lacks the pointer, a model that was written on its own keeps its meaning inside another.
    const starts = reference.startsWith("#")
      ? [...line.filter(({ isRoot }) => isRoot), ...line]
      : [this.#nearest(address, from) ?? this.#nearest(reference, from)];
    for (const start of starts) {
      const target = start && follow(start, fragment);
      if (target !== undefined) return target;
    }
    return undefined;
  }

  /** Two recursive models of typebox may use one name, each for its own schema. */
  #nearest(name: string, from: Site): Site | undefined {
    const sites = this.#named.get(name) ?? [];
    if (sites.length < 2) return sites[0];
    for (const { schema } of lineOf(from)) {
      const found = sites.find((site) => lineOf(site).some((each) => each.schema === schema));
      if (found) return found;
    }
    return sites[0];
  }

  #survey(site: Site): void {
    const { schema, base } = site;
    if (this.#seen.has(schema)) return;
    this.#seen.add(schema);
    const id = idOf(schema, site.outer);
    const anchors = [schema.$anchor, schema.$dynamicAnchor, id?.split("#")[1]].filter(Boolean);
    // A name is also listed as it is written, which is how typebox refers to it from any depth.
    const names = anchors.flatMap((anchor) => [`${base}#${anchor}`, `#${anchor}`]);
    if (id !== undefined && site.isRoot) names.push(base, id);
    if (typeof schema.id === "string" && site.isRoot) names.push(absolute(schema.id, base)[0]);
    for (const name of new Set(names)) push(this.#named, name, site);
    if (dynamicAnchorOf(schema) !== undefined) this.#dynamic.push(site);

    for (const [keyword, value] of Object.entries(schema)) {
      if (DATA.has(keyword) || !isContainer(value)) continue;
      const holdsMany = Array.isArray(value) || MAPS.has(keyword) || VOCABULARY.get(keyword) === "map";
      for (const inner of holdsMany ? Object.values(value) : [value])
        if (isPlainObject(inner)) this.#survey(siteOf(inner, site));
    }
  }
}
