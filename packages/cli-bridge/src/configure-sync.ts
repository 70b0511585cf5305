import type { Configuration } from "@cotree/registry";
import { loadSync } from "@cotree/registry/internal";
import { Application } from "./application.js";
import { INTERCEPTED } from "./interception.js";
import type { Arguments, Options } from "./options.js";
import { failSync } from "./terminal/failure.js";
import { writeSync } from "./terminal/terminal.js";
import { annotated } from "./writers/annotated.js";

/** What `configureSync` gives. */
export interface Configured extends Arguments {
  readonly config: Configuration;
}

function run(given: Options): Configured | undefined {
  const application = Application.from(given);
  if (!application) throw INTERCEPTED;
  const { registry, printsConfig } = application;
  const answer =
    application.answer ?? (printsConfig ? annotated(loadSync(given.registry, application.options)) : undefined);
  if (answer !== undefined) {
    writeSync(process.stdout, answer);
    return application.exitOnError ? process.exit(0) : undefined;
  }
  const config = registry.configureSync(application.options);
  // The libraries are often imported after this call.
  setImmediate(() => application.warnOfKeptFlags());
  return { config, ...application.arguments };
}

/**
 * Loads the configuration from files, the environment and the command line without waiting, and installs it for the
 * whole process. An issue is printed, and ends the process: with 1 for a bad configuration, 2 for a bad command line.
 */
export function configureSync(options: Options & { readonly exitOnError: false }): Configured | undefined;
export function configureSync(options?: Options): Configured;
export function configureSync(options: Options = {}): Configured | undefined {
  try {
    return run(options ?? {});
  } catch (error) {
    if (options?.exitOnError === false) throw error;
    return failSync(error);
  }
}
