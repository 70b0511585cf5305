import { setterIndex } from "../../catalog/setters.js";
import { nearestPath, spell } from "../../catalog/spelling.js";
import { fold, nearest, spelling } from "../../errors/suggest.js";
import { assignment, layers, type Node } from "../../nodes/node.js";
import { amend, DEFAULT_PLACE, issueAt } from "../../nodes/place.js";
import type { SecretFile } from "../../read/sources/secrets.js";
import type { Variables } from "../../read/sources/variables.js";
import type { LayerSettings } from "../layer.js";
import type { Beneath } from "../strays.js";
import { keySpelled, namesIn, SEPARATOR, withSeparator } from "./prefixed-names.js";
import { keysFitting } from "./unprefixed-names.js";

/** Docker and Kubernetes name secrets in small letters, and often with dashes. */
const asVariable = (name: string) => name.replace(/[-./]/g, "_").toUpperCase();

/** Whether one name is a slip for the other. `MQ_PASSWORD` is none for `DB_PASSWORD`: a whole word differs. */
function isSlipFor(name: string, variable: string): boolean {
  if (nearest(name, [variable]) === undefined) return false;
  const [own, theirs] = [name.split("_"), variable.split("_")];
  const apart = (words: string[], others: string[]) => words.filter((word) => !others.includes(word)).join("");
  return fold(name) === fold(variable) || nearest(apart(own, theirs), [apart(theirs, own)]) !== undefined;
}

/** What is not text, or is too large for it: a key store, say. */
const isBinary = (node: Node) =>
  node.kind === "invalid" && node.issues.some(({ code }) => code === "encoding" || code === "limit");

const pathOf = (name: string) => name.split(/[./]/);

/** What the names of the files mean under one version of the catalog. */
interface Meanings {
  readonly version: number;
  /** The variables that libraries and the application map. */
  readonly mapped: ReadonlySet<string>;
  /** The same, by what `asVariable` makes of them. */
  readonly bySpelling: ReadonlyMap<string, string>;
  /** For each file that stands for a variable, that variable. */
  readonly variables: ReadonlyMap<string, string>;
  /** For each of those variables, the first such file. */
  readonly files: ReadonlyMap<string, string>;
}

/** A directory of secrets. Each file's name is that of a variable, or the path of a key. */
export class SecretFiles implements Variables {
  readonly #files: ReadonlyMap<string, SecretFile>;
  readonly #settings: LayerSettings;
  #known: Meanings | undefined;

  constructor(files: ReadonlyMap<string, SecretFile>, settings: LayerSettings) {
    this.#files = files;
    this.#settings = settings;
  }

  keys(): Iterable<string> {
    return this.#meanings.files.keys();
  }

  get(variable: string): Node | undefined {
    const exact = this.#files.get(variable) ?? this.#files.get(variable.toLowerCase());
    const file = exact ?? this.#files.get(this.#meanings.files.get(variable) ?? "");
    return file?.isOutOfReach ? undefined : file?.read();
  }

