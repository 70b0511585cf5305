import { type Address, nearestPath, spell } from "../../catalog/spelling.js";
import type { PendingIssue } from "../../errors/issue.js";
import { spelling } from "../../errors/suggest.js";
import { push } from "../../nodes/lists.js";
import { assignment, layers, type Node } from "../../nodes/node.js";
import { idOf } from "../../nodes/path.js";
import { amend, DEFAULT_PLACE, issueAt } from "../../nodes/place.js";
import { UNTYPED } from "../../schema/model.js";
import type { Beneath, Layer } from "../layer.js";
import { TreeLayer } from "../tree-layer.js";
import { isInjected } from "./kubernetes.js";
import { keySpelled, namesIn, prefixedName, SEPARATOR, withSeparator } from "./prefixed-names.js";
import { FILE_SUFFIX, type VariableSet } from "./variable-set.js";

/** The variables that bear `envPrefix`, each at the path that its name spells. */
export function prefixedLayer(set: VariableSet, prefix: string, beneath: Beneath): Layer {
  const { variables, settings } = set;
  const { catalog, envvar } = settings;
  let unknownNames: PendingIssue[] = [];
  /** What the sets above call each key, by the id of its identity. An old name and the new are one variable. */
  let aliases = new Map<string, string[]>();

  function aliasesAbove(): Map<string, string[]> {
    const found = new Map<string, string[]>();
    for (const variable of catalog.renames ? set.above.flatMap((higher) => [...higher.variables.keys()]) : []) {
      const name = variable.replace(/_FILE$/, "");
      const key = set.isMapped(name) ? undefined : keySpelled(catalog, namesIn(name, prefix) ?? []);
      const id = key && idOf(catalog.identityOf(key.path));
      if (id) push(found, id, name);
    }
    return found;
  }

  const aliasesOf = ({ path }: Address) => (aliases.size > 0 ? aliases.get(idOf(catalog.identityOf(path))) : undefined);

  function keyFor(names: readonly string[]): Address | undefined {
    const [first = "", ...rest] = names;
    const stray = () => (catalog.root.spell(first) ? undefined : spelling(first, beneath(catalog.root)));
    const key = keySpelled(catalog, names) ?? stray();
    return typeof key === "string" ? { path: [key, ...rest], model: UNTYPED } : key;
  }

  function reportUnknown(variable: string, names: readonly string[]): void {
    const own = variables.get(variable) as Node;
    if (
      settings.profileVariables.has(variable) ||
      isInjected(variable, own, variables) ||
      set.above.some((higher) => higher.variables.get(variable))
    )
      return;
    const meant =
      nearestPath(catalog.root, names) ?? nearestPath(catalog.root, names.join(SEPARATOR).split(/_(.*)/, 2));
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
      key && catalog.keyAt(key.path.slice(0, -1)).names.has(key.path.at(-1) ?? "");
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
    let value = set.valueFor({ name, ...key }, isPointer === true, aliasesOf(key));
    // Whether a record has the key without `_FILE` shows only when the layers merge.
    if (value && stem && !isPointer && !isDeclared(direct)) {
      const asFile = () => set.valueFor({ ...stem, name: variable.slice(0, -FILE_SUFFIX.length) }, true);
      value = { ...value, at: amend(value.at, { asFile }) };
    }
    // An open object may have a key that the name spells more closely than the declared one.
    const isOpen = !isPointer && key.path.length === names.length && spell(catalog, key.path.slice(0, -1))?.model.rest;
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
    aliases = aliasesAbove();
    return found
      .sort((a, b) => (a.order < b.order ? -1 : 1))
      .flatMap((each) => assignmentFor(each.variable, each.names));
  }

  const tree = new TreeLayer(settings, beneath, () => layers(DEFAULT_PLACE, assignments()));
  return {
    nodesAt: (path) => tree.nodesAt(path),
    keysIn: (path) => tree.keysIn(path),
    review(review) {
      tree.review(review);
      review.unknownNames.push(...unknownNames);
    },
  };
}
