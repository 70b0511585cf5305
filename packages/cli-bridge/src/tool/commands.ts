import { ConfigError, type Configuration, type Issue, type Options } from "@cotree/registry";
import { describeOrigin, inlineYaml, printable } from "@cotree/registry/internal";
import { annotated } from "../writers/annotated.js";
import { jsonSchema } from "../writers/json-schema.js";
import { markdown } from "../writers/markdown.js";
import type { Program } from "../writers/outline.js";
import { template } from "../writers/template.js";

export interface Invocation extends Program {
  readonly path: readonly string[];
  readonly format: string;
  load(options?: Options): Promise<Configuration>;
}

export interface Command {
  readonly description: string;
  readonly path?: "optional" | "required";
  /** The first is the default. */
  readonly formats: readonly string[];
  /** Without models it would have nothing to say, or could not fail. */
  readonly needsModels: boolean;
  run(invocation: Invocation): Promise<{ readonly output: string; readonly exitCode?: number }>;
}

function json(value: unknown): string {
  const text = JSON.stringify(value ?? null, (_, member) => (typeof member === "bigint" ? String(member) : member), 2);
  return `${text.split("\n").map(printable).join("\n")}\n`;
}

async function check({ load, flags, format }: Invocation) {
  const warnings: string[] = [];
  let issues: readonly Issue[] = [];
  try {
    const config = await load(format === "json" ? { onWarning: (warning) => warnings.push(warning) } : {});
    // A lazy slice may lack keys, but what is given for it must be right.
    for (const { spec, path } of flags.catalog.definitions.values()) if (spec.lazy) config.explain(path);
  } catch (error) {
    if (format !== "json" || !(error instanceof ConfigError)) throw error;
    issues = error.issues;
  }
  const ok = issues.length === 0;
  return {
    output: format === "json" ? json({ ok, issues, warnings }) : "The configuration is valid.\n",
    exitCode: ok ? 0 : 1,
  };
}

async function explain({ load, path, format }: Invocation) {
  const explanation = (await load()).explain(path);
  if (format === "json") return { output: json(explanation) };
  const rows = [explanation, ...explanation.overridden].map(({ value, origin }, index) => [
    `${index === 0 ? `${printable(path.join("."))} =` : "  overrides"} ${value === undefined ? "(not set)" : inlineYaml(value)}`,
    describeOrigin(origin),
  ]);
  const column = Math.min(48, Math.max(...rows.map(([head = ""]) => head.length)));
  return { output: rows.map(([head = "", origin]) => `${head.padEnd(column)}   ${origin}\n`).join("") };
}

async function dump({ load, path, format }: Invocation) {
  const config = await load();
  return { output: format === "json" ? json(config.explain(path).value) : annotated(config, path) };
}

function document(description: string, format: string, write: (program: Program) => string): Command {
  return { description, formats: [format], needsModels: true, run: async (program) => ({ output: write(program) }) };
}

export const COMMANDS = new Map<string, Command>([
  [
    "check",
    {
      description: "Report every problem; exit with 1 if there is one",
      formats: ["text", "json"],
      needsModels: true,
      run: check,
    },
  ],
  [
    "dump",
    {
      description: "Print the tree, or a part, with secrets masked",
      path: "optional",
      formats: ["yaml", "json"],
      needsModels: false,
      run: dump,
    },
  ],
  [
    "explain",
    {
      description: "Show a value, its origin and all that it overrode",
      path: "required",
      formats: ["text", "json"],
      needsModels: false,
      run: explain,
    },
  ],
  ["template", document("Print a commented starter file", "yaml", template)],
  ["docs", document("Print a Markdown reference of keys, variables and flags", "markdown", markdown)],
  ["schema", document("Print a JSON Schema for editors", "json", ({ flags }) => json(jsonSchema(flags.catalog)))],
]);
