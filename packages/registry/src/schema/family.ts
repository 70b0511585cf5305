import { configError } from "../errors/config-error.js";
import { MAX_DEPTH } from "../errors/limits.js";
import type { Model } from "./model.js";
import { type Conjunction, conjoin, NONE, type Schema, type Subschema } from "./schema.js";

/** Choices multiply. Those that would take a union past this many branches are left to the checker. */
const MOST_BRANCHES = 256;

const postponed = new WeakMap<object, Schema>();

/** A choice as a condition: the walker looks at its alternatives only for a value that fits none of them as it is. */
function postpone(anyOf: readonly Subschema[]): Schema {
  // A copy, as the list itself counts as a choice that is already made.
  if (!postponed.has(anyOf)) postponed.set(anyOf, { if: { anyOf }, else: { anyOf: [...anyOf] } });
  return postponed.get(anyOf) as Schema;
}

type Create = (family: Family, parts: readonly Schema[], branches?: readonly Model[]) => Model;

/** The models made from one root schema. Equal models are one object, which is what ties a recursive one shut. */
export class Family {
  #ids: Map<unknown, number> | undefined;
  readonly #models = new Map<unknown, Model>();

  constructor(readonly create: Create) {}

  one(schema: Subschema): Model {
    return this.#models.get(schema) ?? this.#keep(schema, this.#from(conjoin([schema])));
  }

  /** The model of values that all the schemas take. */
  all(schemas: readonly Subschema[]): Model {
    if (schemas.length === 1) return this.one(schemas[0] as Subschema);
    const key = this.#keyOf(schemas, "&");
    return this.#models.get(key) ?? this.#keep(key, this.#from(conjoin(schemas)));
  }

  /** The same, where the choices of `chosen` are already made. */
  within(chosen: readonly Schema[], schemas: readonly Subschema[]): Model {
    const key = `${this.#keyOf(chosen, "&")}+${this.#keyOf(schemas, "&")}`;
    const known = this.#models.get(key);
    if (known) return known;
    const { parts, choices } = conjoin(schemas);
    const isOpen = (choice: unknown) => !chosen.some(({ anyOf, oneOf }) => anyOf === choice || oneOf === choice);
    return this.#keep(key, this.#from({ parts: [...new Set([...parts, ...chosen])], choices: choices.filter(isOpen) }));
  }

  /** The model of values that any of the candidates takes. */
  oneOf(candidates: readonly (Model | undefined)[]): Model | undefined {
    const models = [...new Set(candidates)].filter((model) => model !== undefined);
    if (models.length < 2) return models[0];
    const key = `|${this.#keyOf(models, "|")}`;
    const branches = () => [...new Set(models.flatMap((model) => model.branches))];
    return this.#models.get(key) ?? this.#keep(key, this.create(this, NONE, branches()));
  }

  #from(conjunction: Conjunction): Model {
    const { parts, choices } = conjunction;
    return this.create(this, parts, choices.length > 0 ? this.#branchesOf(conjunction, 1, 0) : undefined);
  }

  #branchesOf({ parts, choices: [choice, ...others] }: Conjunction, width: number, depth: number): Model[] {
    if (depth > MAX_DEPTH) throw configError("definition", "a union is a branch of itself");
    if (!choice) return [this.create(this, parts)].filter((model) => model.type !== "never");
    if (others.length > 0 && width > 1 && width * choice.length > MOST_BRANCHES)
      return this.#branchesOf({ parts: [...[choice, ...others].map(postpone), ...parts], choices: NONE }, width, depth);
    return choice.flatMap((option) => {
      const inner = conjoin([option]);
      const joined = { parts: [...new Set([...inner.parts, ...parts])], choices: [...inner.choices, ...others] };
      return this.#branchesOf(joined, width * choice.length, depth + 1);
    });
  }

  #keyOf(members: readonly unknown[], separator: string): string {
    this.#ids ??= new Map();
    const ids = this.#ids;
    for (const member of members) if (!ids.has(member)) ids.set(member, ids.size);
    return members.map((member) => ids.get(member)).join(separator);
  }

  #keep(key: unknown, model: Model): Model {
    this.#models.set(key, model);
    return model;
  }
}
