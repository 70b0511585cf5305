import { ConfigError, type Issue } from "@cotree/registry";
import { describeOrigin, type Key, printable } from "@cotree/registry/internal";
import { columns, type Invocation, json, type Outcome } from "./invocation.js";

/** What `--lax` could not know, for people. */
export function unknownText(unknown: readonly Issue[]): string {
  if (unknown.length === 0) return "";
  const rows = unknown.map(({ path, message, origin }) => [
    `  ${printable(path)}`,
    printable(message),
    origin.kind === "default" ? "" : describeOrigin(origin),
  ]);
  return `\nUnknown, and so not checked:\n${columns(rows)}`;
}

const holdsLazy = (key: Key): boolean => key.isLazy || (key.isShared && key.children.some(holdsLazy));

export async function check({ load, inspect, flags, format, has }: Invocation): Promise<Outcome> {
  const warnings: string[] = [];
  const options = format === "json" ? { onWarning: (warning: string) => warnings.push(warning) } : {};
  let issues: readonly Issue[] = [];
  let unknown: readonly Issue[] | undefined;
  try {
    if (has("lax")) ({ issues, unknown } = await inspect({ options, isLax: true }));
    else {
      const config = await load(options);
      // A lazy slice may lack keys, but what is given for it must be right.
      for (const key of flags.outline.sections.filter(holdsLazy)) config.explain(key.path);
    }
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    issues = error.issues;
  }
  const ok = issues.length === 0;
  if (format === "json") return { output: json({ ok, issues, warnings, unknown }), exitCode: ok ? 0 : 1 };
  if (!ok) throw new ConfigError(issues);
  const verdict = unknown?.length
    ? "The configuration is valid, as far as it is known."
    : "The configuration is valid.";
  return { output: `${verdict}\n${unknownText(unknown ?? [])}` };
}
