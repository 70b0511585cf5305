import type { Catalog } from "../catalog/catalog.js";
import type { Setter } from "../catalog/setter.js";
import type { PendingIssue } from "../errors/issue.js";
import { spelling } from "../errors/suggest.js";
import { assignment, layers, type Node } from "../nodes/node.js";
import { DEFAULT_PLACE, issueAt } from "../nodes/place.js";
import { UNTYPED } from "../schema/model.js";
import { isInjected } from "./kubernetes.js";
import type { Beneath, Layer } from "./layer.js";
import { TreeLayer } from "./tree-layer.js";
import { FILE_SUFFIX, type VariableSet } from "./variable-set.js";

export const SEPARATOR = "__";

export const withSeparator = (prefix: string): string => `${prefix.replace(/_+$/, "")}_`;

/** `APP_SERVER__MAX_FILES` for the prefix `APP` and the path `server.maxFiles` */
export function prefixedName(prefix: string, path: readonly string[]): string {
  const words = path.map((key) => key.replace(/(?<=[a-z\d])(?=[A-Z])|-/g, "_").toUpperCase());
  return withSeparator(prefix) + words.join(SEPARATOR);
}

/** The keys that a variable's name spells, if it bears the prefix. */
export function namesIn(variable: string, prefix: string, isCaseless = false): string[] | undefined {
  const start = withSeparator(prefix);
  const own = variable.slice(0, start.length);
  const bearsIt = isCaseless ? own.toUpperCase() === start.toUpperCase() : own === start;
  return bearsIt ? variable.slice(start.length).split(SEPARATOR) : undefined;
}

/** The key of a defined section that the names spell. A pattern of keys may want small letters. */
export function keySpelled(catalog: Catalog, names: readonly string[]): Pick<Setter, "path" | "model"> | undefined {
  return catalog.spell(names) ?? catalog.spell(names.map((name) => name.toLowerCase()));
}

/** The variables that bear `envPrefix`, each at the path that its name spells. */
export function prefixedLayer(set: VariableSet, prefix: string, beneath: Beneath): Layer {
  const { variables, settings } = set;
  const { catalog, envvar } = settings;
  let unknownNames: PendingIssue[] = [];

  function keyFor(names: readonly string[]): Pick<Setter, "path" | "model"> | undefined {
    const [first = "", ...rest] = names;
    const stray = () => (catalog.root.spell(first) ? undefined : spelling(first, beneath(catalog.root)));
    const key = keySpelled(catalog, names) ?? stray();
    return typeof key === "string" ? { path: [key, ...rest], model: UNTYPED } : key;
  }

  function reportUnknown(variable: string, names: readonly string[]): void {
    const own = variables.get(variable) as Node;
    if (isInjected(variable, own, variables) || set.above.some((higher) => higher.variables.get(variable))) return;
    const meant = catalog.nearest(names) ?? catalog.nearest(names.join(SEPARATOR).split(/_(.*)/, 2));
    const advice = meant
      ? `did you mean ${prefixedName(prefix, meant)}?`
      : `write ${withSeparator(prefix)}FIELD${SEPARATOR}KEY, or unset it`;
    const path = names.map((name) => name.toLowerCase());
    unknownNames.push(issueAt(own.at, "unknown-key", `the variable sets no known key; ${advice}`, path));
  }

  function assignmentFor(variable: string, names: readonly string[]): Node[] {
    const last = names.at(-1) ?? "";
    const endsInFile = last.toUpperCase().endsWith(FILE_SUFFIX);
    const direct = keyFor(names);
    const stem = endsInFile ? keyFor(names.with(-1, last.slice(0, -FILE_SUFFIX.length))) : undefined;
    const isDeclared = (key: typeof direct) =>
      key && catalog.keysAt(key.path.slice(0, -1)).includes(key.path.at(-1) ?? "");
    const isPointer = stem && (!direct || (isDeclared(stem) && !isDeclared(direct)));
    const key = isPointer ? stem : direct;
    if (!key) {
      reportUnknown(variable, names);
      return [];
    }
    const name = isPointer ? variable.slice(0, -FILE_SUFFIX.length) : variable;
    // A blank `NAME_FILE` says nothing, and `NAME` has its own turn.
    const own = variables.get(variable);
    if (isPointer && own?.kind === "scalar" && own.text === "") return [];
    let value = set.valueFor({ ...key, name }, isPointer === true);
    // Whether a record has the key without `_FILE` shows only when the layers merge.
    if (value && stem && !isPointer && !isDeclared(direct)) {
      const asFile = () => set.valueFor({ ...stem, name: variable.slice(0, -FILE_SUFFIX.length) }, true);
      value = { ...value, at: { ...value.at, from: { ...value.at.from, asFile } } };
    }
    // An open object may have a key that the name spells more closely than the declared one.
    const isOpen = !isPointer && key.path.length === names.length && catalog.spell(key.path.slice(0, -1))?.model.rest;
    return value ? [assignment(isOpen ? key.path.with(-1, last) : key.path, value, true)] : [];
  }

  function assignments(): Node[] {
    const isClaimed = (name: string) =>
      name === envvar || set.isMapped(name) || set.isMapped(name.replace(/_FILE$/, ""));
    const found = [...variables.keys()].flatMap((variable) => {
      const names = namesIn(variable, prefix, variables.isCaseless);
      if (!names || isClaimed(variable) || (variables.isCaseless && isClaimed(variable.toUpperCase()))) return [];
      // `APP_DB__POOL__SIZE` must lie over `APP_DB__POOL`, and item 10 come after item 9.
      return { variable, names, order: variable.replace(/\d+/g, (digits) => digits.padStart(10, "0")) };
    });
    unknownNames = [];
    return found
      .sort((a, b) => (a.order < b.order ? -1 : 1))
      .flatMap((each) => assignmentFor(each.variable, each.names));
  }

  const tree = new TreeLayer(settings, beneath, () => layers(DEFAULT_PLACE, assignments()));
  return {
    nodesAt: (section, model) => tree.nodesAt(section, model),
    keysIn: (namespace) => tree.keysIn(namespace),
    review(review) {
      tree.review(review);
      review.unknownNames.push(...unknownNames);
    },
  };
}
