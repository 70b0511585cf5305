import { resolve } from "node:path";
import { ConfigError } from "@cotree/registry";
import { describeOrigin, inlineYaml, printable } from "@cotree/registry/internal";
import { RESTART } from "../writers/wording.js";
import { unknownText } from "./check.js";
import { columns, type Invocation, json, type Outcome } from "./invocation.js";

/** What changes for the program if one file or directory takes the place of another. */
export async function diff({ operands, inspect, format, has }: Invocation): Promise<Outcome> {
  const [from, to] = operands.map((path) => resolve(path)) as [string, string];
  // Only the new side warns: it is the one under review.
  const old = { isLax: has("lax"), options: { onWarning() {} } };
  // If the program reads OLD anyway, NEW takes its place there. If not, each lies on top.
  const { paths } = await inspect({ ...old, isLax: true });
  const files = paths.includes(from) ? [] : [from];
  const before = await inspect({ ...old, files });
  const after = await inspect({ isLax: has("lax"), files, trial: { swap: { from, to } } });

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