  /** Each file as the variable that it would be, for a library that is not defined here. */
  asVariables(): [string, Node][] {
    const names = [...this.#files].filter(([name, { isOutOfReach }]) => !isOutOfReach && !/[./]/.test(name));
    const own = [...this.keys()].map((variable): [string, Node] => [variable, this.get(variable) as Node]);
    return [...names.map(([name, file]): [string, Node] => [asVariable(name), file.read()]), ...own];
  }

  /** The files that are named by a path. */
  byPath(beneath: Beneath): Node {
    const { catalog } = this.#settings;
    const nodes = [...this.#files].flatMap(([name, file]) => {
      if (file.isOutOfReach) return this.#unreachable(name, file);
      const [path, isVariable] = [pathOf(name), this.#meanings.variables.has(name)];
      const key = isVariable ? undefined : spell(catalog, path);
      if (!key) this.#warnOfNearMiss(name, file);
      // Other programs keep theirs in subdirectories.
      const isForeign = name.includes("/") && !key && spelling(path[0] ?? "", beneath(catalog.root).all) === undefined;
      if (isVariable) return /^[^/]*[-.][^/]*$|^[^A-Z/]*__[^/]*$/.test(name) ? this.#unlisted(path, file.read()) : [];
      if (isForeign) return [];
      const isAskedFor = key !== undefined && key.model.type !== "any";
      return isAskedFor || !isBinary(file.read()) ? assignment(path, this.#inLayer(file.read())) : [];
    });
    return layers(DEFAULT_PLACE, nodes);
  }

  /** An issue of the whole source, if the name leads to a key. Otherwise the program would run on a default secret. */
  #unreachable(name: string, file: SecretFile): Node[] {
    const { catalog, envPrefix } = this.#settings;
    const [node, variable] = [file.read(), asVariable(name)];
    const namespace = catalog.keyAt(pathOf(name));
    const key = spell(catalog, pathOf(name)) ?? keySpelled(catalog, namesIn(variable, envPrefix ?? "") ?? []);
    const isMapped = [...this.#meanings.mapped].some((each) => `${asVariable(each)}_`.startsWith(`${variable}_`));
    if (node.kind !== "invalid" || !(key || isMapped || namespace.isNamespace || this.#isUnprefixed(variable)))
      return [];
    return [{ ...node, issues: node.issues.map((issue) => ({ ...issue, keys: key?.path })) }];
  }

  #inLayer(node: Node): Node {
    return { ...node, at: amend(node.at, { layer: this }) };
  }

  /** A name such as `db-password` is a top-level key too, to which files may refer. */
  #unlisted(path: readonly string[], node: Node): Node[] {
    if (this.#settings.catalog.root.spell(path[0] ?? "") !== undefined) return [];
    return [assignment(path, { ...node, at: { from: { ...node.at.from, isUnlisted: true } } })];
  }

  get #meanings(): Meanings {
    const { catalog, environ } = this.#settings;
    if (this.#known?.version === catalog.version) return this.#known;
    const mapped = new Set([...setterIndex(catalog).paths.keys(), ...Object.keys(environ)]);
    const bySpelling = new Map([...mapped].reverse().map((name) => [asVariable(name), name]));
    const [variables, files] = [new Map<string, string>(), new Map<string, string>()];
    for (const [name, { isOutOfReach }] of this.#files) {
      if (isOutOfReach) continue;
      const variable = mapped.has(name) ? name : this.#variableFor(name, bySpelling);
      if (variable === undefined) continue;
      variables.set(name, variable);
      files.set(variable, files.get(variable) ?? name);
    }
    this.#known = { version: catalog.version, mapped, bySpelling, variables, files };
    return this.#known;
  }

  /** The variable that a file stands for. A name that is a key's path stands for none. */
  #variableFor(name: string, mapped: ReadonlyMap<string, string>): string | undefined {
    const { catalog, envPrefix } = this.#settings;
    if (/^[A-Z][A-Z\d_]*$/.test(name)) return name;
    if (/[./]/.test(name) && spell(catalog, pathOf(name))) return undefined;
    const variable = asVariable(name);
    const own = mapped.get(variable);
    if (own !== undefined) return own;
    if (/[-_]/.test(name) && this.#isUnprefixed(variable)) return variable;
    if (!envPrefix) return undefined;
    const names = namesIn(variable, envPrefix, true);
    return names && keySpelled(catalog, names) ? withSeparator(envPrefix) + names.join(SEPARATOR) : undefined;
  }

  #isUnprefixed(variable: string): boolean {
    const { catalog, unprefixedEnv } = this.#settings;
    return unprefixedEnv && keysFitting(catalog, variable).some(({ length }) => length > 1);
  }

  /** Whether the file is used, or else reported where it fails, as a prefixed name or a path into a section is. */
  #isAccountedFor(name: string): boolean {
    const { catalog, envPrefix } = this.#settings;
    const { mapped, variables } = this.#meanings;
    const variable = variables.get(name);
    if (variable === undefined) return !name.includes("/") && catalog.root.spell(pathOf(name)[0] ?? "") !== undefined;
    const isMapped = mapped.has(variable) || mapped.has(variable.replace(/_FILE$/, ""));
    return (
      isMapped ||
      this.#isUnprefixed(variable) ||
      (envPrefix !== undefined && namesIn(variable, envPrefix) !== undefined)
    );
  }

  /** The variable or the path that a name was probably meant to be. */
  #meantBy(name: string): string | undefined {
    const { catalog, envPrefix } = this.#settings;
    const spelled = asVariable(name);
    const { mapped, bySpelling } = this.#meanings;
    const isNearOne = nearest(spelled, bySpelling) !== undefined;
    const variable = isNearOne ? [...mapped].find((each) => isSlipFor(spelled, asVariable(each))) : undefined;
    const bare = (envPrefix && namesIn(spelled, envPrefix, true)?.join(".")) || name;
    const paths = [bare.split(/[./]|__/), bare.split(/[-_](.*)/, 2)].filter(({ length }) => length > 1);
    return variable ?? paths.map((path) => nearestPath(catalog.root, path)?.join(".")).find(Boolean);
  }

  #warnOfNearMiss(name: string, { at }: SecretFile): void {
    if (this.#isAccountedFor(name)) return;
    const meant = this.#meantBy(name.replace(/\.(?:txt|secret)$/i, ""));
    if (meant === undefined || this.get(meant)) return;
    this.#settings.warn(
      issueAt(at, "unknown-key", `the secret file sets no known key; did you mean ${meant}?`, [name]),
    );
  }
}
