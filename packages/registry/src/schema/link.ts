import { configError } from "../errors/config-error.js";
import { quote } from "../errors/report.js";
import { type PlainObject, put } from "../nodes/data.js";
import { inOneDialect } from "./dialects.js";
import { keywordWarning, mistakeIn } from "./mistakes.js";
import { type Anchors, SchemaIndex } from "./references.js";
import { type Changes, changed, isStandard, type Schema, type Standard, type Subschema } from "./schema.js";
import { lineOf, type Site, siteOf } from "./site.js";
import { shapeOnly, standardSchema } from "./standard/standard.js";
import { isFlat, isOrdinary, NAMES, VOCABULARY } from "./vocabulary.js";

const REFERENCES = new Set(["$ref", "$dynamicRef", "$recursiveRef"]);
const LISTS = new Set(["allOf", "anyOf", "oneOf", "prefixItems"]);
const NO_ANCHORS: Anchors = new Map();

/** Links one schema. */
class Linker {
  #references: SchemaIndex | undefined;
  /** By the dynamic anchors in force. A schema that is still being linked has `undefined`. */
  readonly #linked = new Map<string, Map<Schema, Schema | undefined>>();
  /** References are followed last, which ties cycles shut and keeps the stack shallow. */
  readonly #pending: (() => void)[] = [];

  constructor(
    readonly root: Site,
    readonly field: string,
    readonly isShapeOnly: boolean,
  ) {}

  run(): Schema {
    const linked = this.#link(this.root, NO_ANCHORS);
    for (const follow of this.#pending) follow();
    return linked;
  }

  get references(): SchemaIndex {
    this.#references ??= new SchemaIndex(this.root);
    return this.#references;
  }

  #refuse(site: Site, message: string): never {
    const keys = lineOf(site).flatMap(({ key }) => key ?? []);
    const located = keys.length > 0 ? `at ${keys.reverse().join(".")}, ${message}` : message;
    throw configError("definition", located, undefined, [this.field]);
  }

  #link(site: Site, around: Anchors): Schema {
    const anchors = site.isRoot && site.outer ? this.references.entering(site, around) : around;
    const id = anchors.size === 0 ? "" : [...anchors].map(([name, { base }]) => `${base}#${name}`).join(" ");
    if (!this.#linked.has(id)) this.#linked.set(id, new Map());
    const known = this.#linked.get(id) as Map<Schema, Schema | undefined>;
    if (known.has(site.schema)) return known.get(site.schema) ?? this.#pointerTo(site, anchors);
    known.set(site.schema, undefined);
    const linked = !this.isShapeOnly && isFlat(site.schema) ? site.schema : this.#rewrite(site, anchors);
    known.set(site.schema, linked);
    return linked;
  }

  #pointerTo(target: Site, anchors: Anchors): Schema {
    const allOf: Schema[] = [];
    this.#pending.push(() => allOf.push(this.#link(target, anchors)));
    return { allOf };
  }

  #rewrite(site: Site, anchors: Anchors): Schema {
    const plain = inOneDialect(site, (each) => this.references.resolve(String(each.schema.$ref), each));
    const schema = this.isShapeOnly ? shapeOnly(plain) : plain;
    const mistake = mistakeIn(schema);
    if (mistake) this.#refuse(site, mistake);
    const changes: Changes = {};
    const targets: Subschema[] = [];
    for (const keyword of Object.keys(schema)) {
      const value = schema[keyword];
      if (value === undefined) continue;
      const holds = VOCABULARY.get(keyword);
      const warning = this.isShapeOnly ? undefined : keywordWarning(keyword, value, schema);
      if (warning) changes["~warning"] ??= warning;
      if (holds === "schema" || holds === "map") {
        const linked = this.#inner(keyword, value, site, anchors);
        if (linked !== value) changes[keyword] = linked;
      } else if (warning || NAMES.has(keyword)) changes[keyword] = undefined;
      else if (REFERENCES.has(keyword)) {
        targets.push(this.#target(keyword, value as string, site, anchors));
        changes[keyword] = undefined;
      }
    }
    if (targets.length > 0) changes.allOf = [...targets, ...((changes.allOf ?? schema.allOf ?? []) as Subschema[])];
    return Object.keys(changes).length > 0 ? changed(schema, changes) : schema;
  }

  #target(keyword: string, reference: string, site: Site, anchors: Anchors): Subschema {
    const target = this.references.resolve(reference, site, keyword === "$ref" ? undefined : anchors);
    if (target !== undefined)
      return typeof target === "boolean" ? target : this.#pointerTo(target, this.references.entering(target, anchors));
    const remedy = /^[^#]*[:/.]/.test(reference)
      ? "nothing is fetched, so put that schema in $defs with this $id"
      : "use Type.Cyclic or $defs";
    // Large schemas refer to others in parts that a program may never use, so this waits until it is met.
    const fail = () =>
      this.#refuse(site, `a model refers to ${quote(reference)}, which it does not contain; ${remedy}`);
    return { "~unresolved": fail, "~refine": [{ check: fail, error: fail }] };
  }

  /** What a keyword holds, with each schema in it linked; the same object if none changed. */
  #inner(keyword: string, value: unknown, site: Site, anchors: Anchors): unknown {
    const isList = LISTS.has(keyword) || (keyword === "items" && Array.isArray(value));
    if (!isList && VOCABULARY.get(keyword) === "schema") return this.#subschema(value, site, anchors);
    if (typeof value !== "object" || value === null || Array.isArray(value) !== isList)
      this.#refuse(site, `the model's ${keyword} must be ${isList ? "a list" : "an object"} of schemas`);
    let copy: object | undefined;
    for (const key of Object.keys(value)) {
      const inner: unknown = Reflect.get(value, key);
      const linked = this.#subschema(inner, site, anchors, keyword === "properties" ? key : undefined);
      if (linked === inner) continue;
      copy ??= Array.isArray(value) ? [...value] : { ...value };
      put(copy as PlainObject, key, linked);
    }
    return copy ?? value;
  }

  #subschema(value: unknown, outer: Site, anchors: Anchors, key?: string): Subschema {
    if (typeof value === "boolean" || (!this.isShapeOnly && isOrdinary(value))) return value;
    // What `z.toJSONSchema` gives is both. Within a JSON Schema, it is one.
    if (isStandard(value) && !("$schema" in value)) return linkStandard(value, this.field);
    if (typeof value === "object" && value !== null && !Array.isArray(value))
      return this.#link(siteOf(value as Schema, outer, key), anchors);
    const held = Array.isArray(value) ? "a list" : value === null ? "null" : typeof value;
    this.#refuse(
      siteOf({}, outer, key),
      `a model holds ${held} where a schema belongs; call the builder, as in Type.String()`,
    );
  }
}

/**
 * Prepares a schema for the walker and for typebox's checker, so that the two cannot read it differently. Each
 * reference becomes an `allOf` that holds its very target, and dialects become one. Only what changes is copied.
 */
export const link = (schema: Schema, field: string): Schema =>
  isFlat(schema) ? schema : new Linker(siteOf(schema), field, false).run();

/** The same for a Standard Schema. */
export const linkStandard = (standard: Standard, field: string): Schema =>
  standardSchema(standard, (shape) => new Linker(siteOf(shape), field, true).run());
