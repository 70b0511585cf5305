import { ConfigError, type Issue } from "@cotree/registry";
import { describeOrigin, printable } from "@cotree/registry/internal";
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

export async function check({ inspect, format, has }: Invocation): Promise<Outcome> {
  const warnings: string[] = [];
  const options = format === "json" ? { onWarning: (warning: string) => warnings.push(warning) } : {};
  const { issues, unknown } = await inspect({ options, isLax: has("lax") }).catch((error: unknown) => {
    if (!(error instanceof ConfigError)) throw error;
    return { issues: error.issues, unknown: [] };
  });
  const ok = issues.length === 0;
  if (format === "json")
    return { output: json({ ok, issues, warnings, ...(has("lax") && { unknown }) }), exitCode: ok ? 0 : 1 };
  if (!ok) throw new ConfigError(issues);
  const verdict =
    unknown.length > 0 ? "The configuration is valid, as far as it is known." : "The configuration is valid.";
  return { output: `${verdict}\n${unknownText(unknown)}` };
}
