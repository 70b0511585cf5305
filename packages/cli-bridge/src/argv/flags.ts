import { ConfigError, type Issue } from "@cotree/registry";
import { type Key, nearest, type Outline, push } from "@cotree/registry/internal";
import type { Switch } from "./switches.js";

/** A flag that sets a key. */
export type Setter = NonNullable<ReturnType<Outline["spell"]>> & {
  /** Its name says the opposite of its key, as `--no-open` does of `open`. */
  readonly isNegative?: boolean;
};

export type Flag = Switch | Setter;

/** `--server.max-files` for the path `server.maxFiles` */
function flagFor(path: readonly string[]): string {
  return `--${path
    .join(".")
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, "-")
    .toLowerCase()}`;
}

/** `z.stringbool()` is a string that stands for one. */
export const isBooleanModel = (model: Setter["model"]): boolean =>
  model.type === "boolean" || model.keyword("~switch") !== undefined;

export const isBoolean = (flag: Flag): boolean =>
  "model" in flag && flag.model.branches.some((branch) => isBooleanModel(branch) || branch.members.includes(false));

/** A setter under a name that was declared for it. `--no-open` means false, unless its key says no too, as `noOpen` does. */
function declared(name: string, setter: Setter): Setter {
  const saysNo = /^--(?:no|disabled?|skip)(?:[-_]|$)/.test(flagFor(setter.path.slice(-1)));
  const isAlike = flagFor(setter.path.slice(-1)).replace(/[-_]/g, "") === name.replaceAll("-", "").toLowerCase();
  return name.startsWith("--no-") && isBoolean(setter) && !saysNo && !isAlike
    ? { ...setter, isNegative: true }
    : setter;
}

const leavesOf = (key: Key): Key[] => (key.children.length > 0 ? key.children.flatMap(leavesOf) : [key]);

/** What may be suggested for an unknown flag. */
interface Candidates {
  readonly long: ReadonlySet<string>;
  /** `--server.port` for `port` */
  readonly byLastKey: ReadonlyMap<string, string>;
}

/** Every flag that a program knows. The application's win over libraries', and both over built-in short ones. */
export class Flags {
  readonly #named = new Map<string, Flag>();
  /** The names of those that set a key, by its dotted path. */
  readonly #byPath = new Map<string, string[]>();
  #candidates: Candidates | undefined;

  constructor(
    readonly outline: Outline,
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

    for (const { name, path, model, field } of outline.flags.filter((flag) => !Object.hasOwn(optionsMap, flag.name))) {
      const [owner, claimant] = [owners.get(name), JSON.stringify(field)];
      if (owner)
        refuse(
          "conflict",
          name,
          `${name} is claimed by both ${owner} and ${owner === claimant ? "another of its definitions" : claimant}; give it to one key in optionsMap`,
        );
      owners.set(name, claimant);
      this.#named.set(name, declared(name, { path, model }));
    }

    for (const [name, dotted] of Object.entries(optionsMap)) {
      const setter = outline.keyForFlag(name, dotted);
      if (typeof setter === "string") refuse("definition", name, `optionsMap ${setter}`);
      else this.#named.set(name, declared(name, setter));
    }
    if (issues.length > 0) throw new ConfigError(issues);
    for (const [name, flag] of this.#named) if ("path" in flag) push(this.#byPath, flag.path.join("."), name);
  }

  find(name: string): Flag | undefined {
    const named = this.#named.get(name);
    if (named || !name.startsWith("--")) return named;
    const setter = this.outline.spell(name.slice(2));
    // A bare `--log` or `--db` is more likely another parser's than a whole section in JSON.
    const isSection = setter?.path.length === 1 && setter.model.admitsContainer;
    return isSection && (setter.model.admits("object") || !this.outline.isOwn(setter)) ? undefined : setter;
  }

  namesOf(entry: Switch): string[] {
    return [...this.#named].filter(([, flag]) => flag === entry).map(([name]) => name);
  }

  hasSwitch(id: string): boolean {
    return [...this.#named.values()].some((flag) => "id" in flag && flag.id === id);
  }

  /** The flags that set a key: those that were given a name, and then its path. */
  of({ path, model, children, isAddressable }: Key): string[] {
    const leadsThere = (flag: Flag | undefined) => flag && "path" in flag && flag.path.join(".") === path.join(".");
    const named = this.#byPath.get(path.join(".")) ?? [];
    const isLeaf = model.keys.size === 0 || children.length === 0;
    const own = isLeaf && leadsThere(this.find(flagFor(path))) ? [flagFor(path)] : [];
    return isAddressable ? [...new Set([...named, ...own])] : [];
  }

  /** The flag that an unknown one was most likely meant to be. */
  suggest(name: string): string | undefined {
    this.#candidates ??= this.#listCandidates();
    const { long, byLastKey } = this.#candidates;
    const typed = name.replace(/^-+/, "").split(".");
    const siblings = typed.length > 1 ? this.outline.keysAt(typed.slice(0, -1).join(".")) : [];
    const sibling = nearest(typed.at(-1) ?? "", siblings);
    if (sibling !== undefined) return flagFor(typed.with(-1, sibling));
    return nearest(name, long) ?? byLastKey.get(nearest(name, byLastKey) ?? "");
  }

  #listCandidates(): Candidates {
    const named = [...this.#named.keys()].filter((known) => known.startsWith("--"));
    const paths = this.outline.sections.flatMap(leavesOf).map(({ path }) => path);
    return {
      long: new Set([...named, ...paths.map(flagFor)]),
      byLastKey: new Map(paths.map((path) => [path.at(-1) ?? "", flagFor(path)])),
    };
  }
}
