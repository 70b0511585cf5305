import { ConfigError, type Configuration } from "@cotree/registry";
import { Application } from "./application.js";
import type { Arguments, Options } from "./options.js";
import { fail, usageError } from "./terminal/failure.js";
import { exit, write } from "./terminal/terminal.js";
import { annotated } from "./writers/annotated.js";

/** An application's entry point. */
export type Main<Result> = (config: Configuration, args: Arguments) => Result;

async function run(given: Options<object>, main: Main<unknown>): Promise<unknown> {
  if (typeof main !== "function") throw usageError("withConfig needs a function to run");
  const application = Application.from(given);
  if (!application) return new Promise(() => {});
  const { registry, exitOnError, answer } = application;
  const print = async (text: string) => {
    await write(process.stdout, text);
    return exitOnError ? exit(0) : undefined;
  };
  if (answer !== undefined) return print(answer);

  const { options } = application;
  application.warnOfKeptFlags();
  if (application.printsConfig) return print(annotated(await registry.load({ ...options, watch: false })));
  return registry.withConfig({ ...options, global: options.global ?? true }, async (config) => {
    try {
      return await main(config, application.arguments);
    } catch (error) {
      // The process is about to end, so the cleanups must run now.
      if (exitOnError && error instanceof ConfigError) await config.close().catch(() => {});
      throw error;
    }
  });
}

/**
 * Loads the configuration from files, the environment and the command line, and runs `main` in its scope.
 * An issue is printed, and ends the process: with 1 for a bad configuration, 2 for a bad command line.
 */
export function withConfig<Result>(main: Main<Result>): Promise<Awaited<Result>>;
export function withConfig<Result>(
  options: Options<object> & { readonly exitOnError: false },
  main: Main<Result>,
): Promise<Awaited<Result> | undefined>;
export function withConfig<Result>(options: Options<object> | undefined, main: Main<Result>): Promise<Awaited<Result>>;
export function withConfig(
  first: Options<object> | Main<unknown> | undefined,
  second?: Main<unknown>,
): Promise<unknown> {
  const [options, main] = typeof first === "function" ? [{}, first] : [first ?? {}, second as Main<unknown>];
  return options.exitOnError === false ? run(options, main) : run(options, main).catch(fail);
}
