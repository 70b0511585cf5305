// A tree as the `cotree` command looks at it: value by value, also where some are missing or cannot be known.
import { dirname, relative, resolve } from "node:path";
import { assemble } from "../bind/decode.js";
import { Namespace, type Section } from "../catalog/section.js";
import type { Issue, OldKey, Origin, PendingIssue } from "../errors/issue.js";
import { MASK } from "../errors/redact.js";
import { applicationSetters } from "../layers/environ.js";
import { isSameData } from "../nodes/data.js";
import { isSamePath, startsWith, valueAt } from "../nodes/path.js";
import { originOf } from "../nodes/place.js";
import { failure, issuesIn } from "../tree/check.js";
import type { Slot } from "../tree/slot.js";
import type { Tree } from "../tree/tree.js";
import { hider, render } from "./dump.js";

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

/** What a load has found. */
export interface Inspection {
  readonly issues: readonly Issue[];
  /** In a lax load: the values and sources that cannot be known. */
  readonly unknown: readonly Issue[];
  /** Each use of a key that is renamed or removed. */
  readonly oldKeys: readonly OldKey[];
  /** The files and directories that were looked at. */
  readonly paths: readonly string[];
  /** How the values differ from those of another inspection by the same copy of cotree. */
  changesSince(before: Inspection): Change[];
}

/** A scalar, a whole list, or a mapping with nothing in it. */
interface Leaf {
  readonly slot: Slot;
  readonly section: Section;
  readonly tree: Tree;
}

const leavesOf = new WeakMap<Inspection, { readonly tree: Tree; readonly leaves: Map<string, Leaf> }>();

function sectionsIn(tree: Tree, namespace: Namespace): Section[] {
  return tree.keysIn(namespace).flatMap((key) => {
    const member = namespace.members.get(key);
    return member instanceof Namespace ? sectionsIn(tree, member) : namespace.section(key);
  });
}

function leavesIn(slot: Slot): Slot[] {
  const { kind } = slot.settle().open();
  if (kind !== "mapping") return kind === "absent" ? [] : [slot];
  const inner = slot.children.flatMap(leavesIn);
  return inner.length > 0 ? inner : [slot];
}

/** What a slot comes to, however it is spelled. With `asMoved`, a relative path is that of the file being replaced. */
function meaningOf(slot: Slot, tree: Tree, asMoved = false): unknown {
  const merged = slot.open();
  if (merged.kind === "list" || merged.kind === "mapping")
    return assemble(slot.children, merged.kind === "list", (child) => meaningOf(child, tree, asMoved));
  if (slot.issues.length > 0) return [merged.kind === "scalar" && merged.top.text, slot.issues.map(({ code }) => code)];
  const { trial, disk } = tree.context.dataFiles.reader;
  const { directory } = slot.place.from;
  if (!asMoved || !trial?.swap || !directory || slot.model.type !== "path" || merged.kind !== "scalar")
    return slot.quantity ?? slot.data;
  const [from, to] = [trial.swap.from, trial.swap.to].map((path) => (disk.has(path, true) ? path : dirname(path))) as [
    string,
    string,
  ];
  return resolve(from, relative(to, directory), String(merged.top.text));
}

/** What the libraries read at a leaf's path. A model may have defaults and conversions that the data does not show. */
function finalValues({ slot, section }: Leaf, tree: Tree): unknown[] | undefined {
  const values = section.definitions.map((definition) => {
    const [slice, path] = [tree.boundSlice(definition), section.pathFor(definition, slot.path)];
    return slice?.issues.length === 0 && startsWith(path, definition.path)
      ? valueAt(slice.value, path.slice(definition.path.length))
      : undefined;
  });
  return values.some((value) => value !== undefined) ? values : undefined;
}

function needsRestart({ slot, section }: Leaf): boolean {
  const holdsMark = (each: Slot): boolean => each.model.keyword("restart") === true || each.children.some(holdsMark);
  return section.isMarked(slot.path, "restart") || holdsMark(slot);
}

function sideOf(leaf: Leaf | undefined): Side | undefined {
  if (!leaf) return undefined;
  const own = hider(leaf.tree);
  const hides = (slot: Slot | undefined): boolean => slot !== undefined && (own(slot) || hides(slot.parent));
  return { value: render(leaf.slot, hides), origin: originOf(leaf.slot.place) };
}

