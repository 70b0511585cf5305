// What the models say of the keys that an edit has set. The rest of the file may be wrong, or only a part of the whole.
import type { Catalog } from "../../catalog/catalog.js";
import type { Origin, PendingIssue } from "../../errors/issue.js";
import { decode } from "../../finish/decode.js";
import { caughtIssues, standardIssues } from "../../finish/standard.js";
import { Stepper } from "../../finish/step.js";
import { isIndex, isSamePath, type KeyList, nest, startsWith } from "../../nodes/path.js";
import { type AnySlot, partsOf } from "../../resolve/any-slot.js";
import { passes, verdictOf } from "../../resolve/settle/standard/verdict.js";
import type { Slot } from "../../resolve/slot.js";
import type { Schema, Subschema } from "../../schema/schema.js";
import { tagOf } from "../../schema/tag.js";
import { holds } from "../../schema/values/checker.js";
import type { Tree } from "../../tree/tree.js";
import type { Target } from "./target.js";

/** Values to lie beneath the file, which choose a variant that has the key. Another file may well choose that one. */
export function variantsFor(catalog: Catalog, { path, indexes }: Target): object[] {
  return path.slice(0, indexes[0]).flatMap((name, depth) => {
    const model = catalog.keyAt(path.slice(0, depth)).lead?.model;
    const tag = model?.type === "union" ? tagOf(model) : undefined;
    if (!model || tag === undefined || tag === name) return [];
    const names = model.branches.flatMap((branch) => (branch.member(name) && branch.member(tag)?.members) ?? []);
    const chosen = names.find((each) => each === Object(model.default)[tag]) ?? names[0];
    return [nest([...path.slice(0, depth), tag], chosen) as object];
  });
}

const holdsInstance = (slot: Slot): boolean => slot.model.isInstance || slot.children.some(holdsInstance);

/** Codecs are part of the model. No instance is built, as that may open a connection. */
function codecIssues(slot: Slot, tree: Tree): PendingIssue[] {
  const { definition } = slot.binding;
  if (!definition || !slot.isCoded) return [];
  if (slot.issues.length > 0 || holdsInstance(slot)) return slot.children.flatMap((child) => codecIssues(child, tree));
  const issues: PendingIssue[] = [];
  decode(slot, [], issues, new Stepper(tree, definition));
  return issues;
}

/** What a Standard Schema says of a slot, and of the lists that it is in. */
function schemaIssues(slot: Slot, tree: Tree): PendingIssue[] {
  const all = caughtIssues(slot);
  const lists: KeyList[] = [];
  for (let outer: Slot | undefined = slot; outer; outer = outer.parent) {
    all.push(...standardIssues(outer, tree));
    if (outer.open().kind === "list") lists.push(outer.path);
  }
  const isAbout = (keys: KeyList) => startsWith(keys, slot.path) || lists.some((list) => isSamePath(keys, list));
  return all.filter(({ keys = [], origin }) => isAbout(keys) && origin.kind !== "default");
}

/** Whether a record may have such a key. zod also tries one as a number. */
function takesName({ model }: Slot, name: string): boolean {
  return model.parts.every(({ propertyNames }) => {
    const check = (propertyNames as Schema | undefined)?.["~check"];
    if (check) return [name, Number(name)].some((key) => passes(verdictOf(check, key)));
    return propertyNames === undefined || holds(propertyNames as Subschema, name);
  });
}

const ownIssues = (slot: AnySlot) =>
  partsOf(slot).flatMap(({ issues, path }) => issues.filter(({ keys = [] }) => isSamePath(keys, path)));

/** The slots from the top to a path, as far as they go. */
function wayTo(tree: Tree, path: KeyList): AnySlot[] {
  const way: AnySlot[] = [tree.top];
  for (const name of path) {
    const child = way.at(-1)?.child(name);
    if (!child) break;
    way.push(child);
  }
  return way;
}

/** What is wrong with a key in the tree of the edited file, and whether it holds a secret. */
export function verdictOn(
  tree: Tree,
  { path, indexes }: Target,
  file: string,
): { readonly issues: readonly PendingIssue[]; readonly holdsSecret: boolean } {
  const origin: Origin = { kind: "file", file };
  const refusal = (message: string) => [{ code: "save", keys: path, message, origin } as const];
  const way = wayTo(tree, path);
  const slot = way.at(-1) as AnySlot;
  const { holdsSecret } = slot;
  if (way.length <= path.length || !partsOf(slot).some(({ stack }) => stack)) {
    const around = way.flatMap(ownIssues).filter(({ code }) => code !== "required");
    const issues = around.length > 0 ? around : refusal("the file would not set this key; edit it by hand");
    return { issues, holdsSecret };
  }

  const refusedAt = path.findIndex((name, at) => !partsOf(way[at] as AnySlot).every((part) => takesName(part, name)));
  if (refusedAt >= 0) {
    const message = "is no key that the model takes; check the path";
    return { issues: [{ code: "unknown-key", keys: path.slice(0, refusedAt + 1), message, origin }], holdsSecret };
  }

  const isOfFile = ({ place }: AnySlot) => place.from.origin.kind === "file" && place.from.origin.file === file;
  const isShifted = (at: number) => !way[at]?.children.slice(0, Number(path[at]) + 1).every(isOfFile);
  if (indexes.some(isShifted))
    return { issues: refusal("its list has items that are not in this file; set the whole list"), holdsSecret };

  // Another layer may give a missing key, unless that is in a list, which is taken whole.
  const counts = ({ code, keys = [] }: PendingIssue) => code !== "required" || keys.slice(path.length).some(isIndex);
  const issues = [
    ...slot.issues,
    ...partsOf(slot).flatMap((part) => [...part.issues, ...codecIssues(part, tree), ...schemaIssues(part, tree)]),
    ...indexes.flatMap((at) => ownIssues(way[at] as AnySlot)),
  ];
  return { issues: issues.filter(counts), holdsSecret };
}
