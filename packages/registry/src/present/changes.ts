// How the effective values of two trees differ.
import { dirname, relative, resolve } from "node:path";
import { types } from "node:util";
import type { Definition } from "../catalog/definition.js";
import type { Section } from "../catalog/section.js";
import type { Issue, Origin } from "../errors/issue.js";
import { MASK } from "../errors/redact.js";
import { assemble } from "../finish/decode.js";
import { isSameData } from "../nodes/data.js";
import { flatten } from "../nodes/node.js";
import { startsWith, valueAt } from "../nodes/path.js";
import { originOf } from "../nodes/place.js";
import type { Slot } from "../tree/slot.js";
import type { Tree } from "../tree/tree.js";
import { hider, render, shownScalar } from "./dump.js";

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
  readonly sections: readonly Section[];
  readonly unknown: readonly Issue[];
}

/** A scalar, a whole list, or a mapping with nothing in it. */
interface Leaf {
  readonly slot: Slot;
  readonly section: Section;
  readonly tree: Tree;
}

const idOf = (path: readonly string[]) => JSON.stringify(path);

function leavesIn(slot: Slot): Slot[] {
  const { kind } = slot.settle().open();
  if (kind !== "mapping") return kind === "absent" ? [] : [slot];
  const inner = slot.children.flatMap(leavesIn);
  return inner.length > 0 ? inner : [slot];
}

function leavesOf({ tree, sections }: Version): Map<string, Leaf> {
  const leaves = new Map<string, Leaf>();
  for (const section of sections)
    for (const slot of leavesIn(tree.slotOf(section))) leaves.set(idOf(slot.path), { slot, section, tree });
  return leaves;
}

/** The path that a slot would hold if its file stood in the place of the one that it is tried for. */
function pathInPlace(slot: Slot, tree: Tree): string | undefined {
  const { trial, disk, cwd } = tree.context.dataFiles.reader;
  const { directory, isLanguage } = slot.place.from;
  if (!trial?.swap || slot.model.type !== "path" || !(directory || isLanguage)) return undefined;
  const homeOf = (path: string) => (disk.has(path, true) ? path : disk.kindOf(path) === "pipe" ? cwd : dirname(path));
  return resolve(homeOf(trial.swap.from), relative(homeOf(trial.swap.to), directory ?? cwd), slot.text ?? "");
}

/** What a slot comes to, however it is spelled. */
function meaningOf(slot: Slot, tree: Tree, isInPlace: boolean): unknown {
  const { kind } = slot.open();
  if (kind === "list" || kind === "mapping")
    return assemble(slot.children, kind === "list", (child) => meaningOf(child, tree, isInPlace));
  if (slot.issues.length > 0) return [slot.text, slot.issues.map(({ code }) => code)];
  return (isInPlace ? pathInPlace(slot, tree) : undefined) ?? slot.quantity ?? slot.data;
}

function meanTheSame(was: Leaf, is: Leaf): boolean {
  return [false, true].some((isInPlace) =>
    isSameData(meaningOf(was.slot, was.tree, isInPlace), meaningOf(is.slot, is.tree, isInPlace)),
  );
}

/** What one library reads at a leaf's path. What reworks a whole slice may carry the value anywhere, so all counts. */
function finalValue({ slot, section }: Leaf, definition: Definition, tree: Tree): unknown {
  const [slice, path] = [tree.boundSlice(definition), section.pathFor(definition, slot.path)];
  if (slice?.issues.length !== 0 || !startsWith(path, definition.path)) return undefined;
  if (definition.spec.transform || definition.model.keyword("~codec")) return slice.value;
  const value = valueAt(slice.value, path.slice(definition.path.length));
  return types.isDate(value) ? value.getTime() : value;
}

/** A model may have defaults and conversions that the data does not show. */
function readsTheSame(leaf: Leaf, before: Tree, after: Tree): boolean {
  const valuesIn = (tree: Tree) => leaf.section.definitions.map((definition) => finalValue(leaf, definition, tree));
  const values = valuesIn(before);
  return values.some((value) => value !== undefined) && isSameData(values, valuesIn(after));
}

function needsRestart({ slot, section }: Leaf): boolean {
  const holdsMark = (each: Slot): boolean => each.model.keyword("restart") === true || each.children.some(holdsMark);
  return section.isMarked(slot.path, "restart") || holdsMark(slot);
}

function sideOf({ slot, tree }: Leaf): Side {
  const own = hider(tree);
  const hides = (each: Slot | undefined): boolean => each !== undefined && (own(each) || hides(each.parent));
  const origin = originOf(slot.place);
  if (slot.data !== undefined) return { value: render(slot, hides), origin };
  // In a section that no library defines, a broken reference counts only when it is read.
  const written = flatten(slot.stack).at(-1);
  return { value: hides(slot) ? MASK : written?.kind === "scalar" ? shownScalar(written.text) : null, origin };
}

function changeOf(path: readonly string[], was: Leaf | undefined, is: Leaf | undefined): Change {
  const [before, after] = [was && sideOf(was), is && sideOf(is)];
  // What is a secret on one side was most likely one on the other.
  const mask = (before?.value === MASK || after?.value === MASK) && { value: MASK };
  const restart = [was, is].some((leaf) => leaf && needsRestart(leaf));
  return {
    path: path.join("."),
    ...(before && { before: { ...before, ...mask } }),
    ...(after && { after: { ...after, ...mask } }),
    ...(restart && { restart }),
  };
}

export function changesBetween(before: Version, after: Version): Change[] {
  const [old, fresh] = [leavesOf(before), leavesOf(after)];
  const paths = new Map([...fresh, ...old].map(([id, { slot }]) => [id, slot.path]));
  const parents = new Set([...paths.values()].flatMap((path) => path.map((_, length) => idOf(path.slice(0, length)))));
  const unknown = new Set([...before.unknown, ...after.unknown].map(({ path }) => path));
  const isUnknown = (path: readonly string[]) => path.some((_, last) => unknown.has(path.slice(0, last + 1).join(".")));

  return [...paths].flatMap(([id, path]) => {
    // A mapping that was empty, or becomes so, is told of by its keys.
    const told = (leaf?: Leaf) => (leaf?.slot.open().kind === "mapping" && parents.has(id) ? undefined : leaf);
    const [was, is] = [told(old.get(id)), told(fresh.get(id))];
    const leaf = is ?? was;
    if (!leaf || isUnknown(path) || (was && is && meanTheSame(was, is))) return [];
    return readsTheSame(leaf, before.tree, after.tree) ? [] : changeOf(path, was, is);
  });
}
