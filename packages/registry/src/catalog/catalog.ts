import { configError } from "../errors/config-error.js";
import { refuseUnknownOptions } from "../errors/options.js";
import { quote } from "../errors/report.js";
import { isEquivalent } from "../model/equality.js";
import type { Model } from "../model/model.js";
import { Definition, Namespace } from "./definition.js";
import type { AnySpec } from "./spec.js";

const SPEC_KEYS = ["field", "model", "environ", "flags", "defaults", "lazy", "transform", "validate", "onLoad"];

/** A path as the models spell it. */
export interface Target {
  readonly path: readonly string[];
  readonly model: Model;
}

function checkSpec(spec: AnySpec): void {
  if (typeof spec?.field !== "string" || spec.field.split(".").includes("")) {
    throw configError("definition", 'define needs a field, such as "server" or "acme.db"');
  }
  refuseUnknownOptions(spec, SPEC_KEYS, "definition", spec.field);
}

function spellWithin(model: Model, names: readonly string[], path: readonly string[]): Target | undefined {
  if (names.length === 0) return { path, model };
  const [name, rest] = model.firstKey(names);
  const key = model.spell(name) ?? name;
  const child = model.child(key);
  return child && spellWithin(child, rest, [...path, key]);
}

/** All that libraries have defined. */
export class Catalog {
  readonly root = new Namespace();
  /** By field, in the order of definition. */
  readonly definitions = new Map<string, Definition>();
  /** The variables that some `environ` names. */
  readonly variableNames = new Set<string>();
  /** Those of them that set a secret, and so are secret wherever else they are used. */
  readonly secretVariables = new Set<string>();
  /** Grows with every change, so that what was derived from the catalog knows when it is stale. */
  version = 0;

  define(spec: AnySpec): Definition {
    checkSpec(spec);
    const earlier = this.definitions.get(spec.field);
    const definition = earlier ? this.#redefine(earlier, spec) : this.#place(spec);
    if (spec.onLoad) definition.onLoad.add(spec.onLoad);
    if (definition === earlier) return definition;

    definition.namespace.members.set(definition.key, definition);
    for (let level = definition.namespace; level.parent; level = level.parent)
      level.parent.members.set(level.key, level);
    this.definitions.set(spec.field, definition);
    for (const { name, model } of definition.variables) {
      this.variableNames.add(name);
      if (model.isSecret) this.secretVariables.add(name);
    }
    this.version++;
    return definition;
  }

  /** The key of a registered slice that `names` spell, in any letter case and with any word separators. */
  spell(names: readonly string[]): Target | undefined {
    let level = this.root;
    for (const [index, name] of names.entries()) {
      const member = level.members.get(level.spell(name) ?? name);
      if (!member) return undefined;
      if (member instanceof Definition) return spellWithin(member.model, names.slice(index + 1), member.path);
      level = member;
    }
    return undefined;
  }

  /** Nothing is linked in until the definition has passed its checks. */
  #place(spec: AnySpec): Definition {
    const keys = spec.field.split(".");
    const key = keys.pop() as string;
    const overlap = (other: string) =>
      configError(
        "conflict",
        `overlaps the field ${quote(other)}; no field may lie inside another`,
        undefined,
        spec.field,
      );
    let level = this.root;
    for (const name of keys) {
      const member = level.members.get(name) ?? new Namespace(level, name);
      if (member instanceof Definition) throw overlap(member.field);
      level = member;
    }
    const inner =
      level.members.has(key) && [...this.definitions.keys()].find((field) => field.startsWith(`${spec.field}.`));
    if (inner) throw overlap(inner);
    return new Definition(level, key, spec, new Set());
  }

  /** Variables and flags add up; of the rest, the later definition's holds. */
  #redefine(earlier: Definition, spec: AnySpec): Definition {
    if (!isEquivalent(earlier.spec.model, spec.model)) {
      const message = "is already defined with a different model; use another field, or one version of the library";
      throw configError("conflict", message, undefined, spec.field);
    }
    const { environ, flags } = earlier.spec;
    const joined = {
      ...earlier.spec,
      ...spec,
      environ: { ...environ, ...spec.environ },
      flags: { ...flags, ...spec.flags },
    };
    const isSame = isEquivalent({ ...earlier.spec, environ: { ...environ }, flags: { ...flags } }, joined);
    const hasSameHooks = earlier.spec.transform === joined.transform && earlier.spec.validate === joined.validate;
    return isSame && hasSameHooks
      ? earlier
      : new Definition(earlier.namespace, earlier.key, joined, earlier.onLoad, earlier.model);
  }
}
