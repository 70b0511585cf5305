import { describeOrigin, inlineYaml, printable } from "@cotree/registry/internal";
import { annotated } from "../writers/annotated.js";
import { envTemplate } from "../writers/env-template.js";
import { jsonSchema } from "../writers/json-schema.js";
import { markdown } from "../writers/markdown.js";
import type { Program } from "../writers/program.js";
import { template } from "../writers/template.js";
import { check } from "./check.js";
import { diff } from "./diff.js";
import { columns, type Invocation, json, type Outcome } from "./invocation.js";
import { migrate } from "./migrate.js";
import { set, unset } from "./set.js";

/** One thing that `cotree` can be asked to do. */
export interface Command {
  readonly description: string;
  /** As help shows them: `[PATH]` may be left out, and `FILE...` repeated. */
  readonly operands: readonly string[];
  /** The first is the default. */
  readonly formats: readonly string[];
  /** The ids of the switches that only some commands take. */
  readonly switches?: readonly string[];
  /** Without models it would have nothing to say, or could not fail. */
  readonly needsModels: boolean;
  run(invocation: Invocation): Promise<Outcome>;
}

function pathOf({ operands: [dotted = ""], flags: { outline } }: Invocation): readonly string[] {
  return (outline.spell(dotted) ?? outline.anyKey(dotted)).path;
}

async function explain(invocation: Invocation): Promise<Outcome> {
  const path = pathOf(invocation);
  const explanation = (await invocation.load()).explain(path);
  if (invocation.format === "json") return { output: json(explanation) };
  const rows = [explanation, ...explanation.overridden].map(({ value, origin }, index) => [
    `${index === 0 ? `${printable(path.join("."))} =` : "  overrides"} ${value === undefined ? "(not set)" : inlineYaml(value)}`,
    describeOrigin(origin),
  ]);
  return { output: columns(rows) };
}

async function dump(invocation: Invocation): Promise<Outcome> {
  const [config, path] = [await invocation.load(), pathOf(invocation)];
  return { output: invocation.format === "json" ? json(config.explain(path).value) : annotated(config, path) };
}

function writer(description: string, format: string, write: (program: Program) => string): Command {
  const run = async (program: Program) => ({ output: write(program) });
  return { description, operands: [], formats: [format], needsModels: true, run };
}

const REPORT = ["text", "json"];

export const COMMANDS = new Map<string, Command>(
  Object.entries({
    check: {
      description: "Report every problem; exit with 1 if there is one",
      operands: [],
      formats: REPORT,
      switches: ["lax"],
      needsModels: true,
      run: check,
    },
    dump: {
      description: "Print the tree, or a part, with secrets masked",
      operands: ["[PATH]"],
      formats: ["yaml", "json"],
      needsModels: false,
      run: dump,
    },
    explain: {
      description: "Show a value, its origin and all that it overrode",
      operands: ["PATH"],
      formats: REPORT,
      needsModels: false,
      run: explain,
    },
    diff: {
      description: "List the values that change if NEW replaces OLD",
      operands: ["OLD", "NEW"],
      formats: REPORT,
      switches: ["lax"],
      needsModels: false,
      run: diff,
    },
    set: {
      description: "Change values in a file, and nothing else",
      operands: ["FILE", "PATH=VALUE..."],
      formats: ["text"],
      needsModels: true,
      run: set,
    },
    unset: {
      description: "Remove keys from a file",
      operands: ["FILE", "PATH..."],
      formats: ["text"],
      needsModels: true,
      run: unset,
    },
    migrate: {
      description: "List the edits for renamed and removed keys",
      operands: ["FILE..."],
      formats: ["text"],
      switches: ["write"],
      needsModels: true,
      run: migrate,
    },
    template: {
      description: "Print a commented starter file, or a .env.example",
      operands: [],
      formats: ["yaml", "env"],
      needsModels: true,
      run: async (invocation) => ({
        output: invocation.format === "env" ? envTemplate(invocation, invocation.options) : template(invocation),
      }),
    },
    docs: writer("Print a Markdown reference of keys, variables and flags", "markdown", markdown),
    schema: writer("Print a JSON Schema for editors", "json", ({ flags }) => json(jsonSchema(flags.outline))),
  }),
);
