// Compiled, never run. Each `@ts-expect-error` fails the build if its line compiles.
import { type Configured, configureSync, type Options } from "@cotree/cli-bridge";
import type { Configuration } from "@cotree/registry";

export const all: { config: Configuration; positionals: string[]; rest: string[] } = configureSync();
export const mapped: Configured = configureSync({ environ: { PORT: "server.port" }, unknownFlags: "keep" });

// @ts-expect-error: with `exitOnError: false`, `--help` gives undefined
export const always: Configured = configureSync({ exitOnError: false });
// @ts-expect-error: it is no promise
configureSync().then;

export const stageOf = (options: Options): string | undefined => options.env?.STAGE;
configureSync({ env: { FLAGS: { beta: true } } });
