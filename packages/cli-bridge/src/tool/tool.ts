import { ConfigError } from "@cotree/registry";
import { Catalog, hint, shared, splitPath } from "@cotree/registry/internal";
import { Flags } from "../argv/flags.js";
import { withCommandLine } from "../argv/layer.js";
import { type Parsed, parseArguments } from "../argv/parse.js";
import { HELP, loadingSwitches, type Switch } from "../argv/switches.js";
import { catalogOf } from "../catalog.js";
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
  { id: "strict", names: ["--strict"], description: "Refuse sections that no module defines" },
  { id: "format", names: ["--format"], value: "FORMAT", description: "json, for check, dump and explain" },
  HELP,
];

const last = ({ switches }: Parsed, id: string) => switches.get(id)?.at(-1)?.text;

function usage(flags: Flags): string {
  const page = new Page(terminalOf(process.stdout));
  const operands = { optional: " [PATH]", required: " PATH" };
  const commands = [...COMMANDS].map(
    ([name, { path, description }]) => [name + (path ? operands[path] : ""), description] as const,
  );
  const lines = [
    "Usage: cotree COMMAND -m MODULE [options]",
    ...page.heading("Commands"),
    ...page.table(commands),
    ...page.switches(flags),
  ];
  return `${lines.join("\n")}\n`;
}

function commandOf(parsed: Parsed): { command: Command; path: string | undefined; format: string } {
  const [name = "", path, ...more] = parsed.positionals;
  const command = COMMANDS.get(name);
  if (!command)
    throw misuse(
      name || "cotree",
      `${name ? "unknown command" : "needs a command"}${hint(name, [...COMMANDS.keys()], "commands")}`,
    );
  if (path === undefined && command.path === "required")
    throw misuse(name, `needs a path, as in cotree ${name} server.port`);
  if (more.length > 0 || (path !== undefined && !command.path))
    throw misuse(name, "too many arguments; name a file with --config");
  const format = last(parsed, "format") ?? (command.formats[0] as string);
  if (!command.formats.includes(format)) throw misuse("--format", `${name} writes ${command.formats.join(" or ")}`);
  return { command, path, format };
}

/** Runs the `cotree` command, and gives its exit code. */
export async function runTool(argv: readonly string[]): Promise<number> {
  // Only its own switches, so that no library's flag can shadow one. `--set` reaches every key.
  const ownFlags = new Flags(new Catalog(), SWITCHES);
  const parsed = parseArguments(argv, ownFlags, "error");
  if (parsed.switches.has("help") || parsed.positionals[0] === "help") {
    await write(process.stdout, usage(ownFlags));
    return 0;
  }
  if (parsed.issues.length > 0) throw new ConfigError(parsed.issues);
  const { command, path = "", format } = commandOf(parsed);

  const listed = (process.env.COTREE_MODULE ?? "").split(",").map((name) => name.trim());
  const modules = parsed.switches.get("module")?.map(({ text }) => text) ?? listed.filter(Boolean);
  const { registry = shared, loading = {}, optionsMap, configArgument } = await importModules(modules);
  const catalog = catalogOf(registry);
  if (command.needsModels && catalog.definitions.size === 0) {
    throw misuse("--module", "no field is defined; name a module that calls define, or set COTREE_MODULE");
  }

  const envPrefix = last(parsed, "env-prefix") ?? loading.envPrefix;
  const strict = parsed.switches.has("strict") || loading.strict;
  const onWarning = (message: string) => void process.stderr.write(`Warning: ${message}\n`);
  const options = withCommandLine({ ...loading, envPrefix, strict, onWarning, watch: false }, parsed);
  const { output, exitCode = 0 } = await command.run({
    flags: new Flags(catalog, loadingSwitches(configArgument), optionsMap),
    envPrefix,
    path: catalog.spell(splitPath(path))?.path ?? splitPath(path),
    format,
    load: (more) => registry.load({ ...options, ...more }),
  });
  await write(process.stdout, output);
  return exitCode;
}
