import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { ConfigError } from "@cotree/registry";
import { changeTextFile, describeOrigin, printable, readTextFile } from "@cotree/registry/internal";
import { migratedText, type Row, rowOf, unique } from "../migrate/file-edits.js";
import { fileOf, oldKeysIn } from "../migrate/findings.js";
import { columns, type Inspection, type Invocation, type LoadChanges, type Outcome } from "./invocation.js";
import { identityOfFile, isAtOrIn, spellingsOf } from "./same-file.js";

/** A load in which a named file or directory is read. */
interface Reading {
  /** What lies on top of the program's own sources. */
  readonly files: readonly string[];
  readonly found: Inspection;
}

const lineOf = ({ origin }: Row) => ("line" in origin ? (origin.line ?? 0) : 0);

/** Nothing is fetched, and no variable is read: only the files count. */
function inspectFiles({ inspect }: Invocation, departure: LoadChanges): Promise<Inspection> {
  const options = { env: {}, strict: false, onWarning() {}, ...departure.options };
  return inspect({ ...departure, isLax: true, options });
}

function refuseUnreadable(path: string, { issues }: Inspection): void {
  const isOwn = (issue: (typeof issues)[number]) => isAtOrIn(fileOf(issue), path) || issue.origin.kind === "flag";
  const unreadable = issues.filter((issue) => issue.path === "" && issue.code !== "patch" && isOwn(issue));
  if (unreadable.length > 0) throw new ConfigError(unreadable);
}

/** The files at or in a path that may need edits. Under a patch, a section that is not selected may hold old keys too. */
function candidatesIn(path: string, found: Inspection, patch: string | undefined): string[] {
  const reported = new Set([...oldKeysIn(found), ...found.issues].map(fileOf));
  const mayNeedEdits = (file: string) => reported.has(file) || (Boolean(patch) && /\.(?:ya?ml|jsonc?)$/i.test(file));
  return found.paths.filter((file) => mayNeedEdits(file) && isAtOrIn(file, path));
}

/** Gives the reason if the file is not written. */
async function write(file: string, original: string, text: string): Promise<string | undefined> {
  let reason: string | undefined;
  try {
    await changeTextFile(file, (now) => {
      reason = now === original ? undefined : "the file has changed meanwhile; run this again";
      return { text: reason ? now : text };
    });
    return reason;
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    return error.issues[0]?.message;
  }
}

async function migrateFile(invocation: Invocation, file: string, uses: readonly Reading[]): Promise<Row[]> {
  const original = readTextFile(file);
  const spellings = spellingsOf(
    file,
    uses.flatMap(({ found }) => found.paths),
  );
  const loads = (edited: string, patch: string | undefined) => {
    const trial = { texts: Object.fromEntries(spellings.map((each) => [each, edited])) };
    return uses.map(({ files }) => inspectFiles(invocation, { files, trial, options: { patch } }));
  };
  const { text, rows } = await migratedText({ spellings, text: original, loads }, invocation.options);
  const reason = text !== original && invocation.has("write") ? await write(file, original, text) : undefined;
  return rows.map((row) => ({ ...row, reason: row.reason ?? reason }));
}

function dataFilesIn(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [];
  const names = readdirSync(path).filter((name) => /^[^.].*\.(?:ya?ml|json[c5]?|toml)$/i.test(name));
  return names.map((name) => join(path, name));
}

async function rowsFor(invocation: Invocation, given: readonly string[]): Promise<Row[]> {
  const read = async (files: string[]): Promise<Reading> => ({
    files,
    found: await inspectFiles(invocation, { files }),
  });
  const program = await read([]);
  const ofProgram = new Set(program.found.paths.map(identityOfFile));
  const isOfProgram = (path: string) => ofProgram.has(identityOfFile(path));
  // Of a directory of profiles, the program reads only some files.
  const unread = given
    .filter(isOfProgram)
    .flatMap(dataFilesIn)
    .filter((file) => !isOfProgram(file));
  const named = [...new Set([...given, ...unread])];
  // What the program reads may not be a whole configuration: it may be mounted, or be one key of a package.json.
  const onTop = await Promise.all(named.map((path) => (isOfProgram(path) ? program : read([path]))));
  const identities = new Map([program, ...onTop].map((each) => [each, new Set(each.found.paths.map(identityOfFile))]));
  const readersOf = (path: string) => {
    const identity = identityOfFile(path);
    return [...identities].flatMap(([reading, all]) => (all.has(identity) ? reading : []));
  };
  // A file is read as the program reads it and as the other named files do, and only otherwise on top of them.
  const readings = named.map((path, index) => {
    const others = readersOf(path).filter((each) => each !== onTop[index]);
    return others.length > 0 ? others : [onTop[index] as Reading];
  });
  const real = new Set([program, ...readings.flat()]);

  const pending = new Map<string, string>();
  const rows: Row[] = [];
  const isOverlooked = (file: string) =>
    file !== "" && !named.some((each) => isAtOrIn(file, each)) && !readersOf(file).includes(program);
  for (const [index, path] of named.entries()) {
    for (const { found } of readings[index] ?? []) {
      refuseUnreadable(path, found);
      for (const file of candidatesIn(path, found, invocation.options.patch)) pending.set(identityOfFile(file), file);
      for (const use of oldKeysIn(found)) if (isOverlooked(fileOf(use))) rows.push(rowOf(use, "name this file too"));
    }
  }
  // Only now that all have been read is any written. A write gives a file another identity.
  const work = [...pending.values()].map((file) => ({ file, uses: readersOf(file).filter((each) => real.has(each)) }));
  for (const { file, uses } of work) rows.push(...(await migrateFile(invocation, file, uses)));
  return unique(rows).sort((a, b) => fileOf(a).localeCompare(fileOf(b)) || lineOf(a) - lineOf(b));
}

/** Lists the edits that renamed and removed keys call for, and with `--write` makes them. */
export async function migrate(invocation: Invocation): Promise<Outcome> {
  const rows = await rowsFor(
    invocation,
    invocation.operands.map((path) => resolve(path)),
  );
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
