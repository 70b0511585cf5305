import { ConfigError, type Issue } from "@cotree/registry";
import { formatReport } from "@cotree/registry/internal";
import { exit, terminalOf, write, writeSync } from "./terminal.js";

const STYLES = { title: "red", path: "bold", origin: "cyan" } as const;

export function usageError(message: string, origin: Issue["origin"] = { kind: "default" }): ConfigError {
  return new ConfigError([{ code: "usage", path: "", message, origin }]);
}

/** The error for a bad command line. */
export const misuse = (name: string, message: string): ConfigError => usageError(message, { kind: "flag", name });

const isOfCommandLine = ({ code, origin }: Issue) => code === "usage" && origin.kind === "flag";

/** The text for a `ConfigError`, and the exit code: 2 for a bad command line, else 1. Any other error is thrown on. */
function reportOf(error: unknown): [text: string, exitCode: number] {
  if (!(error instanceof ConfigError)) throw error;
  const { width, style } = terminalOf(process.stderr);
  // For a bad command line, the flag is the subject and not the origin.
  const issues = error.issues.map(
    (issue): Issue =>
      isOfCommandLine(issue) && "name" in issue.origin
        ? { ...issue, path: issue.origin.name, origin: { kind: "default" } }
        : issue,
  );
  return [
    `${formatReport(issues, width, (part, text) => style(STYLES[part], text))}\n`,
    error.issues.some(isOfCommandLine) ? 2 : 1,
  ];
}

/** Prints an error, and ends the process. */
export async function fail(error: unknown): Promise<never> {
  const [text, exitCode] = reportOf(error);
  await write(process.stderr, text);
  return exit(exitCode);
}

export function failSync(error: unknown): never {
  const [text, exitCode] = reportOf(error);
  writeSync(process.stderr, text);
  process.exit(exitCode);
}
