import { type Address, nearestPath, spell } from "../../catalog/spelling.js";
import type { PendingIssue } from "../../errors/issue.js";
import { spelling } from "../../errors/suggest.js";
import { push } from "../../nodes/lists.js";
import { assignment, type Node } from "../../nodes/node.js";
import { idOf } from "../../nodes/path.js";
import { amend, issueAt } from "../../nodes/place.js";
import { UNTYPED } from "../../schema/model.js";
import type { Layer } from "../layer.js";
import type { Beneath } from "../strays.js";
import { isInjected } from "./kubernetes.js";
import { keySpelled, namesIn, prefixedName, SEPARATOR, withSeparator } from "./prefixed-names.js";
import { namesOf, spelledLayer } from "./spelled-layer.js";
import { FILE_SUFFIX, type VariableSet } from "./variable-set.js";

/** A variable that bears the prefix, with the keys that its name spells. */
interface Prefixed {
  readonly variable: string;
  readonly names: readonly string[];
}

/** What the sets above call each key, by the id of its identity. An old name and the new are one variable. */
function aliasesAbove(set: VariableSet, prefix: string, only: RegExp | undefined): Map<string, string[]> {
  const { catalog } = set.settings;
  const found = new Map<string, string[]>();
  for (const variable of catalog.renames ? set.above.flatMap((higher) => namesOf(higher.variables, only)) : []) {
    const name = variable.replace(/_FILE$/, "");
    const key = set.isMapped(name) ? undefined : keySpelled(catalog, namesIn(name, prefix) ?? []);
    const id = key && idOf(catalog.identityOf(key.path));
    if (id) push(found, id, name);
  }
  return found;
}

/** The variables that no `environ` maps, lowest first. */
function unmapped(set: VariableSet, prefix: string, only: RegExp | undefined): Prefixed[] {
  const { variables, settings } = set;
  const isClaimed = (name: string) =>
    name === settings.envvar || set.isMapped(name) || set.isMapped(name.replace(/_FILE$/, ""));
  const found = namesOf(variables, only).flatMap((variable) => {
    const names = namesIn(variable, prefix, variables.isCaseless);
    if (!names || isClaimed(variable) || (variables.isCaseless && isClaimed(variable.toUpperCase()))) return [];
    // `APP_DB__POOL__SIZE` must lie over `APP_DB__POOL`, and item 10 come after item 9.
    return { variable, names, order: variable.replace(/\d+/g, (digits) => digits.padStart(10, "0")) };
  });
  return found.sort((a, b) => (a.order < b.order ? -1 : 1));
}

/** For a variable that sets no key; none if it is there for another reason. */
function unknownIssue({ variable, names }: Prefixed, set: VariableSet, prefix: string): PendingIssue | undefined {
  const { variables, settings } = set;
  const { root } = settings.catalog;
  const own = variables.get(variable) as Node;
  const isAbove = set.above.some((higher) => higher.variables.get(variable));
  if (isAbove || settings.profileVariables.has(variable) || isInjected(variable, own, variables)) return undefined;
  const meant = nearestPath(root, names) ?? nearestPath(root, names.join(SEPARATOR).split(/_(.*)/, 2));
  const advice = meant
    ? `did you mean ${prefixedName(prefix, meant)}?`
    : `write ${withSeparator(prefix)}FIELD${SEPARATOR}KEY, or unset it`;
  const path = names.map((name) => name.toLowerCase());
  return issueAt(own.at, "unknown-key", `the variable sets no known key; ${advice}`, path);
}

/** What the variables set under the catalog as it is now, and those that set nothing. */
function read(set: VariableSet, prefix: string, beneath: Beneath, only: RegExp | undefined) {
  const { variables } = set;
  const { catalog } = set.settings;
  const unknown: Prefixed[] = [];
  const aliases = aliasesAbove(set, prefix, only);

  const aliasesOf = ({ path }: Address) => (aliases.size > 0 ? aliases.get(idOf(catalog.identityOf(path))) : undefined);

  function keyFor(names: readonly string[]): Address | undefined {
    const [first = "", ...rest] = names;
    const key = keySpelled(catalog, names);
    if (key || catalog.root.spell(first)) return key;
    const stray = spelling(first, beneath(catalog.root).all);
    return stray === undefined ? undefined : { path: [stray, ...rest], model: UNTYPED };
  }

  function assignmentFor({ variable, names }: Prefixed): Node[] {
    const last = names.at(-1) ?? "";
    const endsInFile = last.toUpperCase().endsWith(FILE_SUFFIX);
    const direct = keyFor(names);
    const stem = endsInFile ? keyFor(names.with(-1, last.slice(0, -FILE_SUFFIX.length))) : undefined;
    const isDeclared = (key: typeof direct) =>
      key && catalog.keyAt(key.path.slice(0, -1)).names.has(key.path.at(-1) ?? "");
    const isPointer = stem && (!direct || (isDeclared(stem) && !isDeclared(direct)));
    const key = isPointer ? stem : direct;
    if (!key) {
      unknown.push({ variable, names });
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

  return { assignments: unmapped(set, prefix, only).flatMap(assignmentFor), unknown };
}

/** The variables that bear `envPrefix`, each at the path that its name spells. */
export function prefixedLayer(set: VariableSet, prefix: string, beneath: Beneath): Layer {
  let unknown: readonly Prefixed[] = [];
  const layer = spelledLayer(set.settings, beneath, (only) => {
    const found = read(set, prefix, beneath, only);
    if (!only) unknown = found.unknown;
    return found.assignments;
  });
  return {
    ...layer,
    review(review) {
      layer.review?.(review);
      for (const each of unknown) {
        const issue = unknownIssue(each, set, prefix);
        if (issue) review.unknownNames.push(issue);
      }
    },
  };
}
