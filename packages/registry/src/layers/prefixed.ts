import type { Catalog } from "../catalog/catalog.js";
import { Definition, type Namespace } from "../catalog/definition.js";
import type { DataFiles } from "../compose/data-files.js";
import type { PendingIssue } from "../errors/issue.js";
import { fold, nearest } from "../errors/suggest.js";
import { UNTYPED } from "../model/model.js";
import { assignment, layers, type Node } from "../nodes/node.js";
import { DEFAULT_PLACE, issueAt } from "../nodes/place.js";
import type { Variables } from "../sources/variables.js";
import { FILE_SUFFIX, variableValue } from "./environ.js";
import type { Layer } from "./layer.js";
import { TreeLayer } from "./tree-layer.js";

const SEPARATOR = "__";

export interface Prefixed {
  readonly prefix: string;
  readonly variables: Variables;
  /** The variable that names files, which may bear the prefix too. */
  readonly envvar: string;
  /** The lower layers, whose unregistered sections a variable may also set. */
  readonly beneath: readonly Layer[];
}

const withSeparator = (prefix: string) => `${prefix.replace(/_+$/, "")}_`;

/** `APP_SERVER__MAX_FILES` for the prefix `APP` and the path `server.maxFiles` */
export function prefixedName(prefix: string, path: readonly string[]): string {
  const words = path.map((key) => key.replace(/(?<=[a-z\d])(?=[A-Z])|-/g, "_").toUpperCase());
  return withSeparator(prefix) + words.join(SEPARATOR);
}

/** The registered path that a variable's names were probably meant to spell. */
function guess(catalog: Catalog, names: readonly string[]): string[] | undefined {
  let level: Namespace | Definition = catalog.root;
  const path: string[] = [];
  for (const name of names) {
    const keys = level instanceof Definition ? catalog.spell(path)?.model.keys : level.members.keys();
    const key = nearest(name, keys ?? []);
    if (key === undefined) return undefined;
    path.push(key);
    if (!(level instanceof Definition)) level = level.members.get(key) as Namespace | Definition;
  }
  return path;
}

/** The variables that bear `envPrefix`, each at the path that its name spells. */
export function prefixedLayer(
  catalog: Catalog,
  dataFiles: DataFiles,
  { prefix, variables, envvar, beneath }: Prefixed,
): Layer {
  const start = withSeparator(prefix);
  const namesIn = (variable: string) => variable.slice(start.length).toLowerCase().split(SEPARATOR);
  let unknownNames: PendingIssue[] = [];

  function unregistered([first = "", ...rest]: readonly string[]) {
    const sections = beneath.flatMap((layer) => [...layer.keysIn(catalog.root).keys()]);
    const key = sections.find((section) => fold(section) === fold(first) && !catalog.root.members.has(section));
    return key === undefined ? undefined : { path: [key, ...rest], model: UNTYPED };
  }

  function assignmentFor(variable: string): Node[] {
    const stem = variable.endsWith(FILE_SUFFIX) ? variable.slice(0, -FILE_SUFFIX.length) : undefined;
    const names = namesIn(variable);
    const own = variables.get(variable) as Node;
    const direct = catalog.spell(names) ?? unregistered(names);
    const target = direct ?? (stem === undefined ? undefined : catalog.spell(namesIn(stem)));
    if (!target) {
      const meant = guess(catalog, names) ?? guess(catalog, variable.slice(start.length).split(/_(.*)/, 2));
      const advice = meant
        ? `did you mean ${prefixedName(prefix, meant)}?`
        : `write ${start}FIELD${SEPARATOR}KEY, or unset it`;
      unknownNames.push(issueAt(own.at, "unknown-key", `the variable sets no known key; ${advice}`, names.join(".")));
      return [];
    }
    const name = direct ? variable : (stem as string);
    const value = variableValue(name, variables.get(name), direct ? undefined : own, target.model, dataFiles.reader);
    return value ? [assignment(target.path, value, true)] : [];
  }

  const isClaimed = (name: string) =>
    name === envvar || catalog.variableNames.has(name) || catalog.variableNames.has(name.replace(/_FILE$/, ""));
  const tree = new TreeLayer(catalog, dataFiles, () => {
    unknownNames = [];
    // Sorted, so that `APP_DB__POOL__SIZE` lies over `APP_DB__POOL`, and item 10 comes after item 9.
    const names = [...variables.keys()].filter((name) => name.startsWith(start) && !isClaimed(name));
    const key = (name: string) => name.replace(/\d+/g, (digits) => digits.padStart(10, "0"));
    names.sort((a, b) => (key(a) < key(b) ? -1 : 1));
    return layers(DEFAULT_PLACE, names.flatMap(assignmentFor));
  });
  return {
    nodesAt: (address) => tree.nodesAt(address),
    keysIn: (namespace) => tree.keysIn(namespace),
    review(review) {
      tree.review(review);
      review.unknownNames.push(...unknownNames);
    },
  };
}
