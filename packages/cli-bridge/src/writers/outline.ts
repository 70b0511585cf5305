import {
  type Definition,
  isPlainObject,
  type Model,
  mapMembers,
  prefixedName,
  tagOf,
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
  /** When it counts at all, in words that follow "if". */
  readonly condition: string | undefined;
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
  readonly condition?: string | undefined;
  readonly isSecret?: boolean;
}

function over(below: unknown, above: unknown): unknown {
  if (above === undefined) return below;
  if (!isPlainObject(below) || !isPlainObject(above)) return above;
  return { ...below, ...mapMembers(above, (value, key) => over(valueAt(below, [key]), value)) };
}

/** For a key that only some objects of a union have: which. */
function presenceInVariants(union: Model, key: string): Pick<Key, "isRequired" | "condition"> | undefined {
  const objects = union.branches.filter(({ type }) => type === "object");
  const owners = objects.filter(({ keys }) => keys.has(key));
  if (owners.length === 0 || owners.length === objects.length) return undefined;
  const tag = tagOf(union);
  const names = owners.flatMap((owner) => owner.member(tag ?? "")?.members ?? []);
  const condition = tag === undefined ? "this alternative is used" : `${tag} is ${names.join(" or ")}`;
  return { isRequired: owners.every(({ required }) => required.has(key)), condition };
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
  const isOptional = !isRequired && preset === undefined;
  const children = keys.map((key) => {
    const child = {
      path: [...path, key],
      model: model.child(key) ?? UNTYPED,
      preset: valueAt(preset, [key]),
      isSecret,
    };
    const presence = presenceInVariants(model, key) ?? {
      isRequired: model.required.has(key),
      condition: isOptional || preset === null ? `${path.join(".")} is given` : start.condition,
    };
    return outline({ ...child, ...presence }, owner, model.type === "any" ? ancestors : [...ancestors, model]);
  });

  const isLeaf = model.keys.size === 0 || children.length === 0;
  const { flags, envPrefix } = owner?.program ?? {};
  return {
    path,
    model,
    description: String(model.keyword("description") ?? ""),
    default: preset,
    isRequired,
    condition: start.condition,
    isSecret,
    flags: [...(flags?.namesOf(path) ?? []), ...(isLeaf && flags?.find(flagFor(path)) ? [flagFor(path)] : [])],
    variables: [
      ...variables.filter((binding) => binding.path.length === inside.length).map(({ name }) => name),
      ...(isLeaf && envPrefix && !variables.some(({ required }) => required) ? [prefixedName(envPrefix, path)] : []),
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
      root: outline(
        {
          path,
          model,
          preset: spec.defaults,
          isRequired: true,
          condition: spec.lazy ? "this part is used" : undefined,
        },
        { program, definition },
      ),
    };
  });
}

/** Whether it takes a value, as against being a section that only its keys fill. */
export const isSettable = (key: Key): boolean =>
  key.children.length === 0 || key.flags.length + key.variables.length > 0;

/** The keys worth a line of their own: those that take a value, and inner sections with a description. */
export function entriesOf(key: Key, isInner = false): Key[] {
  const isListed = isSettable(key) || (isInner && key.description !== "");
  return [...(isListed ? [key] : []), ...key.children.flatMap((child) => entriesOf(child, true))];
}

/** Whether the user must give it. An absent object is filled from its defaults. */
export const needsValue = (key: Key): boolean =>
  key.isRequired &&
  key.default === undefined &&
  key.model.type !== "object" &&
  (key.model.type !== "any" || key.path.length > 1);
