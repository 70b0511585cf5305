import type { Key } from "@cotree/registry/internal";
import type { Flags } from "../argv/flags.js";

/** What help, templates and references are written about. */
export interface Program {
  readonly flags: Flags;
  readonly name?: string | undefined;
  readonly description?: string | undefined;
  readonly envvar?: string | undefined;
}

/** A heading, with the keys that are worth a line of their own beneath it. */
export interface Chapter {
  readonly title: string;
  readonly description: string;
  readonly keys: readonly Key[];
}

/** Whether it takes a value, as against being a section that only its keys fill. */
export const isSettable = (key: Key, flags: Flags): boolean =>
  key.children.length === 0 || flags.of(key).length + key.variables.length > 0;

/** The keys that take a value, and the inner sections that have a description. */
export function entriesOf(key: Key, flags: Flags, isInner = false): Key[] {
  const isListed = isSettable(key, flags) || (isInner && key.description !== "");
  return [...(isListed ? [key] : []), ...key.children.flatMap((child) => entriesOf(child, flags, true))];
}

/** The application's own keys, and then a chapter for each library in the order of `define`. */
export function chaptersOf({ flags }: Program): Chapter[] {
  const { outline } = flags;
  const own = outline.sections.filter((key) => outline.isOwn(key)).flatMap((key) => entriesOf(key, flags, true));
  const libraries = outline.sections
    .filter((key) => !outline.isOwn(key))
    .map((key) => ({
      title: key.path.join("."),
      description: key.children.length > 0 ? key.description : "",
      keys: entriesOf(key, flags),
    }));
  return [...(own.length > 0 ? [{ title: "Settings", description: "", keys: own }] : []), ...libraries];
}
