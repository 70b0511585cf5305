import { extname, resolve, sep } from "node:path";
import { ConfigError, type Origin } from "@cotree/registry";
import { describeOrigin, openTextFile, printable } from "@cotree/registry/internal";
import { planEdit, topLevelKeys } from "../migrate/old-key.js";
import { columns, type Departure, type Inspection, type Invocation, type Outcome } from "./invocation.js";

type OldKey = Inspection["oldKeys"][number];

/** An edit that a library calls for. With a `reason`, it is left to the user. */
interface Row {
  readonly origin: Origin;
  readonly what: string;
  readonly reason?: string | undefined;
}

const fileOf = ({ origin }: { readonly origin: Origin }) => (origin.kind === "file" ? origin.file : "");
const lineOf = ({ origin }: { readonly origin: Origin }) => ("line" in origin ? (origin.line ?? 0) : 0);
const isInside = (file: string, path: string) => (file + sep).startsWith(path + sep);
const unique = <Each>(all: readonly Each[]) => [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];

function rowOf({ from, to, origin }: OldKey, reason?: string): Row {
  return { origin, reason, what: to ? `rename ${from.join(".")} to ${to.join(".")}` : `remove ${from.join(".")}` };
}

function isSame(before: Inspection, after: Inspection): boolean {
  const outline = ({ issues, unknown }: Inspection) =>
    [...issues, ...unknown]
      .map(({ code, path }) => `${code} ${path}`)
      .sort()
      .join("\n");
  return outline(before) === outline(after) && after.changesSince(before).length === 0;
}

/** Finds, proves and makes the edits. Nothing is fetched, and no variable is read: only the files count. */
class Migration {
  readonly rows: Row[] = [];
  readonly #done = new Set<string>();

  constructor(
    readonly invocation: Invocation,
    readonly named: readonly string[],
  ) {}

  async run(): Promise<void> {
    // A file is read as the program reads it, or as another of the named files does, and else on top of them.
    const roots: string[][] = [[], ...this.named.map((path) => [path])];
    const found = await Promise.all(roots.map((files) => this.#inspect({ files })));
    for (const [index, path] of this.named.entries()) {
      const other = found.findIndex(({ paths }, at) => at !== index + 1 && paths.includes(path));
      const chosen = other < 0 ? index + 1 : other;
      const [files, inspection] = [roots[chosen] as string[], found[chosen] as Inspection];
      const unreadable = inspection.issues.filter(
        (issue) =>
          issue.path === "" &&
          issue.code !== "patch" &&
          (isInside(fileOf(issue), path) || issue.origin.kind === "flag"),
      );
      if (unreadable.length > 0) throw new ConfigError(unreadable);
      for (const file of inspection.paths.filter((each) => isInside(each, path)))
        await this.#migrate(file, files, inspection);

      const isUnnamed = (use: OldKey) =>
        !this.named.some((each) => isInside(fileOf(use), each)) && !found[0]?.paths.includes(fileOf(use));
      for (const use of inspection.oldKeys.filter((each) => fileOf(each) && isUnnamed(each)))
        this.rows.push(rowOf(use, "name this file too"));
    }
  }

  #inspect({ files, trial, options }: Departure): Promise<Inspection> {
    const quiet = { env: {}, strict: false, onWarning() {}, ...options };
    return this.invocation.inspect({ isLax: true, trial, options: quiet, ...(files && { files }) });
  }

  async #migrate(file: string, files: readonly string[], first: Inspection): Promise<void> {
    const { formats = {}, patch } = this.invocation.options;
    const isOwn = (found: { readonly origin: Origin }) => fileOf(found) === file;
    const extension = extname(file).toLowerCase();
    const isCustom = Object.keys(formats).some((name) => `.${name.replace(/^\./, "").toLowerCase()}` === extension);
    const isJson = /^\.jsonc?$/.test(extension);
    const isEditable =
      !isCustom && !/^\.(?:toml|json5|[cm]?[jt]s|env)$/.test(extension) && !file.endsWith(`${sep}.env`);
    const hasWork =
      first.oldKeys.some(isOwn) || first.issues.some(isOwn) || (patch && /^\.(?:ya?ml|jsonc?)$/.test(extension));
    if (this.#done.has(file) || !hasWork) return;
    this.#done.add(file);
    const opened = openTextFile(file);

    // Under a patch, the sections that this run does not select need the same edits.
    const patches = [patch, ...(patch && isEditable ? topLevelKeys(opened.text, isJson) : [])];
    const inspectAll = (text: string) =>
      Promise.all(
        patches.map((each) => this.#inspect({ files, trial: { texts: { [file]: text } }, options: { patch: each } })),
      );
    const before = await inspectAll(opened.text);
    for (const { origin, path, message } of unique(
      before.flatMap(({ issues }) => issues.filter((issue) => issue.code === "conflict" && isOwn(issue))),
    ))
      this.rows.push({
        origin,
        what: `${path} ${message.split(";", 1)[0]}`,
        reason: "a conflict: keep one of the two",
      });

    const uses = unique(before.flatMap(({ oldKeys }) => oldKeys.filter(isOwn)));
    const plans = uses.map((use) => {
      const { line, column } = use.origin as { line?: number; column?: number };
      return {
        use,
        plan: isEditable && line && column ? planEdit(opened.text, isJson, { ...use, line, column }) : undefined,
      };
    });
    let { text } = opened;
    for (const { use, plan } of plans.sort((a, b) => (a.plan?.order ?? 0) - (b.plan?.order ?? 0))) {
      const edited = plan?.edit(text) ?? { reason: "only YAML and JSON are edited" };
      const isProven =
        "text" in edited &&
        (await inspectAll(edited.text)).every((after, index) => isSame(before[index] as Inspection, after));
      if (isProven) text = edited.text;
      this.rows.push(
        rowOf(use, isProven ? undefined : "reason" in edited ? edited.reason : "the edit would change a value"),
      );
    }
    if (text !== opened.text && this.invocation.has("write")) opened.write(text);
  }
}

/** Lists the edits that renamed and removed keys call for, and with `--write` makes them. */
export async function migrate(invocation: Invocation): Promise<Outcome> {
  const migration = new Migration(invocation, [...new Set(invocation.operands.map((path) => resolve(path)))]);
  await migration.run();
  const rows = unique(migration.rows).sort((a, b) => fileOf(a).localeCompare(fileOf(b)) || lineOf(a) - lineOf(b));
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
