// What may go to a browser. Each definition gives the keys that its own model marks, under its own names.
import type { Catalog } from "../catalog/catalog.js";
import { byAuthority, type Definition } from "../catalog/definition.js";
import type { PendingIssue } from "../errors/issue.js";
import { maskPasswords } from "../errors/redact.js";
import type { Slice } from "../finish/slice.js";
import {
  isContainer,
  isJsonScalar,
  isPlainObject,
  isSameData,
  mapMembers,
  ownValue,
  type PlainObject,
  put,
} from "../nodes/data.js";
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

/** The paths of all in a value that would not come back from JSON as it is. */
function beyondJson(value: unknown, around: readonly unknown[] = []): KeyList[] {
  if (isJsonScalar(value)) return [];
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

/** Whether a key has a password, or the user's code has made one of a secret. Masking looks only at values. */
function hasSecretKey(value: unknown, slot: Slot | undefined, secrets: readonly string[]): boolean {
  if (!isContainer(value)) return false;
  return Object.entries(value).some(([key, member]) => {
    const child = slot?.child(key);
    const isMadeUp = !child && !Array.isArray(value) && value !== slot?.data;
    if (maskPasswords(key) !== key || (isMadeUp && secrets.some((secret) => key.includes(secret)))) return true;
    return hasSecretKey(member, child, child && member === child.data ? [] : secrets);
  });
}

/** A host that takes any key has its plugins' keys too, but its marks do not count for them. */
function withoutPlugins(value: unknown, slot: Slot | undefined, catalog: Catalog): unknown {
  if (!slot || !isPlainObject(value) || !catalog.keyAt(slot.identity).hasFieldsBelow) return value;
  const isPlugin = (key: string) => !slot.model.keys.has(key) && catalog.fields.at([...slot.identity, key]).length > 0;
  return definedIn(
    mapMembers(value, (member, key) => (isPlugin(key) ? undefined : withoutPlugins(member, slot.child(key), catalog))),
  );
}

/** Whether a mapping has the tags, such as `kind: "disk"`, of a branch. */
const hasTagsOf = (value: unknown, branch: Model): boolean =>
  !isPlainObject(value) ||
  [...branch.keys].every((key) => {
    const tags = branch.member(key)?.members ?? [];
    return tags.length !== 1 || value[key] === undefined || value[key] === tags[0];
  });

/** The branch for a value that the user's code has made or moved, if that is sure. */
function branchFor(value: unknown, declared: Model): Model | undefined {
  const fitting = declared.branches.filter((branch) => branch.type !== "null" && hasTagsOf(value, branch));
  return fitting.length === 1 || fitting.every((branch) => branch.keyword("public") === true) ? fitting[0] : undefined;
}

/** The public part of a slice; `undefined` if it has none. */
function publicPart(tree: Tree, slice: Slice, issues: PendingIssue[]): unknown {
  const { catalog } = tree.context;
  const hides = hiddenIn(tree);
  const secrets = secretsOf(slice.root, slice.borrowed);

  function refuse(slot: Slot, paths: readonly KeyList[], message: string): undefined {
    for (const path of paths) {
      const [nearest] = descend(slot, path);
      // A key that the user's code has made may itself be a secret, so the issue stops at one that was written.
      issues.push(issueAt(nearest.place, "invalid-value", message, nearest.path));
    }
  }

  function whole(value: unknown, model: Model, slot: Slot | undefined, nearest: Slot): unknown {
    const foreign = beyondJson(value);
    if (foreign.length > 0) return refuse(nearest, slot ? foreign : [[]], NOT_JSON);
    // The data counts too, as a codec may have made something else of a secret.
    const hidden = [withoutPlugins(slot?.data, slot, catalog), value].flatMap((each) =>
      masksIn(each, masked<AnySlot>(each, slot, { hides, secrets })),
    );
    if (hasSecretKey(value, slot, secrets) || (!slot && (hidden.length > 0 || model.holdsSecret || hides(nearest))))
      return refuse(nearest, [[]], SECRET);
    return hidden.length > 0 ? refuse(nearest, hidden, SECRET) : copyOf(value);
  }

  /** A `transform` may add or reorder values. Then there is no slot, or it is that of another value. */
  function partOf(value: unknown, declared: Model | undefined, written: Slot | undefined, outer: Slot): unknown {
    if (!declared || value === undefined || !declared.holdsPublic) return undefined;
    const isOwn = written?.data !== undefined && (declared.branches.length < 2 || hasTagsOf(value, written.model));
    const [slot, nearest] = [isOwn ? written : undefined, written ?? outer];
    const model = slot?.model ?? branchFor(value, declared);
    // In a union only the branch that holds counts, but "this, or null" is as public as "this".
    if (value === null || model?.keyword("public") === true) return whole(value, model ?? declared, slot, nearest);
    if (!model || !isContainer(slot ? slot.data : value)) return undefined;
    if (!isContainer(value)) return refuse(nearest, [[]], NOT_JSON);
    const inner = (member: unknown, key: string, child: Slot | undefined) =>
      partOf(member, child?.declared ?? model.child(key), child, nearest);
    if (!Array.isArray(value)) {
      const part = definedIn(mapMembers(value, (member, key) => inner(member, key, slot?.child(key))));
      const keys = mapMembers(part, () => true);
      return hasSecretKey(keys, slot, secrets) ? refuse(nearest, [[]], SECRET) : part;
    }

    const known = issues.length;
    const items = slot?.children.filter(({ data }) => data !== undefined) ?? [];
    const parts = value.map((item, at) => inner(item, `${at}`, items[at]));
    const gaps = parts.flatMap((part, at) => (part === undefined ? [[items[at]?.key ?? `${at}`]] : []));
    if (gaps.length === 0) return parts;
    return gaps.length === parts.length || issues.length > known ? undefined : refuse(nearest, gaps, GAP);
  }

  const { root, value } = slice;
  return partOf(withoutPlugins(value, root, catalog), root.declared, root, root);
}

/** The keys of versions and plugins add up. Of a record or a list, the later definition's holds. */
function joined(earlier: unknown, later: unknown, model: Model | undefined): unknown {
  if (!isPlainObject(earlier) || !isPlainObject(later) || model?.keys.size === 0) return later;
  return {
    ...earlier,
    ...mapMembers(later, (member, key) => joined(ownValue(earlier, key), member, model?.member(key))),
  };
}

function placed(outer: unknown, [key, ...rest]: KeyList, part: unknown, model: Model): unknown {
  if (key === undefined) return joined(outer, part, model);
  const mapping = isPlainObject(outer) ? outer : {};
  put(mapping, key, placed(ownValue(mapping, key), rest, part, model));
  return mapping;
}

/** The marked keys as their handles give them, nested by field. Only the slices that have a mark are read. */
export function publicValues(tree: Tree, sliceOf: (definition: Definition) => Slice): PlainObject {
  const issues: PendingIssue[] = [];
  let values: unknown = {};
  for (const definition of [...tree.context.catalog.definitions].sort(byAuthority)) {
    const part = definition.model.holdsPublic ? publicPart(tree, sliceOf(definition), issues) : undefined;
    if (part !== undefined) values = placed(values, definition.path, part, definition.model);
  }
  if (issues.length > 0) throw failure(tree, issues);
  return values as PlainObject;
}
