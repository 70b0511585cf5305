import type { Catalog } from "../../catalog/catalog.js";
import { sectionsIn } from "../../catalog/key.js";
import { isFlagName, type Setter } from "../../catalog/setter.js";
import { settersIn } from "../../catalog/setters.js";
import { type Address, addressOf, spell } from "../../catalog/spelling.js";
import { splitPath } from "../../nodes/path.js";
import { UNTYPED } from "../../schema/model.js";
import type { OutlineKey } from "./outline-key.js";
import { describeSections, type VariableOptions } from "./sections.js";
import { canRepeatDefault, written } from "./written.js";

/** The shape of the whole tree, for cli-bridge: its keys with their types, defaults, variables and flags. */
export class Outline {
  readonly #catalog: Catalog;
  readonly #options: VariableOptions;
  #sections: OutlineKey[] | undefined;

  constructor(catalog: Catalog, options: VariableOptions = {}) {
    this.#catalog = catalog;
    this.#options = options;
  }

  /** A key for each section, in the order of `define`. The application's own flat keys are sections of one value. */
  get sections(): readonly OutlineKey[] {
    this.#sections ??= describeSections(this.#catalog, this.#options);
    return this.#sections;
  }

  /** The flags that libraries add, each with the field that it belongs to. */
  get flags(): readonly (Setter & { readonly field: string })[] {
    const catalog = this.#catalog;
    if (![...catalog.definitions].some(({ flags }) => flags.length > 0)) return [];
    return sectionsIn(catalog.root).flatMap((section) =>
      settersIn(catalog, section, "flags").map((flag) => ({ ...flag, field: section.path.join(".") })),
    );
  }

  /** The top-level keys that are defined. */
  get fields(): ReadonlyMap<string, unknown> {
    return this.#catalog.root.ways;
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

  settersIn({ path }: Address, kind: "variables" | "flags"): Setter[] {
    return settersIn(this.#catalog, this.#catalog.keyAt(path), kind);
  }

  /** Whether a key is the application's own, from its definition of the root. */
  isOwn({ path }: Address): boolean {
    return this.#catalog.keyAt(path.slice(0, 1)).definitions.every((definition) => definition.path.length === 0);
  }

  /** The defined key that a dotted path spells, in any letter case and with any word separators. */
  spell(dotted: string): Address | undefined {
    const path = splitPath(dotted);
    return path.includes("") ? undefined : spell(this.#catalog, path);
  }

  /** The path as it is written, for a key that may be anywhere. */
  anyKey(dotted: string): Address {
    return { path: splitPath(dotted), model: UNTYPED };
  }

  /** The key for an entry of `optionsMap`, or else what is wrong with that. */
  keyForFlag(name: string, dotted: string): Address | string {
    return isFlagName(name) ? addressOf(this.#catalog, dotted) : "takes flags; write it as --name or -n";
  }

  keysAt(dotted: string): ReadonlySet<string> {
    return this.#catalog.keyAt(this.spell(dotted)?.path ?? splitPath(dotted)).names;
  }

  /** A value of a key as a file must hold it, with secrets masked. */
  written(value: unknown, key: OutlineKey): unknown {
    return written(value, key, this.#catalog);
  }

  /** Whether a file may give a key its own default, and mean the same. */
  canRepeatDefault(key: OutlineKey): boolean {
    return canRepeatDefault(key);
  }
}
