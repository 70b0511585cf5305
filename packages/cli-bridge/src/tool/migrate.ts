import { resolve, sep } from "node:path";
import { ConfigError } from "@cotree/registry";
import { describeOrigin, openTextFile, printable } from "@cotree/registry/internal";
import { editFile, fileOf, type Row, rowOf, unique } from "../migrate/file-edits.js";
import { columns, type Inspection, type Invocation, type LoadChanges, type Outcome } from "./invocation.js";

/** A load in which a named file or directory is read. */
interface Reading {
  /** What lies on top of the program's own sources. */
  readonly files: readonly string[];
  readonly found: Inspection;
}

const lineOf = ({ origin }: Row) => ("line" in origin ? (origin.line ?? 0) : 0);
const isInside = (file: string, path: string) => (file + sep).startsWith(path + sep);

/** Nothing is fetched, and no variable is read: only the files count. */
function inspectFiles({ inspect }: Invocation, departure: LoadChanges): Promise<Inspection> {
  const options = { env: {}, strict: false, onWarning() {}, ...departure.options };
  return inspect({ ...departure, isLax: true, options });
}

function refuseUnreadable(path: string, { issues }: Inspection): void {
  const isOwn = (issue: (typeof issues)[number]) => isInside(fileOf(issue), path) || issue.origin.kind === "flag";
  const unreadable = issues.filter((issue) => issue.path === "" && issue.code !== "patch" && isOwn(issue));
  if (unreadable.length > 0) throw new ConfigError(unreadable);
}

/** Under a patch, a section that is not selected may hold old keys too. */
function mayNeedEdits(file: string, { oldKeys, issues }: Inspection, patch: string | undefined): boolean {
  const isReported = [...oldKeys, ...issues].some((each) => fileOf(each) === file);
  return isReported || (Boolean(patch) && /\.(?:ya?ml|jsonc?)$/i.test(file));
}

async function migrateFile(invocation: Invocation, file: string, { files }: Reading): Promise<Row[]> {
  const opened = openTextFile(file);
  const { text, rows } = await editFile(file, opened.text, invocation.options, (edited, patch) =>
    inspectFiles(invocation, { files, trial: { texts: { [file]: edited } }, options: { patch } }),
  );
  try {
    if (text !== opened.text && invocation.has("write")) opened.write(text);
    return rows;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    return rows.map((row) => ({ ...row, reason: row.reason ?? `the file cannot be written (${code})` }));
  }
}

async function rowsFor(invocation: Invocation, named: readonly string[]): Promise<Row[]> {
  const read = async (files: string[]): Promise<Reading> => ({
    files,
    found: await inspectFiles(invocation, { files }),
  });
  const program = await read([]);
  const onTop = await Promise.all(named.map((path) => read([path])));
  const pending = new Map<string, Reading>();
  const rows: Row[] = [];
  for (const [index, path] of named.entries()) {
    // A file is read as the program reads it, or as another of the named files does, and else on top of them.
    const own = onTop[index] as Reading;
    const reading = [program, ...onTop].find((each) => each !== own && each.found.paths.includes(path)) ?? own;
    const { found } = reading;
    refuseUnreadable(path, found);
    for (const file of found.paths)
      if (isInside(file, path) && mayNeedEdits(file, found, invocation.options.patch)) pending.set(file, reading);

    const isOverlooked = (file: string) =>
      file !== "" && !named.some((each) => isInside(file, each)) && !program.found.paths.includes(file);
    for (const use of found.oldKeys) if (isOverlooked(fileOf(use))) rows.push(rowOf(use, "name this file too"));
  }
  // Only now that all have been read is any written.
  for (const [file, reading] of pending) rows.push(...(await migrateFile(invocation, file, reading)));
  return unique(rows).sort((a, b) => fileOf(a).localeCompare(fileOf(b)) || lineOf(a) - lineOf(b));
}

/** Lists the edits that renamed and removed keys call for, and with `--write` makes them. */
export async function migrate(invocation: Invocation): Promise<Outcome> {
  const rows = await rowsFor(invocation, [...new Set(invocation.operands.map((path) => resolve(path)))]);
  const left = rows.filter(({ reason }) => reason).length;
  const count = (number: number) => `${number} edit${number === 1 ? "" : "s"}`;
  const made = rows.length - left;
  const summary = [
    ...(made > 0 ? [invocation.has("write") ? `Made ${count(made)}.` : `Add --write to make ${count(made)}.`] : []),
    ...(left > 0 ? [`Left ${count(left)} for you to make by hand.`] : []),
  ];
  const table = columns(
    rows.map(({ origin, what, reason }) => [
      describeOrigin(origin),
      printable(what),
      reason ? `left alone: ${reason}` : "",
    ]),
  );
  return { output: `${table}${summary.join(" ") || "Nothing to change."}\n`, exitCode: left > 0 ? 1 : 0 };
}
