import type { Catalog } from "../../catalog/catalog.js";
import type { Section } from "../../catalog/section.js";
import { isFlagName, type Setter } from "../../catalog/setter.js";
import { splitPath } from "../../nodes/path.js";
import { UNTYPED } from "../../schema/model.js";
import type { Key } from "./key.js";
import { sectionKeys, type VariableOptions } from "./sections.js";
import { canRepeatDefault, written } from "./written.js";

/** Where a path leads. */
export type KeyAddress = Pick<Setter, "path" | "model">;

/** The shape of the whole tree, for cli-bridge: its keys with their types, defaults, variables and flags. */
export class Outline {
  readonly #catalog: Catalog;
  readonly #options: VariableOptions;
  #sections: Key[] | undefined;

  constructor(catalog: Catalog, options: VariableOptions = {}) {
    this.#catalog = catalog;
    this.#options = options;
  }

  /** A key for each section, in the order of `define`. The application's own flat keys are sections of one value. */
  get sections(): readonly Key[] {
    this.#sections ??= sectionKeys(this.#catalog, this.#options);
    return this.#sections;
  }

  /** The flags that libraries add, each with the field that it belongs to. */
  get flags(): readonly (Setter & { readonly field: string })[] {
    return this.#catalog.sections.flatMap((section) =>
      section.flags.map((flag) => ({ ...flag, field: section.path.join(".") })),
    );
  }

  /** The top-level keys that are defined. */
  get fields(): Iterable<string> {
    return this.#catalog.root.members.keys();
  }

  get isEmpty(): boolean {
    return this.#catalog.definitions.size === 0;
  }

  /** Whether anything but the application's own root is defined. */
  get hasLibraries(): boolean {
    return this.#catalog.hasLibraries;
  }

  hasField(name: string): boolean {
    return this.#catalog.root.spell(name) !== undefined;
  }

  sectionOf(key: KeyAddress): Section {
    return this.#catalog.memberAt(key.path) as Section;
  }

  /** Whether a key is the application's own, from its definition of the root. */
  isOwn(key: KeyAddress): boolean {
    return this.sectionOf(key).definitions.every(({ path }) => path.length === 0);
  }

  /** The defined key that a dotted path spells, in any letter case and with any word separators. */
  spell(dotted: string): KeyAddress | undefined {
    const path = splitPath(dotted);
    return path.includes("") ? undefined : this.#catalog.spell(path);
  }

  /** The path as it is written, for a key that may be anywhere. */
  anyKey(dotted: string): KeyAddress {
    return { path: splitPath(dotted), model: UNTYPED };
  }

  /** The key for an entry of `optionsMap`, or else what is wrong with that. */
  keyForFlag(name: string, dotted: string): KeyAddress | string {
    return isFlagName(name) ? this.#catalog.keyAt(dotted) : "takes flags; write it as --name or -n";
  }

  keysAt(dotted: string): string[] {
    return this.#catalog.keysAt(this.spell(dotted)?.path ?? splitPath(dotted));
  }

  /** A value of a key as a file must hold it, with secrets masked. */
  written(value: unknown, key: Key): unknown {
    return written(value, key, this.#catalog);
  }

  /** Whether a file may give a key its own default, and mean the same. */
  canRepeatDefault(key: Key): boolean {
    return canRepeatDefault(key);
  }
}
