// Which keys one branch of a model has, and the model of each.
import { isSamePath } from "../nodes/path.js";
import type { Family } from "./family.js";
import { isUnconditional } from "./keywords.js";
import type { Model } from "./model.js";
import { conditionalParts, declaredKeys, forbids, keyParts, namedIn } from "./properties.js";
import { NONE, partOf, type Schema } from "./schema.js";

/** A part that says that the conditions have been tested, and that the outcomes that apply are among the parts. */
const DECIDED: Schema = {};
const OPEN: Schema = { additionalProperties: true };
/** An outermost part that hides the defaults of the others. */
const NO_DEFAULT: Schema = { default: () => undefined };

/** The parts to add to a branch whose conditions are tested. One that takes any key still does, whatever they declare. */
export function marksFor(branch: Model): readonly Schema[] {
  if (branch.parts.includes(DECIDED)) return NONE;
  return branch.restSchema === true ? [DECIDED, OPEN] : [DECIDED];
}

/** The `class` of an instance is not one of its options, even if those are a record or allow no other key. */
function partsFor(parts: readonly Schema[], key: string): readonly Schema[] {
  const instance = key === "class" ? parts.find((schema) => schema["x-create"]) : undefined;
  return instance?.allOf?.slice(0, 1).map(partOf) ?? parts;
}

export function orderedKeys({ parts }: Model): Set<string> {
  // The outcomes of conditions are inner parts, but their keys come after those that an object always has.
  const ordered = parts.includes(DECIDED) ? [...parts.slice(parts.indexOf(DECIDED)), ...parts] : parts;
  const keys = declaredKeys(ordered);
  if (parts.some(({ additionalProperties }) => additionalProperties === false))
    for (const key of keys) if (forbids(partsFor(parts, key), key)) keys.delete(key);
  return keys;
}

export function memberOf(branch: Model, key: string, family: Family): Model | undefined {
  const parts = partsFor(branch.parts, key);
  if (branch.type !== "object" || forbids(parts, key)) return undefined;
  const own = keyParts(parts, key);
  if (own.length === 0) return possibleMember(branch, key, family);
  // A key that only a condition mentions does not come into being through the default of all other keys.
  const isMention = branch.keys.has(key) && !branch.required.has(key) && !parts.some((part) => part.properties?.[key]);
  return family.all(isMention ? [...own, NO_DEFAULT] : own);
}

/** What may or may not apply to a key can convert its value, but gives no default. The checker has the last word. */
function possibleMember({ parts, keys, restSchema: rest }: Model, key: string, family: Family): Model | undefined {
  if (!keys.has(key) && (typeof rest === "boolean" || isUnconditional(parts)))
    return rest === false ? undefined : family.all([rest]);
  const possible = conditionalParts(parts).flatMap((schema) => namedIn(schema, key));
  const schemas = typeof rest === "boolean" ? possible : [...possible, rest];
  const model = family.oneOf(schemas.map((schema) => family.all([schema, NO_DEFAULT])));
  // An outcome that does not apply refuses nothing, but its secrets must stay secret.
  const isLoose = possible.length === 0 || (parts.includes(DECIDED) && !model?.holdsSecret);
  return isLoose ? family.oneOf([model, family.all([true])]) : model;
}

export function requiredOf(model: Model): ReadonlySet<string> {
  const { type, keys, parts } = model;
  const objects = type === "union" ? model.branches.filter((branch) => branch.admits("object")) : undefined;
  const required = objects
    ? [...keys].filter((key) => objects.every((branch) => branch.required.has(key)))
    : parts.flatMap((schema) => schema.required ?? NONE);
  // One set serves for both where it can, as every mapping has them.
  return isSamePath([...keys], required) ? keys : new Set(required);
}
