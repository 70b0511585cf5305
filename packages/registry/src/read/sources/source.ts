import {
  BOOLEAN,
  checkArgument,
  checkOptions,
  type Expected,
  FUNCTION,
  isUrl,
  OBJECT,
  PATH,
  STRING,
} from "../../errors/options.js";
import type { KeyList } from "../../nodes/path.js";
import { isPortable, type Portable } from "../../nodes/portable.js";
import type { Variables } from "./variables.js";

/** The key under which a source describes itself, as plain data that every copy of cotree can read. */
export const SOURCE_SPEC: unique symbol = Symbol.for("cotree.source");

/** Options of `file`. */
export interface FileOptions {
  /** Forgives a missing file, but no other fault. */
  readonly optional?: boolean;
  /** `"yaml"`, `"json"`, `"json5"`, `"toml"` or a key of `formats`, in place of what the extension says. */
  readonly format?: string;
  /** The dotted path at which the content is mounted. */
  readonly at?: string;
}

/** Options of `source`. */
export interface CustomSource {
  /** Names it in origins and errors. */
  readonly name: string;
  /** Makes all its values secret. */
  readonly secret?: boolean | undefined;
  /** Gives a part of the tree, at every load and reload. */
  read(): object | undefined | Promise<object | undefined>;
  /** Under `watch: true`: calls `changed` when `read` would give something new. May return what stops it. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement must fit
  watch?(changed: () => void, failed: (error: unknown) => void): void | (() => unknown);
}

/** On a `Configuration`: the function that gives its values as they must be loaded. Older copies lack it. */
export const INPUTS: unique symbol = Symbol.for("cotree.v2.inputs");

/** What a `Configuration` of any copy of cotree offers as a source. */
export interface Dumpable {
  dump(options?: { readonly reveal?: boolean }): object;
  [INPUTS]?(): object;
}

/** What `data` says. The paths of `allow` start at `at`. */
export interface DataSpec {
  readonly kind: "data";
  readonly name: string;
  readonly values: object;
  readonly at: KeyList;
  readonly allow: readonly KeyList[] | undefined;
}

export interface Section {
  readonly path: KeyList;
  readonly value: Portable;
}

/** What `share` gives. */
export interface Shared {
  /** The version of this form. */
  readonly cotree: 1;
  /** The values of the sections that libraries have defined, under the newest names. */
  readonly sections: readonly Section[];
  /** The same again for each definition that has old names, under those. */
  readonly older: readonly Section[];
  /** What the layers say of all other sections, lowest first. It is not merged, as a model may yet come for it. */
  readonly strays: readonly Section[];
}

export interface ProfilesSpec {
  readonly kind: "profiles";
  readonly directory: string | URL;
  readonly variable: string;
  readonly fallback: string | undefined;
}

export interface DiscoverSpec {
  readonly kind: "discover";
  readonly name: string;
  readonly from: string | URL;
  readonly trusted: boolean;
}

/** What a source is and where to read it. */
export type SourceSpec =
  | ({ readonly kind: "file"; readonly path: string | URL } & FileOptions)
  | { readonly kind: "dotenv"; readonly path: string | URL; readonly optional?: boolean; readonly expand?: boolean }
  | { readonly kind: "secrets"; readonly path: string | URL; readonly optional?: boolean }
  | { readonly kind: "text"; readonly text: string; readonly format: string | undefined }
  | { readonly kind: "values"; readonly name: string; readonly values: unknown }
  | { readonly kind: "configuration"; readonly name: string; readonly configuration: Dumpable }
  | DataSpec
  | { readonly kind: "shared"; readonly shared: Shared }
  /** What a thread inherits. Those that are `isRanked` lie over all sources, as a .env file does. */
  | { readonly kind: "variables"; readonly variables: Variables; readonly isRanked: boolean }
  | ProfilesSpec
  | DiscoverSpec
  | { readonly kind: "node-config"; readonly directory: string | URL | undefined }
  /** With `format`, `read` gives the bytes of a document. Secrecy has a kind, which no older copy can overlook. */
  | { readonly kind: "custom" | "secret-custom"; readonly source: CustomSource; readonly format?: string };

/** What `file`, `text`, `override` and the other functions that make a source return. */
export interface SourceObject {
  readonly [SOURCE_SPEC]: unknown;
}

/**
 * A path or `file:` URL of a file or a directory, a plain object of values, a `Configuration`, or a source made by a
 * function. `undefined` is passed over.
 */
export type Source = string | URL | SourceObject | object | undefined;

export function sourceOf(description: SourceSpec): SourceObject {
  // Not enumerable, so that logging a source shows none of its values.
  return Object.defineProperty({}, SOURCE_SPEC, { value: description }) as SourceObject;
}

const isConfiguration = (source: object): source is Dumpable =>
  "dump" in source && ["dump", "explain", "reload"].every((name) => typeof Reflect.get(source, name) === "function");

function specOf(source: Source, name: string): SourceSpec {
  if (typeof source === "string") return { kind: "file", path: source };
  if (typeof source !== "object" || source === null) return { kind: "values", name, values: source };
  const own = (source as Partial<SourceObject>)[SOURCE_SPEC];
  if (own) return own as SourceSpec;
  if (isConfiguration(source)) return { kind: "configuration", name, configuration: source };
  return isUrl(source) ? { kind: "file", path: source } : { kind: "values", name, values: source };
}

/** `nameOf` gives the origin of a plain object. */
export function specsOf(given: Source | readonly Source[], nameOf: (index: number) => string): SourceSpec[] {
  if (!Array.isArray(given)) return given === undefined ? [] : [specOf(given as Source, nameOf(0))];
  return given.flatMap((source, index) => (source === undefined ? [] : [specOf(source, nameOf(index))]));
}

const PATH_OPTIONS = {
  file: { optional: BOOLEAN, format: STRING, at: STRING },
  dotenv: { optional: BOOLEAN, expand: BOOLEAN },
  secrets: { optional: BOOLEAN },
};

/** An optional source needs no path, so that one from an unset variable can be passed as it is. */
function atPath(kind: "file" | "dotenv" | "secrets", path: string | URL | undefined, options: FileOptions) {
  checkOptions(options, PATH_OPTIONS[kind]);
  if (path === undefined && options.optional) return sourceOf({ kind: "values", name: kind, values: {} });
  // A missing path is reported with the other issues of the load.
  checkArgument(`the path of ${kind}()`, path ?? "", PATH);
  return sourceOf({ ...options, kind, path: path ?? "" });
}

/** A file or a directory, with options. With `optional`, the path may be `undefined`. */
export function file(path: string | URL | undefined, options: FileOptions = {}): SourceObject {
  return atPath("file", path, options);
}

/** A document in memory; YAML unless `format` says otherwise. Like a file, it may embed files and hold references. */
export function text(content: string, format?: string): SourceObject {
  if (!Buffer.isBuffer(content)) checkArgument("the content of text()", content, STRING);
  checkArgument("the format of text()", format ?? "", STRING);
  return sourceOf({ kind: "text", text: content, format });
}

/**
 * The variables of a .env file. They lie beneath the real environment, which is never written.
 * With `expand`, `${NAME}` and `${NAME:-fallback}` stand for other variables.
 */
export function dotenv(
  path: string | URL | undefined,
  options: { readonly optional?: boolean; readonly expand?: boolean } = {},
): SourceObject {
  return atPath("dotenv", path, options);
}

/** A directory with a file for each value, named by its path (`db.password`) or its variable. All are secret. */
export function secrets(
  directory: string | URL | undefined,
  options: { readonly optional?: boolean } = {},
): SourceObject {
  return atPath("secrets", directory, options);
}

/** Values from anywhere else. They are data: they never open a file or expand. */
export function source(custom: CustomSource): SourceObject {
  checkArgument("the argument of source()", custom, OBJECT);
  checkArgument("the name of a source", custom.name, STRING);
  checkArgument("the read of a source", custom.read, FUNCTION);
  checkOptions({ watch: custom.watch, secret: custom.secret }, { watch: FUNCTION, secret: BOOLEAN });
  // It may have members of its own, so only a slip for `secret` is refused: that would show what must be hidden.
  const slip = Object.keys(custom).find(
    (key) => /^(?:secrets|is-?secret|sensitive)$/i.test(key) && Reflect.get(custom, key) === true,
  );
  if (slip) checkOptions({ [slip]: true }, { secret: BOOLEAN });
  return sourceOf({ kind: custom.secret ? "secret-custom" : "custom", source: custom });
}

/** Options of `profiles`. */
export interface ProfilesOptions {
  /** The variable that names the profiles, separated by commas. Default: `APP_ENV`. */
  readonly variable?: string | undefined;
  /** What counts if that variable is not set. Default: no profile. */
  readonly fallback?: string | undefined;
}

/** A directory with a file for each stage. It reads `default`, each profile, `local` and `PROFILE.local`, later over earlier. */
export function profiles(directory: string | URL, options: ProfilesOptions = {}): SourceObject {
  checkArgument("the directory of profiles()", directory || undefined, PATH);
  checkOptions(options, { variable: STRING, fallback: STRING });
  return sourceOf({ kind: "profiles", directory, variable: options.variable ?? "APP_ENV", fallback: options.fallback });
}

const areSections = (all: unknown) =>
  Array.isArray(all) && all.every((each) => Array.isArray(each?.path) && isPortable(each.value));

const SHARED: Expected = [
  "what config.share() gave",
  (data) => Object(data).cotree === 1 && ["sections", "older", "strays"].every((key) => areSections(Object(data)[key])),
];

/** The values that `config.share()` gave, perhaps in another process, with their origins and their secrecy. */
export function shared(data: object): SourceObject {
  checkArgument("the argument of shared()", data, SHARED);
  return sourceOf({ kind: "shared", shared: data as Shared });
}
