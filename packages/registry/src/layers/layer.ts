import type { Catalog } from "../catalog/catalog.js";
import { type Namespace, Section } from "../catalog/section.js";
import { longForm } from "../catalog/setter.js";
import type { Variable } from "../catalog/spec.js";
import type { PendingIssue } from "../errors/issue.js";
import { flatten, type Node } from "../nodes/node.js";
import { splitPath } from "../nodes/path.js";
import type { DataFiles } from "../read/compose/data-files.js";
import type { Model } from "../schema/model.js";

/** What is wrong with a layer as a whole, apart from any one section. */
export interface Review {
  readonly issues: PendingIssue[];
  /** Names that fit nothing. They draw a warning, or under `strict` an error. */
  readonly unknownNames: PendingIssue[];
}

/** One step of precedence, such as a file or the flags. It answers by section, so a library defined later is served too. */
export interface Layer {
  /** What it says of a section, lowest first. The model tells which strings name files. */
  nodesAt(section: Section, model: Model): readonly Node[];
  /** The keys of a namespace that it may speak of, with their nodes if it has them at hand. */
  keysIn(namespace: Namespace): ReadonlyMap<string, readonly Node[] | Namespace | Section>;
  review?(review: Review): void;
}

/** What all layers of one load are made with. */
export interface LayerSettings {
  readonly catalog: Catalog;
  readonly dataFiles: DataFiles;
  readonly envvar: string;
  readonly envPrefix: string | undefined;
  /** The application's own variables, with paths from the root. */
  readonly environ: Readonly<Record<string, string | Variable>>;
  warn(issue: PendingIssue): void;
}

/** Whether a library or the application maps a variable to a secret. It is then one wherever else it is used. */
export function setsSecret(name: string, { catalog, environ }: LayerSettings): boolean {
  const target = Object.hasOwn(environ, name) ? environ[name] : undefined;
  const key = target === undefined ? undefined : catalog.spell(splitPath(longForm(name, target).path));
  const section = key && catalog.memberAt(key.path);
  const isOwnSecret = key && section instanceof Section && section.isMarked(section.newestName(key.path), "writeOnly");
  return isOwnSecret || catalog.variables.get(name) === true;
}

/** The keys of a namespace that no library has defined. One that is `unlisted` can be read, but is in no output. */
export type Strays = ReadonlyMap<string, "mapping" | "value" | "unlisted">;

/** The strays of all that lies beneath a layer. */
export type Beneath = (namespace: Namespace) => Strays;

const NO_STRAYS: Strays = new Map();

export function holdsMapping(stack: readonly Node[] | undefined): boolean {
  return flatten(stack ?? []).some(({ kind }) => kind === "mapping" || kind === "assignment");
}

/** The strays of some layers, added to those `below`; the same map if they add none. */
export function straysOf(layers: readonly Layer[], namespace: Namespace, below = NO_STRAYS): Strays {
  let strays: Map<string, "mapping" | "value" | "unlisted"> | undefined;
  for (const layer of layers) {
    for (const [key, stack] of layer.keysIn(namespace)) {
      if (namespace.members.has(key) || !Array.isArray(stack)) continue;
      const known = (strays ?? below).get(key);
      const isUnlisted = known !== "value" && stack.every(({ at }: Node) => at.from.isUnlisted);
      const kind = known === "mapping" ? known : isUnlisted ? "unlisted" : holdsMapping(stack) ? "mapping" : "value";
      if (kind === known) continue;
      strays ??= new Map(below);
      strays.set(key, kind);
    }
  }
  return strays ?? below;
}
