// The edits that one file needs, each proven by loading the edited text.
import { basename, extname } from "node:path";
import type { Options, Origin } from "@cotree/registry";
import type { Inspection } from "../tool/invocation.js";
import { type PlannedEdit, planEdits, refused, topLevelKeys } from "./old-key.js";

type OldKey = Inspection["oldKeys"][number];

/** An edit that a library calls for. With a `reason`, it is left to the user. */
export interface Row {
  readonly origin: Origin;
  readonly what: string;
  readonly reason?: string | undefined;
}

/** Loads the configuration under a patch, with a text in place of the file's. */
export type Trial = (text: string, patch: string | undefined) => Promise<Inspection>;

export const fileOf = ({ origin }: { readonly origin: Origin }): string => (origin.kind === "file" ? origin.file : "");

export const unique = <Each>(all: readonly Each[]): Each[] => [
  ...new Map(all.map((each) => [JSON.stringify(each), each])).values(),
];

export function rowOf({ from, to, origin }: OldKey, reason?: string): Row {
  return { origin, reason, what: to ? `rename ${from.join(".")} to ${to.join(".")}` : `remove ${from.join(".")}` };
}

/** The format of a file, if it is one that can be edited. Like a load, it takes any other extension for YAML. */
export function editableFormat(file: string, formats: Options["formats"]): "yaml" | "json" | undefined {
  const extension = (extname(file) || basename(file)).toLowerCase();
  const isCustom = Object.keys(formats ?? {}).some((name) => `.${name.replace(/^\./, "").toLowerCase()}` === extension);
  if (isCustom || /^\.(?:toml|json5|[cm]?[jt]s|env)$/.test(extension)) return undefined;
  return /^\.jsonc?$/.test(extension) ? "json" : "yaml";
}

function isSame(before: Inspection, after: Inspection): boolean {
  const summary = ({ issues, unknown }: Inspection) =>
    [...issues, ...unknown]
      .map(({ code, path }) => `${code} ${path}`)
      .sort()
      .join("\n");
  return summary(before) === summary(after) && after.changesSince(before).length === 0;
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

function plansFor(use: OldKey, text: string, format: "yaml" | "json" | undefined): PlannedEdit[] {
  const { line, column } = use.origin as { line?: number; column?: number };
  if (!format || !line || !column) return [refused("only YAML and JSON are edited")];
  return planEdits(text, format === "json", { ...use, line, column });
}

/** The text with every edit that changes no value, and a row for each edit, made or not. */
export async function editFile(
  file: string,
  original: string,
  { formats, patch }: Options,
  trial: Trial,
): Promise<{ text: string; rows: Row[] }> {
  const format = editableFormat(file, formats);
  // Under a patch, the sections that this run does not select need the same edits.
  const patches = [patch, ...(patch && format ? topLevelKeys(original, format === "json") : [])];
  const tryAll = (text: string) => Promise.all(patches.map((each) => trial(text, each)));
  const before = await tryAll(original);
  const changesNothing = async (text: string) =>
    (await tryAll(text)).every((after, index) => isSame(before[index] as Inspection, after));

  const isOwn = (found: Row | OldKey) => fileOf(found) === file;
  const rows = before.flatMap(conflictsIn).filter(isOwn);
  const plans = unique(before.flatMap(({ oldKeys }) => oldKeys.filter(isOwn)))
    .flatMap((use) => plansFor(use, original, format).map((plan) => ({ ...plan, use })))
    .sort((a, b) => a.order - b.order);
  let text = original;
  for (const { use, edit } of plans) {
    const edited = edit(text);
    if ("reason" in edited) rows.push(rowOf(use, edited.reason));
    else if (await changesNothing(edited.text)) {
      text = edited.text;
      rows.push(rowOf(use));
    } else rows.push(rowOf(use, "the edit would change a value"));
  }
  return { text, rows };
}
