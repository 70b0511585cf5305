// How the effective values of two trees differ.
import { dirname, relative, resolve } from "node:path";
import { types } from "node:util";
import type { Origin, PendingIssue } from "../errors/issue.js";
import { MASK } from "../errors/redact.js";
import { isSameData } from "../nodes/data.js";
import { idOf, type KeyList, valueAt } from "../nodes/path.js";
import { originOf } from "../nodes/place.js";
import { type AnySlot, isJoint, leadOf, partsOf } from "../resolve/any-slot.js";

import { masked } from "../resolve/masking.js";
import { highestIn } from "../resolve/merge/stack.js";
import { assemble } from "../resolve/settle/data.js";
import type { Slot } from "../resolve/slot.js";
import { isWithinHidden } from "../tree/secrecy.js";
import type { Tree } from "../tree/tree.js";
import { shownData } from "./dump.js";

/** One side of a change. Secrets are masked. */
export interface Side {
  readonly value: unknown;
  readonly origin: Origin;
}

export interface Change {
  readonly path: string;
  readonly before?: Side;
  readonly after?: Side;
  /** Only if it is so. */
  readonly restart?: true;
}

/** One of the two trees that are compared. */
export interface Version {
  readonly tree: Tree;
  readonly unknown: readonly PendingIssue[];
}

/** A scalar, a whole list, or a mapping with nothing in it. */
interface Leaf {
  readonly slot: AnySlot;
  readonly tree: Tree;
}

const isPresent = (slot: AnySlot) => slot.settle().open().kind !== "absent";

function leavesIn(slot: AnySlot): AnySlot[] {
  if (slot.settle().open().kind !== "mapping") return partsOf(slot).some(isPresent) ? [slot] : [];
  const inner = slot.children.flatMap(leavesIn);
  return inner.length > 0 || partsOf(slot).length === 0 ? inner : [slot];
}

function leavesOf({ tree }: Version): Map<string, Leaf> {
  return new Map(leavesIn(tree.top).map((slot) => [idOf(slot.identity), { slot, tree }]));
}

/** The path that a slot would hold if its file stood in the place of the one that it is tried for. */
function pathInPlace(slot: AnySlot, tree: Tree): string | undefined {
  const { trial, disk, cwd } = tree.reader;
  const { directory, isLanguage } = slot.place.from;
  if (!trial?.swap || slot.model.type !== "path" || !(directory || isLanguage)) return undefined;
  const homeOf = (path: string) => (disk.has(path, true) ? path : disk.kindOf(path) === "pipe" ? cwd : dirname(path));
  return resolve(homeOf(trial.swap.from), relative(homeOf(trial.swap.to), directory ?? cwd), slot.text ?? "");
}

/** What a slot comes to, however it is spelled. */
function meaningOf(slot: AnySlot, tree: Tree, isInPlace: boolean): unknown {
  const { kind } = slot.settle().open();
  if (kind === "list" || kind === "mapping")
    return assemble<AnySlot>(slot.children, kind === "list", (child) => meaningOf(child, tree, isInPlace));
  if (slot.issues.length > 0) return [slot.text, slot.issues.map(({ code }) => code)];
  return (isInPlace ? pathInPlace(slot, tree) : undefined) ?? slot.quantity ?? slot.data;
}

function meanTheSame(was: Leaf, is: Leaf): boolean {
  return [false, true].some((isInPlace) =>
    isSameData(meaningOf(was.slot, was.tree, isInPlace), meaningOf(is.slot, is.tree, isInPlace)),
  );
}

/** The two sides as output shows them, or if those are the same, as an older version reads them where it differs. */
function differing(was: Leaf, is: Leaf): [Leaf, Leaf] | undefined {
  if (!meanTheSame(was, is)) return [was, is];
  const partFor = ({ binding }: Slot) => partsOf(was.slot).find((part) => part.binding.subject === binding.subject);
  for (const part of partsOf(is.slot).toReversed()) {
    const sides: [Leaf, Leaf] = [
      { ...was, slot: partFor(part) ?? part },
      { ...is, slot: part },
    ];
    if (isJoint(is.slot) && part.children.length === 0 && !meanTheSame(...sides)) return sides;
  }
  return undefined;
}

/** What one library reads at a slot's path. What reworks a whole slice may carry the value anywhere, so all counts. */
function finalValue({ binding: { definition }, path }: Slot, tree: Tree): unknown {
  const slice = definition && tree.knownSlice(definition);
  if (!definition || slice?.issues.length !== 0) return undefined;
  if (definition.spec.transform || definition.model.keyword("~codec")) return slice.value;
  const value = valueAt(slice.value, path.slice(definition.path.length));
  return types.isDate(value) ? value.getTime() : value;
}

/** A model may have defaults and conversions that the data does not show. */
function readsTheSame({ slot }: Leaf, before: Tree, after: Tree): boolean {
  const valuesIn = (tree: Tree) => partsOf(slot).map((part) => finalValue(part, tree));
  const values = valuesIn(before);
  return values.some((value) => value !== undefined) && isSameData(values, valuesIn(after));
}

const holdsRestart = (slot: Slot): boolean => slot.needsRestart || slot.children.some(holdsRestart);

function sideOf({ slot, tree }: Leaf): Side | undefined {
  if (!isPresent(slot)) return undefined;
  const origin = originOf(slot.place);
  if (isWithinHidden(tree, tree.top, slot.identity)) return { value: MASK, origin };
  if (slot.data !== undefined) return { value: shownData(tree, slot), origin };
  // In a section that no library defines, a broken reference counts only when it is read.
  const written = highestIn(leadOf(slot)?.stack, () => true);
  return { value: written?.kind === "scalar" ? masked<AnySlot>(written.text, slot) : null, origin };
}

function changeOf(path: KeyList, was: Leaf | undefined, is: Leaf | undefined): Change {
  const [before, after] = [was && sideOf(was), is && sideOf(is)];
  // What is a secret on one side was most likely one on the other.
  const mask = (before?.value === MASK || after?.value === MASK) && { value: MASK };
  const restart = [was, is].some((leaf) => leaf && partsOf(leaf.slot).some(holdsRestart));
  return {
    path: path.join("."),
    ...(before && { before: { ...before, ...mask } }),
    ...(after && { after: { ...after, ...mask } }),
    ...(restart && { restart }),
  };
}

export function changesBetween(before: Version, after: Version): Change[] {
  const [old, fresh] = [leavesOf(before), leavesOf(after)];
  const paths = new Map([...fresh, ...old].map(([id, { slot }]) => [id, slot.identity]));
  const parents = new Set([...paths.values()].flatMap((path) => path.map((_, length) => idOf(path.slice(0, length)))));
  const unknown = new Set([...before.unknown, ...after.unknown].map(({ keys = [] }) => idOf(keys)));
  const isUnknown = (path: KeyList) => path.some((_, last) => unknown.has(idOf(path.slice(0, last + 1))));
  return [...paths].flatMap(([id, path]) => {
    // A mapping that was empty, or becomes so, is told of by its keys.
    const told = (leaf?: Leaf) => (leaf?.slot.open().kind === "mapping" && parents.has(id) ? undefined : leaf);
    const [was, is] = [told(old.get(id)), told(fresh.get(id))];
    const leaf = is ?? was;
    const sides = was && is ? differing(was, is) : ([was, is] as const);
    if (!leaf || !sides || isUnknown(path) || readsTheSame(leaf, before.tree, after.tree)) return [];
    return changeOf(path, sides[0], sides[1]);
  });
}
