import { resolve } from "node:path";
import { ConfigError } from "@cotree/registry";
import { describeOrigin, inlineYaml, printable, warn } from "@cotree/registry/internal";
import { RESTART } from "../writers/wording.js";
import { unknownText } from "./check.js";
import { columns, type Inspection, type Invocation, json, type Outcome } from "./invocation.js";
import { spellingsOf, withFolders } from "./same-file.js";

/** If the program reads one of the two anyway, the other takes its place there. If not, each lies on top in turn. */
async function inspectBoth(invocation: Invocation): Promise<[before: Inspection, after: Inspection]> {
  const { operands, inspect, has, options } = invocation;
  const [old, fresh] = operands.map((path) => resolve(path)) as [string, string];
  const both = { isLax: has("lax"), pipes: new Map<string, Uint8Array>() };
  // Only the new side warns: it is the one under review.
  const quietly = { ...both, options: { onWarning() {} } };
  const { paths } = await inspect({ ...quietly, isLax: true });
  const isRead = (path: string) => spellingsOf(path, paths).length > 0;

  /** Reads `to` where the program names `path`, or something in it, however it spells that. */
  function swap(path: string, to: string) {
    const [from = path, other] = spellingsOf(path, isRead(path) ? paths : paths.flatMap(withFolders));
    if (other) warn(options, `the program reads ${from} as ${other} too, and only the first is replaced`);
    return { trial: { swap: { from, to } }, from };
  }

  if (isRead(fresh) && !isRead(old))
    return [await inspect({ ...quietly, trial: swap(fresh, old).trial }), await inspect(both)];
  const { trial, from } = swap(old, fresh);
  const files = isRead(old) ? [] : [from];
  return [await inspect({ ...quietly, files }), await inspect({ ...both, files, trial })];
}

/** What changes for the program if one file or directory takes the place of another. */
export async function diff(invocation: Invocation): Promise<Outcome> {
  const { format, has } = invocation;
  const [before, after] = await inspectBoth(invocation);
  const issues = [
    ...new Map([...before.issues, ...after.issues].map((issue) => [JSON.stringify(issue), issue])).values(),
  ];
  if (issues.length > 0 && format === "json") return { output: json({ issues }), exitCode: 1 };
  if (issues.length > 0) throw new ConfigError(issues);

  const changes = after.changesSince(before);
  const id = ({ path, origin }: (typeof after.unknown)[number]) => path || describeOrigin(origin);
  const unknown = [...new Map([...before.unknown, ...after.unknown].map((each) => [id(each), each])).values()];
  if (format === "json") return { output: json({ changes, ...(has("lax") && { unknown }) }) };
  const shown = (side?: { readonly value: unknown }) => (side ? inlineYaml(side.value) : "(not set)");
  const rows = changes.map(({ path, before, after, restart }) => [
    printable(path),
    `${shown(before)} -> ${shown(after)}`,
    after ? describeOrigin(after.origin) : `was ${describeOrigin(before?.origin ?? { kind: "default" })}`,
    restart ? RESTART : "",
  ]);
  return { output: (columns(rows) || "No value changes.\n") + unknownText(unknown) };
}
