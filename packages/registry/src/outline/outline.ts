import { isAbsolute } from "node:path";
import type { Catalog } from "../catalog/catalog.js";
import type { Definition } from "../catalog/definition.js";
import type { Section } from "../catalog/section.js";
import { isFlagName, type Setter } from "../catalog/setter.js";
import { maskUrls } from "../errors/redact.js";
import { applicationSetters } from "../layers/environ.js";
import type { LayerSettings } from "../layers/layer.js";
import { prefixedName } from "../layers/prefixed.js";
import { Model, UNTYPED } from "../model/model.js";
import { isContainer, mapMembers } from "../nodes/data.js";
import { isSamePath, splitPath, startsWith } from "../nodes/path.js";
import { literal } from "../output/literal.js";
import { jointKey, movedKeysIn } from "./joint-key.js";
import { type Key, type KeyContext, masked, OwnKey } from "./key.js";
import { UnresolvedText } from "./preset.js";

/** Where a path leads. */
export type KeyAddress = Pick<Setter, "path" | "model">;

/** Written into a file, these defaults would not mean what they did: a mask, a list added twice, a path moved. */
function changesWhenWritten(value: unknown, model: Model | undefined): boolean {
  if (!model || model.isSecret) return model !== undefined;
  if (value instanceof UnresolvedText) return value.text.includes("${file:") || maskUrls(value.text) !== value.text;
  if (typeof value === "string") {
    const isRelative = model.admits("path") && model.type !== "any" && !isAbsolute(value) && !value.startsWith("~");
    return isRelative || maskUrls(value) !== value;
  }
  if (!isContainer(value)) return Object(value) === value;
  const members = Object.entries(value);
  const changes = ([key, member]: [string, unknown]) => changesWhenWritten(member, model.child(key));
  return members.length > 0 && (model.merge !== undefined || members.some(changes));
}

/** The shape of the whole tree, for cli-bridge: its keys with their types, defaults, variables and flags. */
export class Outline {
  readonly #catalog: Catalog;
  readonly #options: Partial<Pick<LayerSettings, "environ" | "envPrefix">>;
  #sections: Key[] | undefined;

  constructor(
    catalog: Catalog,
    options: { readonly environ?: LayerSettings["environ"] | undefined; readonly envPrefix?: string | undefined } = {},
  ) {
    this.#catalog = catalog;
    this.#options = { environ: options.environ ?? {}, envPrefix: options.envPrefix };
  }

  /** A key for each section, in the order of `define`. The application's own flat keys are sections of one value. */
  get sections(): readonly Key[] {
    const catalog = this.#catalog;
    const all = catalog.sections;
    const order = [...catalog.definitions.keys()];
    const rank = ({ definitions }: Section) => order.indexOf(definitions[0] as Definition);
    this.#sections ??= all.sort((a, b) => rank(a) - rank(b)).flatMap((section) => this.#keyOf(section) ?? []);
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
  written(value: unknown, { model }: Key): unknown {
    const { members } = this.#catalog.root;
    const vocabulary = { isTopLevel: (name: string) => members.has(name), isResolver: () => false };
    const unwrapped = (each: unknown): unknown =>
      each instanceof UnresolvedText ? each.text : isContainer(each) ? mapMembers(each, unwrapped) : each;
    return masked(unwrapped(literal(value, vocabulary)), model);
  }

  /** Whether a file may give a key its own default, and mean the same. */
  canRepeatDefault(key: Key): boolean {
    const holdsSecret = (each: Key): boolean =>
      each.isSecret || (each.isShared && [...each.children, ...(each.item ? [each.item] : [])].some(holdsSecret));
    return !holdsSecret(key) && !changesWhenWritten(key.default, key.model);
  }

  #keyOf(section: Section): Key | undefined {
    const context = this.#contextOf(section);
    const roots = section.definitions.map(({ path, model, defaults, spec }) => {
      const stack = spec.defaults === undefined ? [] : defaults;
      return new OwnKey({ path, model, stack, isRequired: true, isLazy: spec.lazy === true }, context);
    });
    if (!section.isShared) return roots[0];
    const starts = roots.flatMap((root) => [...(root.path.length > 0 ? [root] : root.children), ...movedKeysIn(root)]);
    if (!starts.some(({ path }) => startsWith(path, section.path))) return undefined;
    const passage = (path: readonly string[], names: readonly string[]) => {
      const model = Model.of({ type: "object", properties: Object.fromEntries(names.map((name) => [name, true])) });
      return new OwnKey({ path, model, stack: [], isRequired: true }, context);
    };
    return jointKey(section.path, starts, { passage, isOldName: (path) => section.isOldName(path) });
  }

  #contextOf(section: Section): KeyContext {
    const { environ = {}, envPrefix } = this.#options;
    const own = applicationSetters(this.#catalog, environ).filter(({ path }) => startsWith(path, section.path));
    const variables = [...own, ...section.variables];
    const inside = <Each extends Setter>(setters: readonly Each[], path: readonly string[]) =>
      setters.filter((setter) => startsWith(setter.path, path));
    return {
      variablesAt(path, isLeaf) {
        const names = variables.filter((setter) => isSamePath(setter.path, path)).map(({ name }) => name);
        const isPrefixed = isLeaf && envPrefix && !inside(variables, path).some(({ required }) => required);
        return [...new Set([...names, ...(isPrefixed ? [prefixedName(envPrefix, path)] : [])])];
      },
      namedKeysIn: (path) =>
        inside([...variables, ...section.flags], path).flatMap((setter) => setter.path[path.length] ?? []),
      isMarked: (path, keyword) =>
        section.isShared &&
        section.isMarked(
          path.map((key) => (key === "<index>" ? "0" : key)),
          keyword,
        ),
      isRemoved: (path) => section.removals.some(({ from }) => isSamePath(path, from)),
      newestName: (path) => section.newestName(path),
    };
  }
}
