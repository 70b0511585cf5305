// What may go to a browser. Each definition gives the keys that its own model marks, under its own names.
import { byAuthority, type Definition } from "../catalog/definition.js";
import type { PendingIssue } from "../errors/issue.js";
import type { Slice } from "../finish/slice.js";
import { isContainer, isPlainObject, isSameData, mapMembers, type PlainObject, put } from "../nodes/data.js";
import type { KeyList } from "../nodes/path.js";
import { issueAt } from "../nodes/place.js";
import type { AnySlot } from "../resolve/any-slot.js";
import { descend } from "../resolve/children.js";
import { masked, secretsOf } from "../resolve/masking.js";
import type { Slot } from "../resolve/slot.js";
import type { Model } from "../schema/model.js";
import { failure } from "../tree/check.js";
import { hiddenIn } from "../tree/secrecy.js";
import type { Tree } from "../tree/tree.js";

const SECRET = "is public, but its value is or holds a secret; take the secret out, or remove the mark public";
const NOT_JSON = "is public, but its handle gives what JSON cannot hold; mark a key with plain data instead";
const GAP = "is not public, but other items of its list are; mark the whole list, or none of its items";

const holders = new WeakMap<Model, boolean>();

/** Whether a model, or anything that it may contain, is marked. */
function holdsPublic(start: Model): boolean {
  if (holders.has(start)) return holders.get(start) as boolean;
  const reached = new Set([start]);
  for (const model of reached) {
    const items = model.admits("array") ? Array.from({ length: model.positions + 1 }, (_, at) => model.item(at)) : [];
    const members = [...model.keys].map((key) => model.member(key));
    for (const inner of [...items, ...members, model.rest]) if (inner) reached.add(inner);
  }
  const holds = [...reached].some((model) => model.keyword("public") === true);
  holders.set(start, holds);
  return holds;
}

/** The paths of all in a value that would not come back from JSON as it is. */
function beyondJson(value: unknown, around: readonly unknown[] = []): KeyList[] {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return [];
  if (!isContainer(value) || around.includes(value)) return [[]];
  const members = Array.isArray(value) ? [...value.entries()] : Object.entries(definedIn(value));
  return members.flatMap(([key, member]) => beyondJson(member, [...around, value]).map((path) => [`${key}`, ...path]));
}

const definedIn = (mapping: object): PlainObject =>
  Object.fromEntries(Object.entries(mapping).filter(([, member]) => member !== undefined));

const copyOf = (value: unknown): unknown =>
  isContainer(value) ? mapMembers(Array.isArray(value) ? value : definedIn(value), copyOf) : value;

/** The paths at which `shown` has a mask. */
function masksIn(value: unknown, shown: unknown): KeyList[] {
  if (isSameData(value, shown)) return [];
  if (!isContainer(value) || !isContainer(shown)) return [[]];
  return Object.keys(value).flatMap((key) => masksIn(value[key], shown[key]).map((path) => [key, ...path]));
}

/** Whether the user's code has made a key of a secret. Masking looks only at values. */
function hasSecretKey(value: unknown, slot: Slot | undefined, secrets: readonly string[]): boolean {
  if (!isContainer(value) || value === slot?.data) return false;
  return Object.entries(value).some(([key, member]) => {
    const child = slot?.child(key);
    const isMadeUp = !child && !Array.isArray(value);
    return (isMadeUp && secrets.some((secret) => key.includes(secret))) || hasSecretKey(member, child, secrets);
  });
}

/** The public part of a slice; `undefined` if it has none. */
function publicPart(tree: Tree, slice: Slice, issues: PendingIssue[]): unknown {
  const hides = hiddenIn(tree);
  const secrets = secretsOf(slice.root, slice.borrowed);

  function refuse(slot: Slot, paths: readonly KeyList[], message: string): undefined {
    for (const path of paths) {
      const [nearest] = descend(slot, path);
      // A key that the user's code has made may itself be a secret, so the issue stops at one that was written.
      issues.push(issueAt(nearest.place, "invalid-value", message, nearest.path));
    }
  }

  function whole(slot: Slot, value: unknown): unknown {
    const foreign = beyondJson(value);
    if (foreign.length > 0) return refuse(slot, foreign, NOT_JSON);
    // The data counts too, as a codec may have made something else of a secret.
    const hidden = [slot.data, value].flatMap((each) => masksIn(each, masked<AnySlot>(each, slot, { hides, secrets })));
    if (hasSecretKey(value, slot, secrets)) hidden.push([]);
    return hidden.length > 0 ? refuse(slot, hidden, SECRET) : copyOf(value);
  }

  function partOf(slot: Slot | undefined, value: unknown): unknown {
    if (!slot || value === undefined || !holdsPublic(slot.declared)) return undefined;
    // In a union only the branch that holds counts, but "this, or null" is as public as "this".
    if (value === null || slot.model.keyword("public") === true) return whole(slot, value);
    if (!isContainer(slot.data)) return undefined;
    if (!isContainer(value)) return refuse(slot, [[]], NOT_JSON);
    if (!Array.isArray(value)) return definedIn(mapMembers(value, (member, key) => partOf(slot.child(key), member)));

    const known = issues.length;
    const items = slot.children.filter(({ data }) => data !== undefined);
    const parts = value.map((item, at) => partOf(items[at], item));
    const gaps = parts.flatMap((part, at) => (part === undefined ? [[items[at]?.key ?? `${at}`]] : []));
    if (gaps.length === 0) return parts;
    return gaps.length === parts.length || issues.length > known ? undefined : refuse(slot, gaps, GAP);
  }

  return partOf(slice.root, slice.value);
}

/** The keys of versions and plugins add up. Of a record or a list, the later definition's holds. */
function joined(earlier: unknown, later: unknown, model: Model | undefined): unknown {
  if (!isPlainObject(earlier) || !isPlainObject(later) || model?.keys.size === 0) return later;
  return { ...earlier, ...mapMembers(later, (member, key) => joined(own(earlier, key), member, model?.member(key))) };
}

const own = (mapping: PlainObject, key: string) => (Object.hasOwn(mapping, key) ? mapping[key] : undefined);

function placed(outer: unknown, [key, ...rest]: KeyList, part: unknown, model: Model): unknown {
  if (key === undefined) return joined(outer, part, model);
  const mapping = isPlainObject(outer) ? outer : {};
  put(mapping, key, placed(own(mapping, key), rest, part, model));
  return mapping;
}

/** The marked keys as their handles give them, nested by field. Only the slices that have a mark are read. */
export function publicValues(tree: Tree, sliceOf: (definition: Definition) => Slice): PlainObject {
  const issues: PendingIssue[] = [];
  let values: unknown = {};
  for (const definition of [...tree.context.catalog.definitions].sort(byAuthority)) {
    const part = holdsPublic(definition.model) ? publicPart(tree, sliceOf(definition), issues) : undefined;
    if (part !== undefined) values = placed(values, definition.path, part, definition.model);
  }
  if (issues.length > 0) throw failure(tree, issues);
  return values as PlainObject;
}
