// The edits that one file needs, each proven by loading the edited text in every way that the file is used.
import type { Options, Origin } from "@cotree/registry";
import { dialectOf } from "../editor/editor.js";
import type { Dialect } from "../editor/spans.js";
import type { Inspection } from "../tool/invocation.js";
import { differenceBetween, fileOf, type OldKey, oldKeysIn } from "./findings.js";
import { type PlannedEdit, planEdits, refused, topLevelKeys } from "./old-key.js";

/** An edit that a library calls for. With a `reason`, it is left to the user. */
export interface Row {
  readonly origin: Origin;
  readonly what: string;
  readonly reason?: string | undefined;
}

/** A file that is being migrated. */
export interface Subject {
  /** The paths by which it is read. */
  readonly spellings: readonly string[];
  readonly text: string;
  /** Each load that reads it, under a patch, and with another text in place of its own. */
  loads(text: string, patch: string | undefined): Promise<Inspection>[];
}

export const unique = <Each>(all: readonly Each[]): Each[] => [
  ...new Map(all.map((each) => [JSON.stringify(each), each])).values(),
];

export function rowOf({ from, to, origin }: OldKey, reason?: string): Row {
  return { origin, reason, what: to ? `rename ${from.join(".")} to ${to.join(".")}` : `remove ${from.join(".")}` };
}

function conflictsIn({ issues }: Inspection): Row[] {
  return issues
    .filter(({ code }) => code === "conflict")
    .map(({ origin, path, message }) => ({
      origin,
      what: `${path} ${message.split(";", 1)[0]}`,
      reason: "a conflict: keep one of the two",
    }));
}

function plansFor(
  use: OldKey,
  text: string,
  dialect: Dialect | undefined,
  loads: readonly Inspection[],
): PlannedEdit[] {
  const { line, column } = use.origin as { line?: number; column?: number };
  if (!dialect || !line || !column) return [refused("only YAML and JSON are edited")];
  if (text.includes("${") && !loads.every(({ references }) => references))
    return [refused("the modules use an older cotree, which cannot follow references; update it")];
  return planEdits(text, dialect, { ...use, line, column });
}

/** The text with every edit that changes no value, and a row for each edit, made or not. */
export async function migratedText(
  subject: Subject,
  { formats, patch }: Options,
): Promise<{ text: string; rows: Row[] }> {
  const { spellings, text: original } = subject;
  const dialect = dialectOf(spellings[0] as string, original, formats);
  // Under a patch, the sections that this run does not select need the same edits.
  const patches = [patch, ...(patch && dialect ? topLevelKeys(original, dialect) : [])];
  const tryAll = (text: string) => Promise.all(patches.flatMap((each) => subject.loads(text, each)));
  const before = await tryAll(original);
  let text = original;

  /** Gives the reason if the edit cannot be made. */
  async function make({ edit }: PlannedEdit): Promise<string | undefined> {
    const edited = edit(text);
    if ("reason" in edited) return edited.reason;
    const after = await tryAll(edited.text);
    const reason = after.map((each, index) => differenceBetween(before[index] as Inspection, each)).find(Boolean);
    if (!reason) text = edited.text;
    return reason;
  }

  const isOwn = (found: Row | OldKey) => spellings.includes(fileOf(found));
  const rows = before.flatMap(conflictsIn).filter(isOwn);
  const plans = unique(before.flatMap(oldKeysIn).filter(isOwn))
    .flatMap((use) => plansFor(use, original, dialect, before).map((plan) => ({ ...plan, use })))
    .sort((a, b) => a.order - b.order);
  const reasons = new Map<string, string | undefined>();
  for (const plan of plans) {
    if (!reasons.has(plan.id)) reasons.set(plan.id, await make(plan));
    rows.push(rowOf(plan.use, reasons.get(plan.id)));
  }
  return { text, rows };
}
