import { ConfigError, type Issue } from "@cotree/registry";
import {
  type Catalog,
  hint,
  isFlagName,
  type Model,
  nearest,
  quote,
  splitPath,
  UNTYPED,
} from "@cotree/registry/internal";
import type { Switch } from "./switches.js";

/** A flag that sets a key. */
export interface Setter {
  readonly path: readonly string[];
  readonly model: Model;
}

export type Flag = Switch | Setter;

/** `--server.max-files` for the path `server.maxFiles` */
export function flagFor(path: readonly string[]): string {
  return `--${path
    .join(".")
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, "-")
    .toLowerCase()}`;
}

/** Every flag that a program knows. The application's win over libraries', and both over built-in short ones. */
export class Flags {
  readonly #named = new Map<string, Flag>();

  constructor(
    readonly catalog: Catalog,
    readonly switches: readonly Switch[],
    optionsMap: Readonly<Record<string, string>> = {},
  ) {
    const issues: Issue[] = [];
    const refuse = (code: Issue["code"], name: string, message: string) =>
      issues.push({ code, path: "", message, origin: { kind: "flag", name } });
    const owners = new Map<string, string>();
    for (const entry of switches) {
      for (const name of entry.names) this.#named.set(name, entry);
      for (const name of entry.names.filter((each) => each.startsWith("--"))) owners.set(name, "cotree itself");
    }

    for (const { field, path, flags } of catalog.definitions.values()) {
      for (const { name, model, path: inner } of flags.filter((flag) => !Object.hasOwn(optionsMap, flag.name))) {
        const owner = owners.get(name);
        if (owner)
          refuse(
            "conflict",
            name,
            `${name} is claimed by both ${owner} and ${quote(field)}; give it to one key in optionsMap`,
          );
        owners.set(name, quote(field));
        this.#named.set(name, { path: [...path, ...inner], model });
      }
    }

    for (const [name, dotted] of Object.entries(optionsMap)) {
      const path = splitPath(dotted);
      const setter = this.setterAt(path);
      const isOutside = !catalog.root.members.has(path[0] ?? "");
      const owner =
        isOutside &&
        [...catalog.definitions.values()].find(({ model }) => model.keys.has(path[0] ?? "") && model.at(path));
      if (!isFlagName(name)) refuse("definition", name, "optionsMap takes flags; write it as --name or -n");
      else if (owner)
        refuse("definition", name, `optionsMap takes paths from the root; did you mean "${owner.field}.${dotted}"?`);
      else if (setter) this.#named.set(name, setter);
      else
        refuse(
          "definition",
          name,
          `optionsMap names ${quote(dotted)}, which no model has${hint(path.at(-1) ?? "", this.#keysAt(path.slice(0, -1)))}`,
        );
    }
    if (issues.length > 0) throw new ConfigError(issues);
  }

  /** The key at a path. One outside every field may be a library's that is defined later. */
  setterAt(path: readonly string[]): Setter | undefined {
    const isInField = path.some((_, index) => this.catalog.spell(path.slice(0, index + 1)));
    return isInField ? this.catalog.spell(path) : { path, model: UNTYPED };
  }

  find(name: string): Flag | undefined {
    const named = this.#named.get(name);
    if (named || !name.startsWith("--")) return named;
    const path = splitPath(name.slice(2));
    const setter = path.includes("") ? undefined : this.catalog.spell(path);
    // A bare `--log` or `--db` is more likely another parser's than a whole section in JSON.
    return path.length > 1 || !setter?.model.admitsContainer ? setter : undefined;
  }

  /** The names that lead to a switch, or to a key other than by its path. */
  namesOf(target: Switch | readonly string[]): string[] {
    const leadsThere = (flag: Flag) =>
      flag === target || ("path" in flag && !("id" in target) && flag.path.join(".") === target.join("."));
    return [...this.#named].filter(([, flag]) => leadsThere(flag)).map(([name]) => name);
  }

  /** The flag that an unknown one was most likely meant to be. */
  suggest(name: string): string | undefined {
    const long = [...this.#named.keys()].filter((known) => known.startsWith("--"));
    const paths = [...this.catalog.definitions.values()].flatMap(({ path, model }) => pathsIn(model, path, 4));
    const byLastKey = new Map(paths.map((path) => [path.at(-1) ?? "", flagFor(path)]));
    const typed = splitPath(name.replace(/^-+/, ""));
    const sibling = nearest(typed.at(-1) ?? "", this.#keysAt(typed.slice(0, -1)));
    if (sibling !== undefined) return flagFor(typed.with(-1, sibling));
    return nearest(name, [...long, ...paths.map(flagFor)]) ?? byLastKey.get(nearest(name, byLastKey.keys()) ?? "");
  }

  #keysAt(path: readonly string[]): string[] {
    return [...(this.catalog.spell(path)?.model.keys ?? [])];
  }
}

function pathsIn(model: Model, path: readonly string[], depth: number): (readonly string[])[] {
  const inner =
    depth === 0
      ? []
      : [...model.keys].flatMap((key) => pathsIn(model.member(key) ?? UNTYPED, [...path, key], depth - 1));
  return inner.length > 0 ? inner : [path];
}
