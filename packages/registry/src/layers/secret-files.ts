import { nearest, spelling } from "../errors/suggest.js";
import { assignment, layers, type Node } from "../nodes/node.js";
import { DEFAULT_PLACE, issueAt } from "../nodes/place.js";
import type { SecretFile, Variables } from "../sources/variables.js";
import type { Beneath, LayerSettings } from "./layer.js";
import { keySpelled, namesIn } from "./prefixed.js";

/** Docker and Kubernetes name secrets in small letters, and often with dashes. */
const asVariable = (name: string) => name.replace(/[-./]/g, "_").toUpperCase();

/** A directory of secrets. Each file's name is that of a variable, or the path of a key. */
export class SecretFiles implements Variables {
  readonly #files: ReadonlyMap<string, SecretFile>;
  readonly #settings: LayerSettings;

  constructor(files: ReadonlyMap<string, SecretFile>, settings: LayerSettings) {
    this.#files = files;
    this.#settings = settings;
  }

  keys(): string[] {
    return [...new Set([...this.#files.keys()].flatMap((name) => this.#variableFor(name) ?? []))];
  }

  get(variable: string): Node | undefined {
    const spelled = () => [...this.#files.keys()].find((name) => this.#variableFor(name) === variable);
    const name = [variable, variable.toLowerCase()].find((each) => this.#files.has(each)) ?? spelled();
    return name === undefined ? undefined : this.#files.get(name)?.read();
  }

  /** The files that are named by a path. */
  byPath(beneath: Beneath): Node {
    const { catalog } = this.#settings;
    const nodes = [...this.#files].flatMap(([name, file]) => {
      const variable = this.#variableFor(name);
      const path = name.split(/[./]/);
      const key = variable === undefined ? catalog.spell(path) : undefined;
      if (!key) this.#warnOfNearMiss(name, variable, file);
      if (variable !== undefined) return [];
      // Other programs keep theirs in subdirectories, and a key store is no text. Neither counts unless it is asked for.
      if (name.includes("/") && !key && spelling(path[0] ?? "", beneath(catalog.root)) === undefined) return [];
      const node = file.read();
      const isBinary = node.kind === "invalid" && node.issues[0]?.code === "encoding";
      return isBinary && (key?.model.type ?? "any") === "any" ? [] : assignment(path, node);
    });
    return layers(DEFAULT_PLACE, nodes);
  }

  get #mapped(): string[] {
    return [...this.#settings.catalog.variables.keys(), ...Object.keys(this.#settings.environ)];
  }

  /** The variable that a file stands for. A name that is a key's path stands for none. */
  #variableFor(name: string): string | undefined {
    const { catalog, envPrefix } = this.#settings;
    const mapped = this.#mapped;
    if (/^[A-Z][A-Z\d_]*$/.test(name) || mapped.includes(name)) return name;
    if (/[./]/.test(name) && catalog.spell(name.split(/[./]/))) return undefined;
    const variable = asVariable(name);
    const names = envPrefix ? namesIn(variable, envPrefix, true) : undefined;
    const isPrefixed = names !== undefined && keySpelled(catalog, names) !== undefined;
    const prefixed = isPrefixed ? `${envPrefix?.replace(/_+$/, "")}_${names.join("__")}` : undefined;
    return mapped.find((each) => asVariable(each) === variable) ?? prefixed;
  }

  #warnOfNearMiss(name: string, variable: string | undefined, { at }: SecretFile): void {
    const { catalog, envPrefix, warn } = this.#settings;
    const mapped = this.#mapped;
    // A prefixed name, and a path into a defined section, are reported where they fail.
    const isReported =
      variable === undefined
        ? !name.includes("/") && catalog.root.spell(name.split(".")[0] ?? "")
        : envPrefix && namesIn(variable, envPrefix);
    if (isReported || mapped.includes(variable?.replace(/_FILE$/, "") ?? "") || mapped.includes(variable ?? "")) return;
    const bare = (envPrefix && namesIn(asVariable(name), envPrefix, true)?.join(".")) || name;
    const path = [bare.split(/[./]|__/), bare.split(/[-_](.*)/, 2)].map(
      (names) => names.length > 1 && catalog.nearest(names),
    );
    const meant = nearest(asVariable(name), mapped) ?? (path.find(Boolean) || undefined)?.join(".");
    if (meant !== undefined && !this.get(meant))
      warn(issueAt(at, "unknown-key", `the secret file sets no known key; did you mean ${meant}?`, name));
  }
}
