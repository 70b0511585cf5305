/** The key under which a source describes itself, as plain data that every copy of cotree can read. */
export const SOURCE_SPEC: unique symbol = Symbol.for("cotree.source");

/** Options of `file`. */
export interface FileOptions {
  /** Forgives a missing file, but no other fault. */
  readonly optional?: boolean;
  /** `"yaml"`, `"json"`, `"toml"` or a key of `formats`, in place of what the extension says. */
  readonly format?: string;
  /** The dotted path at which the content is mounted. */
  readonly at?: string;
}

/** Options of `source`. */
export interface CustomSource {
  /** Names it in origins and errors. */
  readonly name: string;
  /** Gives a part of the tree, at every load and reload. */
  read(): object | undefined | Promise<object | undefined>;
  /** Under `watch: true`: calls `changed` when `read` would give something new. May return what stops it. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement must fit
  watch?(changed: () => void, failed: (error: unknown) => void): void | (() => unknown);
}

export type SourceSpec =
  | ({ readonly kind: "file"; readonly path: string | URL } & FileOptions)
  | { readonly kind: "dotenv"; readonly path: string | URL; readonly optional?: boolean }
  | { readonly kind: "secrets"; readonly path: string | URL; readonly optional?: boolean }
  | { readonly kind: "text"; readonly text: string; readonly format: string | undefined }
  | { readonly kind: "values"; readonly name: string; readonly values: unknown }
  /** With `format`, `read` gives the bytes of a document. */
  | { readonly kind: "custom"; readonly source: CustomSource; readonly format?: string };

/** What `file`, `text`, `dotenv`, `secrets`, `source`, `override` and `etcd` return. */
export interface SourceObject {
  readonly [SOURCE_SPEC]: unknown;
}

/** A path or `file:` URL of a file or a directory, a plain object of values, or a source made by a function. */
export type Source = string | URL | SourceObject | object;

export function sourceOf(description: SourceSpec): SourceObject {
  // Not enumerable, so that logging a source shows none of its values.
  return Object.defineProperty({}, SOURCE_SPEC, { value: description }) as SourceObject;
}

/** `name` is the origin that a plain object gets. */
export function specOf(source: Source, name: string): SourceSpec {
  if (typeof source === "string" || source instanceof URL) return { kind: "file", path: source };
  const own = (source as Partial<SourceObject> | undefined)?.[SOURCE_SPEC];
  return (own as SourceSpec | undefined) ?? { kind: "values", name, values: source };
}

/** A file or a directory, with options. */
export function file(path: string | URL, options: FileOptions = {}): SourceObject {
  return sourceOf({ ...options, kind: "file", path });
}

/** A document in memory; YAML unless `format` says otherwise. Like a file, it may embed files and hold references. */
export function text(content: string, format?: string): SourceObject {
  return sourceOf({ kind: "text", text: content, format });
}

/** The variables of a .env file. They lie beneath the real environment, which is never written. */
export function dotenv(path: string | URL, options: { readonly optional?: boolean } = {}): SourceObject {
  return sourceOf({ ...options, kind: "dotenv", path });
}

/** A directory with a file for each value, named by its path (`db.password`) or its variable. All are secret. */
export function secrets(directory: string | URL, options: { readonly optional?: boolean } = {}): SourceObject {
  return sourceOf({ ...options, kind: "secrets", path: directory });
}

/** Values from anywhere else. They are data: they never open a file or expand. */
export function source(custom: CustomSource): SourceObject {
  return sourceOf({ kind: "custom", source: custom });
}
