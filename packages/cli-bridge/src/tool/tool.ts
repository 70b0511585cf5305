import * as shared from "@cotree/registry";
import { inspect, nearest, outlineOf } from "@cotree/registry/internal";
import { Flags } from "../argv/flags.js";
import { withArguments } from "../argv/layer.js";
import { type Parsed, parseArguments } from "../argv/parse.js";
import { HELP, loadingSwitches, type Switch, switchesOf } from "../argv/switches.js";
import { misuse } from "../terminal/failure.js";
import { terminalOf, write } from "../terminal/terminal.js";
import { Page } from "../writers/help.js";
import { COMMANDS, type Command } from "./commands.js";
import { importModules } from "./modules.js";

const SWITCHES: readonly Switch[] = [
  {
    id: "module",
    names: ["-m", "--module"],
    value: "NAME",
    description: "A file or a package that calls define, or a definitions file; repeatable (or COTREE_MODULE)",
  },
  ...loadingSwitches(),
  {
    id: "env-prefix",
    names: ["--env-prefix"],
    value: "PREFIX",
    description: "Read variables such as PREFIX_FIELD__KEY",
  },
  { id: "unprefixed-env", names: ["--unprefixed-env"], description: "Read variables such as FIELD_KEY" },
  { id: "strict", names: ["--strict"], description: "Refuse sections that no module defines" },
  {
    id: "format",
    names: ["--format"],
    value: "FORMAT",
    description: "json, for check, diff, dump and explain; env, for template",
  },
  { id: "lax", names: ["--lax"], description: "For check and diff: do without secrets, and fetch nothing" },
  { id: "write", names: ["--write"], description: "For migrate: make the edits" },
  HELP,
];

const last = ({ switches }: Parsed, id: string) => switches.get(id)?.at(-1)?.text;

function usage(flags: Flags): string {
  const page = new Page(terminalOf(process.stdout));
  const commands = [...COMMANDS].map(
    ([name, { operands, description }]) => [[name, ...operands].join(" "), description] as const,
  );
  const lines = [
    "Usage: cotree COMMAND -m MODULE [options]",
    ...page.heading("Commands"),
    ...page.table(commands),
    ...page.switches(flags),
  ];
  return `${lines.join("\n")}\n`;
}

function commandOf(parsed: Parsed): { command: Command; operands: string[]; format: string } {
  const [name = "", ...operands] = parsed.positionals;
  const command = COMMANDS.get(name);
  if (!command) {
    const meant = nearest(name, COMMANDS.keys());
    const advice = meant ? `did you mean "${meant}"?` : `the commands are ${[...COMMANDS.keys()].join(", ")}`;
    throw misuse(name || "cotree", `${name ? "unknown command" : "needs a command"}; ${advice}`);
  }
  const wanted = command.operands;
  if (operands.length < wanted.filter((operand) => !operand.startsWith("[")).length)
    throw misuse(
      name,
      `needs a path, as in cotree ${name} ${wanted.join(" ").replace("PATH", "server.port").replace("VALUE", "80")}`,
    );
  if (operands.length > wanted.length && !wanted.at(-1)?.endsWith("..."))
    throw misuse(name, "too many arguments; name a file with --config");
  for (const id of ["lax", "write"].filter((each) => parsed.switches.has(each) && !command.switches?.includes(each)))
    throw misuse(`--${id}`, `is not for ${name}; remove it`);
  const format = last(parsed, "format") ?? (command.formats[0] as string);
  if (!command.formats.includes(format)) throw misuse("--format", `${name} writes ${command.formats.join(" or ")}`);
  return { command, operands, format };
}

/** Runs the `cotree` command, and gives its exit code. */
export async function runTool(argv: readonly string[]): Promise<number> {
  // Only its own switches, so that no library's flag can shadow one. `--set` reaches every key.
  const ownFlags = new Flags(outlineOf(shared.createRegistry()), SWITCHES);
  const parsed = parseArguments(argv, ownFlags, "error");
  if (parsed.switches.has("help") || parsed.positionals[0] === "help") {
    await write(process.stdout, usage(ownFlags));
    return 0;
  }
  if (parsed.issues.length > 0) throw new shared.ConfigError(parsed.issues);
  const { command, operands, format } = commandOf(parsed);

  const listed = (process.env.COTREE_MODULE ?? "").split(",").map((name) => name.trim());
  const modules = parsed.switches.get("module")?.map(({ text }) => text) ?? listed.filter(Boolean);
  const { registry, loading = {}, optionsMap, configArgument, builtinFlags } = await importModules(modules);
  const base = {
    ...loading,
    envPrefix: last(parsed, "env-prefix") ?? loading.envPrefix,
    unprefixedEnv: parsed.switches.has("unprefixed-env") || loading.unprefixedEnv,
    strict: parsed.switches.has("strict") || loading.strict,
    onWarning: (message: string) => void process.stderr.write(`Warning: ${message}\n`),
    watch: false,
    // The command is there to check.
    lazy: undefined,
  };
  const outline = outlineOf(registry, base);
  if (command.needsModels && outline.isEmpty)
    throw misuse("--module", "no field is defined; name a module that calls define, or set COTREE_MODULE");

  const options = withArguments(base, parsed);
  const { output, exitCode = 0 } = await command.run({
    flags: new Flags(
      outline,
      switchesOf({ configArgument, builtinFlags }).filter(({ value }) => value),
      optionsMap,
    ),
    operands,
    format,
    registry,
    options,
    has: (id) => parsed.switches.has(id),
    load: (more) => (registry ?? shared).load({ ...options, ...more }),
    inspect({ options: more, files = [], ...mode } = {}) {
      const named = files.map((path) => ({ flag: `cotree ${parsed.positionals[0]}`, path }));
      return inspect(registry, { ...withArguments(base, parsed, named), ...more }, mode);
    },
  });
  await write(process.stdout, output);
  return exitCode;
}
