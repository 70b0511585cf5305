import { ENVIRON } from "../../catalog/setter.js";
import type { Variable } from "../../catalog/spec.js";
import type { ConfigError } from "../../errors/config-error.js";
import {
  BOOLEAN,
  checkArgument,
  checkOptions,
  type Expected,
  FUNCTION,
  OBJECT,
  PATH,
  recordOf,
  STRING,
} from "../../errors/options.js";
import type { CommandLine } from "../../layers/gather.js";
import type { Source } from "../../read/sources/source.js";
import type { Resolver } from "../../resolve/references/resolvers.js";

/** Options of `withConfig`, `configure`, `configureSync` and `load`. */
export interface Options {
  /** Files, directories, objects and other sources, lowest first. */
  readonly sources?: readonly Source[] | undefined;
  /** Sources that rank above variables and below flags, such as the values of the application's own parser. */
  readonly overrides?: readonly Source[] | undefined;
  /** The variable that names more files, separated by commas. Default: `COTREE_FILE`. */
  readonly envvar?: string | undefined;
  /** Read once and never written. A value that is an object is data. Default: `process.env`. */
  readonly env?: object | undefined;
  /** With `"APP"`, the variable `APP_SERVER__MAX_FILES` sets `server.maxFiles`. */
  readonly envPrefix?: string | undefined;
  /** Gives each declared key a variable with no prefix: `DB_MAX_CLIENTS` sets `db.maxClients`. */
  readonly unprefixedEnv?: boolean | undefined;
  /** The application's own variables and the keys that they set, as in `{ PORT: "server.port" }`. */
  readonly environ?: Readonly<Record<string, string | Variable>> | undefined;
  /** Top-level sections to take as the root of each file, as in `"base<-prod"`. */
  readonly patch?: string | undefined;
  /** Where relative paths start. Default: `process.cwd()`. */
  readonly cwd?: string | URL | undefined;
  /** Refuses sections that no library defines, and prefixed variables that set no key. */
  readonly strict?: boolean | undefined;
  /** Checks each slice at its first read, not at load. */
  readonly lazy?: boolean | undefined;
  /** Makes a `withConfig` the process-wide configuration too, and keeps it so after its function settles. */
  readonly global?: boolean | undefined;
  /** Reloads when a file or a watched source changes, until `close()`. */
  readonly watch?: boolean | undefined;
  /** Parsers by extension, as in `{ ".ini": parse }`. */
  readonly formats?: Readonly<Record<string, (text: string) => unknown>> | undefined;
  /** Functions, async or not, that give the value of `${name:argument}`. */
  readonly resolvers?: Readonly<Record<string, Resolver>> | undefined;
  /** Default: `process.emitWarning`. */
  readonly onWarning?: ((message: string) => void) | undefined;
  /** Gets what no caller is waiting for: a failed reload under `watch`, a listener that threw. Default: a warning. */
  readonly onError?: ((error: ConfigError) => void) | undefined;
}

/** The key under which cli-bridge adds the command line to the options. Every copy of cotree knows it. */
export const COMMAND_LINE: unique symbol = Symbol.for("cotree.v1.commandLine");

export interface FullOptions extends Options {
  readonly [COMMAND_LINE]?: CommandLine;
}

/** `condition && "text"` has always meant none. */
const STRING_OR_NONE: Expected = ["a string", (value) => typeof value === "string" || value === false];
const MILLISECONDS: Expected = ["a positive number of milliseconds", (value) => typeof value === "number" && value > 0];

export const OPTIONS: Record<keyof Options, Expected> = {
  sources: ["a list; write sources: [source]", Array.isArray],
  overrides: ["a list; write overrides: [source]", Array.isArray],
  envvar: STRING,
  env: OBJECT,
  envPrefix: STRING_OR_NONE,
  unprefixedEnv: BOOLEAN,
  environ: ENVIRON,
  patch: STRING_OR_NONE,
  cwd: PATH,
  strict: BOOLEAN,
  lazy: BOOLEAN,
  global: BOOLEAN,
  watch: BOOLEAN,
  formats: recordOf('extensions and their parsers, as in { ".ini": parse }', FUNCTION),
  resolvers: recordOf("names, each with a function or { resolve, secret, timeout }", FUNCTION, OBJECT),
  onWarning: FUNCTION,
  onError: FUNCTION,
};

export function checkLoadOptions(options: Options): void {
  checkOptions(options, OPTIONS);
  for (const [name, resolver] of Object.entries(options.resolvers ?? {})) {
    if (typeof resolver === "function") continue;
    checkOptions(resolver, { resolve: FUNCTION, secret: BOOLEAN, timeout: MILLISECONDS });
    checkArgument(`resolvers.${name}.resolve`, resolver.resolve, FUNCTION);
  }
}
