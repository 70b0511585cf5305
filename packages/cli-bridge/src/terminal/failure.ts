import { ConfigError, type Issue } from "@cotree/registry";
import { configError, formatReport } from "@cotree/registry/internal";
import { exit, terminalOf, write } from "./terminal.js";

const STYLES = { title: "red", path: "bold", origin: "cyan" } as const;

/** The error for a bad command line. */
export const misuse = (name: string, message: string): ConfigError =>
  configError("usage", message, { kind: "flag", name });

const isOfCommandLine = ({ code, origin }: Issue) => code === "usage" && origin.kind === "flag";

/** Prints a `ConfigError` and exits: with 2 for a bad command line, else 1. Any other error is thrown on. */
export async function fail(error: unknown): Promise<never> {
  if (!(error instanceof ConfigError)) throw error;
  const { width, style } = terminalOf(process.stderr);
  // For a bad command line, the flag is the subject and not the origin.
  const issues = error.issues.map(
    (issue): Issue =>
      isOfCommandLine(issue) && "name" in issue.origin
        ? { ...issue, path: issue.origin.name, origin: { kind: "default" } }
        : issue,
  );
  await write(process.stderr, `${formatReport(issues, width, (part, text) => style(STYLES[part], text))}\n`);
  return exit(error.issues.some(isOfCommandLine) ? 2 : 1);
}
