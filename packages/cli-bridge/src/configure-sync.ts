import { clearImmediate, setImmediate } from "node:timers";
import { ConfigError, type Configuration } from "@cotree/registry";
import { loadSync, warn } from "@cotree/registry/internal";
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

/** The libraries are often imported after the call. What is then found wrong ends the process, as it would have. */
function install(application: Application): Configuration {
  const { options, exitOnError } = application;
  let isStarting = true;
  const onError = () => (isStarting && exitOnError ? failSync : options.onError);
  function reconsider(): void {
    try {
      application.reconsider();
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      (onError() ?? (({ message }) => warn(options, message)))(error);
    }
  }
  // Before the registry's own review: a flag that was misread is the cause of a wrong value.
  const reading = setImmediate(reconsider);
  try {
    return application.registry.configureSync({
      ...options,
      get onError() {
        return onError();
      },
    });
  } catch (error) {
    clearImmediate(reading);
    throw error;
  } finally {
    setImmediate(() => {
      isStarting = false;
    });
  }
}

function run(given: Options<object>): Configured | undefined {
  const application = Application.from(given, true);
  if (!application) throw INTERCEPTED;
  const printed = () => annotated(loadSync(given.registry, application.options), [], application.masks);
  const answer = application.answer ?? (application.printsConfig ? printed() : undefined);
  if (answer === undefined) return { config: install(application), ...application.arguments };
  writeSync(process.stdout, answer);
  return application.exitOnError ? process.exit(0) : undefined;
}

/**
 * Loads the configuration from files, the environment and the command line without waiting, and installs it for the
 * whole process. An issue is printed, and ends the process: with 1 for a bad configuration, 2 for a bad command line.
 */
export function configureSync(options: Options<object> & { readonly exitOnError: false }): Configured | undefined;
export function configureSync(options?: Options<object>): Configured;
export function configureSync(options: Options<object> = {}): Configured | undefined {
  try {
    return run(options ?? {});
  } catch (error) {
    if (options?.exitOnError === false) throw error;
    return failSync(error);
  }
}
