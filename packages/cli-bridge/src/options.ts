import type { Registry, Options as RegistryOptions } from "@cotree/registry";
import type { checkOptions } from "@cotree/registry/internal";

/** The registry's options, and those of the command line. Here `global` is on by default. */
export interface Options<Env extends object = NonNullable<RegistryOptions["env"]>> extends RegistryOptions<Env> {
  /** The arguments after the program's name. Default: `process.argv.slice(2)`. */
  readonly argv?: readonly string[] | undefined;
  /** The flag that names a file. Default: `--config`. */
  readonly configArgument?: string | undefined;
  /** Which of cotree's own spellings to keep, as in `["--config", "--help"]`. Default: all. */
  readonly builtinFlags?: readonly string[] | undefined;
  /** The application's own flags and the keys that they set, as in `{ "--port": "server.port" }`. */
  readonly optionsMap?: Readonly<Record<string, string>> | undefined;
  /** The program's name in `--help`. Default: that of its script. */
  readonly name?: string | undefined;
  /** Shown at the top of `--help`. */
  readonly description?: string | undefined;
  /** With `"keep"`, whatever is not a configuration flag goes to `rest`, for another parser. Default: `"error"`. */
  readonly unknownFlags?: "error" | "keep" | undefined;
  /** With `false` the process is never ended: an issue rejects, and `--help` and the like give `undefined`. */
  readonly exitOnError?: boolean | undefined;
  /** A registry from `createRegistry()`. Default: the shared one. */
  readonly registry?: Registry | undefined;
}

type Expected = Parameters<typeof checkOptions>[1][string];

const isString = (value: unknown) => typeof value === "string";
const STRING: Expected = ["a string", isString];
export const STRINGS: Expected = ["a list of strings", (value) => Array.isArray(value) && value.every(isString)];

/** The options that are the bridge's own, and what each must be. */
export const OPTIONS: Record<Exclude<keyof Options, keyof RegistryOptions>, Expected> = {
  argv: STRINGS,
  configArgument: [
    'a flag, such as "--settings"',
    (value) => typeof value === "string" && /^--?[^\s=,-][^\s=,]*$/.test(value),
  ],
  builtinFlags: STRINGS,
  optionsMap: [
    'flags and their keys, as in { "--port": "server.port" }',
    (value) => typeof value === "object" && !Array.isArray(value) && Object.values(value as object).every(isString),
  ],
  name: STRING,
  description: STRING,
  unknownFlags: ['"error" or "keep"', (value) => value === "error" || value === "keep"],
  exitOnError: ["true or false", (value) => typeof value === "boolean"],
  registry: ["what createRegistry() gives", (value) => typeof Object(value).define === "function"],
};

/** What is left of the command line for `main`. */
export interface Arguments {
  /** The arguments that are not flags, and all after `--`. */
  readonly positionals: string[];
  /** Under `unknownFlags: "keep"`: all that was not a configuration flag, in order. Otherwise empty. */
  readonly rest: string[];
}
