import {
  type Definition,
  inlineYaml,
  isContainer,
  isPlainObject,
  MASK,
  type Model,
  mapMembers,
  prefixedName,
  UNTYPED,
  valueAt,
} from "@cotree/registry/internal";
import { type Flags, flagFor } from "../argv/flags.js";

const DEEPEST = 8;

/** What documents are written about. */
export interface Program {
  readonly flags: Flags;
  readonly name?: string | undefined;
  readonly description?: string | undefined;
  readonly envvar?: string | undefined;
  readonly envPrefix?: string | undefined;
}

/** A key, with all that the models and the program say of it. */
export interface Key {
  readonly path: readonly string[];
  readonly model: Model;
  readonly description: string;
  /** After the defaults of its parents and of its library. Not masked. */
  readonly default: unknown;
  /** Its parent must have it, by a default or from the user. */
  readonly isRequired: boolean;
  readonly isSecret: boolean;
  readonly flags: readonly string[];
  readonly variables: readonly string[];
  readonly children: readonly Key[];
}

interface Start {
  readonly path: readonly string[];
  readonly model: Model;
  readonly preset?: unknown;
  readonly isRequired: boolean;
  readonly isSecret?: boolean;
}

function over(below: unknown, above: unknown): unknown {
  if (above === undefined) return below;
  if (!isPlainObject(below) || !isPlainObject(above)) return above;
  return { ...below, ...mapMembers(above, (value, key) => over(valueAt(below, [key]), value)) };
}

/** The keys below a model. With no `owner`, as in the item of a list, no flag or variable reaches them. */
export function outline(
  start: Start,
  owner?: { program: Program; definition: Definition },
  ancestors: readonly Model[] = [],
): Key {
  const { path, model, isRequired } = start;
  const preset = over(model.default, start.preset);
  const isSecret = start.isSecret === true || model.isSecret;
  const inside = path.slice(owner?.definition.path.length);
  const leadsOn = (binding: { path: readonly string[] }) => inside.every((key, index) => binding.path[index] === key);
  const variables = owner?.definition.variables.filter(leadsOn) ?? [];
  // A variable or a flag may name a key that only a record or an untyped slice has.
  const bound = [...variables, ...(owner?.definition.flags.filter(leadsOn) ?? [])].flatMap(
    (binding) => binding.path[inside.length] ?? [],
  );
  const keys = ancestors.includes(model) || ancestors.length >= DEEPEST ? [] : [...new Set([...model.keys, ...bound])];
  const children = keys.map((key) => {
    const child = {
      model: model.child(key) ?? UNTYPED,
      preset: valueAt(preset, [key]),
      isRequired: model.required.has(key),
    };
    return outline(
      { ...child, path: [...path, key], isSecret },
      owner,
      model.type === "any" ? ancestors : [...ancestors, model],
    );
  });

  const isLeaf = model.keys.size === 0 || children.length === 0;
  const { flags, envPrefix } = owner?.program ?? {};
  return {
    path,
    model,
    description: String(model.keyword("description") ?? ""),
    default: preset,
    isRequired,
    isSecret,
    flags: [...(flags?.namesOf(path) ?? []), ...(isLeaf && flags?.find(flagFor(path)) ? [flagFor(path)] : [])],
    variables: [
      ...variables.filter((binding) => binding.path.length === inside.length).map(({ name }) => name),
      ...(isLeaf && envPrefix ? [prefixedName(envPrefix, path)] : []),
    ],
    children,
  };
}

/** The outline of each library, in the order of definition. */
export function libraries(program: Program): { readonly definition: Definition; readonly root: Key }[] {
  return [...program.flags.catalog.definitions.values()].map((definition) => {
    const { path, model, spec } = definition;
    return {
      definition,
      root: outline({ path, model, preset: spec.defaults, isRequired: true }, { program, definition }),
    };
  });
}

/** The keys worth a line of their own: those with a value, and sections that a flag or a variable sets whole. */
export function entriesOf(key: Key): Key[] {
  const isListed = key.children.length === 0 || key.flags.length > 0 || key.variables.length > 0;
  return [...(isListed ? [key] : []), ...key.children.flatMap(entriesOf)];
}

/** Whether the user must give it. An absent object is filled from its defaults. */
export const needsValue = (key: Key): boolean =>
  key.isRequired &&
  key.default === undefined &&
  key.model.type !== "object" &&
  (key.model.type !== "any" || key.path.length > 1);

export function masked(value: unknown, model: Model | undefined): unknown {
  if (model?.isSecret) return MASK;
  return isContainer(value) ? mapMembers(value, (member, key) => masked(member, model?.child(key))) : value;
}

/** The default on one line, with secrets masked. */
export function defaultText({ default: value, model, isSecret }: Key): string | undefined {
  if (value === undefined) return undefined;
  return isSecret ? MASK : inlineYaml(masked(value, model));
}

const TYPE_NAMES: Record<string, string> = { any: "any", bigint: "integer", "byte-size": "size", opaque: "code" };

/** `integer`, `debug|info|warn`, `list of string` */
export function typeText(model: Model, depth = 0): string {
  const of = (inner: Model | undefined) =>
    inner && inner.type !== "any" && depth < 2 ? ` of ${typeText(inner, depth + 1)}` : "";
  const names = model.branches.flatMap((branch) => {
    if (branch.type === "enum") return branch.isSecret ? "string" : branch.members.map(inlineYaml);
    if (branch.type === "array")
      return branch.positions > 0 ? `list of ${branch.positions}` : `list${of(branch.item())}`;
    if (branch.type === "object") return branch.keys.size > 0 ? "object" : `map${of(branch.rest)}`;
    return TYPE_NAMES[branch.type] ?? branch.type;
  });
  return [...new Set(names)].join(" | ");
}