function compare(before: Inspection, after: Inspection): Change[] {
  const [old, fresh] = [leavesOf.get(before), leavesOf.get(after)];
  if (!old || !fresh) return [];
  const unknown = new Set([...before.unknown, ...after.unknown].map(({ path }) => path));
  const isUnknown = (path: readonly string[]) =>
    path.some((_, index) => unknown.has(path.slice(0, index + 1).join(".")));
  const all = [...new Set([...fresh.leaves.keys(), ...old.leaves.keys()])];
  const parents = new Set(
    all.flatMap((id) => (JSON.parse(id) as string[]).map((_, length, path) => JSON.stringify(path.slice(0, length)))),
  );
  return all.flatMap((id): Change[] => {
    // A mapping that was empty, or becomes so, is told of by its keys.
    const [was, is] = [old, fresh]
      .map(({ leaves }) => leaves.get(id))
      .map((leaf) => (leaf?.slot.open().kind === "mapping" && parents.has(id) ? undefined : leaf));
    const leaf = is ?? was;
    if (!leaf || isUnknown(leaf.slot.path)) return [];
    const meaning = was && meaningOf(was.slot, was.tree);
    if (is && [false, true].some((asMoved) => isSameData(meaning, meaningOf(is.slot, is.tree, asMoved)))) return [];
    const final = finalValues(leaf, old.tree);
    if (final && isSameData(final, finalValues(leaf, fresh.tree))) return [];
    let sides = [sideOf(was), sideOf(is)];
    if (sides.some((side) => side?.value === MASK)) sides = sides.map((side) => side && { ...side, value: MASK });
    const restart = [was, is].some((each) => each && needsRestart(each));
    return [
      {
        path: leaf.slot.path.join("."),
        ...(sides[0] && { before: sides[0] }),
        ...(sides[1] && { after: sides[1] }),
        ...(restart && { restart }),
      },
    ];
  });
}

/** In a lax load: the issue as a note on an unknown value, if a deployment may well have what it lacks. */
function asUnknown(tree: Tree, issue: PendingIssue): PendingIssue | undefined {
  const { unread, catalog, environ } = tree.context;
  if (!unread) return undefined;
  if (issue.awaitsSecrets) return { ...issue, message: issue.message.split(";", 1)[0] as string };
  const path = issue.path.split(".");
  const found = catalog.memberAt(path);
  const section = found instanceof Namespace ? undefined : found;
  const setters = [...applicationSetters(catalog, environ), ...(section?.variables ?? [])];
  const variable = setters.find(
    (setter) =>
      startsWith(path, setter.path) && (isSamePath(path, setter.path) || !tree.context.variables.get(setter.name)),
  );
  const isSecret = section?.isMarked(path, "writeOnly") === true;
  const isMissing = issue.code === "required";
  if (isMissing && variable) return { ...issue, message: `the variable ${variable.name} is not set` };
  if (isSecret && (isMissing || issue.code === "not-found")) return { ...issue, message: "the secret is not given" };
  const isDangling = issue.code === "reference" && issue.message.includes("refers to nothing");
  return unread.length > 0 && (isMissing || isDangling)
    ? { ...issue, message: "may come from a source that was not read" }
    : undefined;
}

export function inspect(tree: Tree, known: readonly PendingIssue[], oldKeys: readonly OldKey[]): Inspection {
  const { catalog, unread = [], dataFiles } = tree.context;
  const found = issuesIn(tree, known);
  const leaves = new Map<string, Leaf>();
  for (const section of sectionsIn(tree, catalog.root)) {
    const top = tree.slotOf(section);
    for (const slot of leavesIn(top)) leaves.set(JSON.stringify(slot.path), { slot, section, tree });
    // A lazy slice may lack keys, but what is given for it must be right. Other programs' sections only add unknowns.
    const isLazy = section.definitions.some(({ spec }) => spec.lazy);
    found.push(
      ...top.issues.filter((issue) =>
        isLazy ? issue.code !== "required" : section.definitions.length === 0 && asUnknown(tree, issue),
      ),
    );
  }
  const notes = found.flatMap((issue) => asUnknown(tree, issue) ?? []);
  const sources = unread.map(
    (origin): Issue => ({ code: "source", path: "", message: "the source was not read", origin }),
  );
  const inspection: Inspection = {
    issues: failure(
      tree,
      found.filter((issue) => !asUnknown(tree, issue)),
    ).issues,
    unknown: failure(tree, [...sources, ...notes]).issues,
    oldKeys,
    paths: [...dataFiles.reader.disk.paths],
    changesSince: (before) => compare(before, inspection),
  };
  leavesOf.set(inspection, { tree, leaves });
  return inspection;
}
