import { ConfigError, type Configuration } from "@cotree/registry";
import { configError, shared } from "@cotree/registry/internal";
import { Flags } from "./argv/flags.js";
import { withCommandLine } from "./argv/layer.js";
import { parseArguments } from "./argv/parse.js";
import { HELP, loadingSwitches, OUTPUT_SWITCHES } from "./argv/switches.js";
import { catalogOf } from "./catalog.js";
import { isIntercepted } from "./interception.js";
import type { Arguments, Options } from "./options.js";
import { fail } from "./terminal/failure.js";
import { exit, terminalOf, write } from "./terminal/terminal.js";
import { annotated } from "./writers/annotated.js";
import { help } from "./writers/help.js";
import { template } from "./writers/template.js";

/** An application's entry point. */
export type Main<Result> = (config: Configuration, args: Arguments) => Result;

async function run(options: Options, main: Main<unknown>): Promise<unknown> {
  const {
    argv = process.argv.slice(2),
    registry = shared,
    exitOnError = true,
    unknownFlags = "error",
    ...others
  } = options;
  const { configArgument, optionsMap, name, description, ...loading } = others;
  if (typeof main !== "function") throw configError("usage", "withConfig needs a function to run");
  if (isIntercepted({ registry, loading, configArgument, optionsMap })) return new Promise(() => {});
  const keepsUnknown = unknownFlags === "keep";
  // Another parser may well have a `-h` of its own.
  const helpSwitch = keepsUnknown ? { ...HELP, names: ["--help"] } : HELP;
  const flags = new Flags(
    catalogOf(registry),
    [...loadingSwitches(configArgument), ...OUTPUT_SWITCHES, helpSwitch],
    optionsMap,
  );
  const parsed = parseArguments(argv, flags, keepsUnknown ? "keep" : loading.strict ? "error" : "later");

  const request = ["help", "config-template", "print-config"].find((id) => parsed.switches.has(id));
  if (request) {
    const program = { flags, name, description, envvar: loading.envvar, envPrefix: loading.envPrefix };
    const answers: Record<string, () => string | Promise<string>> = {
      help: () => help(program, terminalOf(process.stdout)),
      "config-template": () => template(program),
      "print-config": async () => annotated(await registry.load({ ...withCommandLine(loading, parsed), watch: false })),
    };
    await write(process.stdout, (await answers[request]?.()) ?? "");
    return exitOnError ? exit(0) : undefined;
  }

  const { positionals, rest } = parsed;
  return registry.withConfig(
    { ...withCommandLine(loading, parsed), global: loading.global ?? true },
    async (config) => {
      try {
        return await main(config, { positionals, rest });
      } catch (error) {
        // The process is about to end, so the cleanups must run now.
        if (exitOnError && error instanceof ConfigError) await config.close().catch(() => {});
        throw error;
      }
    },
  );
}

/**
 * Loads the configuration from files, the environment and the command line, and runs `main` in its scope.
 * An issue is printed, and ends the process: with 1 for a bad configuration, 2 for a bad command line.
 */
export function withConfig<Result>(main: Main<Result>): Promise<Awaited<Result>>;
export function withConfig<Result>(
  options: Options & { readonly exitOnError: false },
  main: Main<Result>,
): Promise<Awaited<Result> | undefined>;
export function withConfig<Result>(options: Options | undefined, main: Main<Result>): Promise<Awaited<Result>>;
export function withConfig(first: Options | Main<unknown> | undefined, second?: Main<unknown>): Promise<unknown> {
  const [options, main] = typeof first === "function" ? [{}, first] : [first ?? {}, second as Main<unknown>];
  return options.exitOnError === false ? run(options, main) : run(options, main).catch(fail);
}
