import { configError } from "../errors/config-error.js";
import { quote } from "../errors/report.js";
import { hint } from "../errors/suggest.js";
import { fromData, isSameData } from "../nodes/data.js";
import type { Node } from "../nodes/node.js";
import { splitPath } from "../nodes/path.js";
import { DEFAULT_PLACE } from "../nodes/place.js";
import type { Model } from "../schema/model.js";
import type { Binding } from "./binding.js";
import { type CallSite, isEvaluatedAgain, isInModuleBody } from "./call-site.js";
import type { Removal, Rename } from "./renames.js";
import { retiredKeys } from "./retired-keys.js";
import { isFlagName, longForm, type Setter } from "./setter.js";
import type { AnySpec, Variable } from "./spec.js";

/** One call of `define`. */
export interface Call {
  readonly spec: AnySpec;
  readonly site: CallSite | undefined;
}

type Hook = (value: unknown) => unknown;

const NONE: readonly never[] = [];

const hookOf = ({ spec }: Call) => spec.onLoad ?? NONE;

/** Variables, flags and old names add up; of the rest, the later spec's holds. */
function join(earlier: AnySpec, later: AnySpec): AnySpec {
  return {
    ...earlier,
    ...later,
    environ: { ...earlier.environ, ...later.environ },
    flags: { ...earlier.flags, ...later.flags },
    renamed: { ...earlier.renamed, ...later.renamed },
    removed: { ...earlier.removed, ...later.removed },
  };
}

/**
 * What a library has said of its field: one model, with the variables, flags, defaults and hooks that go with it.
 * Calls of `define` with an equal model make one definition, and share its handle.
 */
export class Definition {
  readonly field: string;
  readonly path: readonly string[];
  model!: Model;
  calls!: readonly Call[];
  /** What the calls say together. */
  spec!: AnySpec;
  variables!: readonly Setter[];
  flags!: readonly Setter[];
  defaults!: readonly Node[];
  renames: readonly Rename[] = NONE;
  removals: readonly Removal[] = NONE;
  /** Whether any tree has held it. */
  isInUse = false;
  /** The definition that took its place, when its module was evaluated again. */
  successor: Definition | undefined;
  /** The last that its catalog has made. Ask `bindingOf`, which knows whether it still holds. */
  binding: Binding | undefined = undefined;
  #onLoad: readonly Hook[] = NONE;

  /** `turn` grows with each call of `define`. Throws if the call is wrong. */
  constructor(
    call: Call,
    model: Model,
    readonly turn: number,
  ) {
    this.field = call.spec.field;
    this.path = this.field === "" ? NONE : this.field.split(".");
    this.restate([call], model);
  }

  /** The hook of each copy of the library. */
  get onLoad(): readonly Hook[] {
    return this.successor ? NONE : this.#onLoad;
  }

  /** Its calls that still hold once the call of a `fresh` definition is made. */
  callsBeside(fresh: Definition): Call[] {
    const [{ site, spec }] = fresh.calls as [Call];
    // Modules may be reset before anything is loaded. The twin that is left over would run its hook as well.
    const isTwin = spec.onLoad && isInModuleBody(site) && isSameData([...this.model.keys], [...fresh.model.keys]);
    return this.calls.filter((call) => !isEvaluatedAgain(call.site, site, this.isInUse || isTwin === true));
  }

  /** Makes it what these calls say. */
  restate(calls: readonly Call[], model = this.model): void {
    const spec = calls.map((call) => call.spec).reduce(join);
    const retired = spec.renamed || spec.removed ? retiredKeys(spec, this.path, model) : undefined;
    this.model = model;
    this.variables = this.#setters(spec.environ);
    this.flags = this.#setters(spec.flags);
    const misnamed = this.flags.find(({ name }) => !isFlagName(name));
    if (misnamed) this.#refuse(`${quote(misnamed.name)} is no flag; write it as --name or -n`);
    const defaults = spec.defaults ?? (spec.model ? undefined : {});
    this.defaults = defaults === undefined ? NONE : [fromData(defaults, DEFAULT_PLACE)];
    this.renames = retired?.renames ?? NONE;
    this.removals = retired?.removals ?? NONE;
    this.#onLoad = calls.length > 1 || spec.onLoad ? [...new Set(calls.flatMap(hookOf))] : NONE;
    this.calls = calls;
    this.spec = spec;
  }

  #setters(targets: Readonly<Record<string, string | Variable>> | undefined): readonly Setter[] {
    if (!targets) return NONE;
    return Object.entries(targets).map(([name, target]) => {
      const variable = longForm(name, target, this.path);
      const inside = splitPath(variable.path);
      const model = this.path.length + inside.length > 0 && this.model.at(inside);
      if (model) return { ...variable, name, path: [...this.path, ...inside], model };
      const advice = hint(inside.at(-1) ?? "", [...(this.model.at(inside.slice(0, -1))?.keys ?? [])]);
      return this.#refuse(`${name} sets ${quote(variable.path)}, which the model lacks${advice}`);
    });
  }

  #refuse(message: string): never {
    throw configError("definition", message, undefined, this.path);
  }
}

/** For sorting by who has the last word on a key: a plugin over its host, and a later version over an earlier one. */
export const byAuthority = (a: Definition, b: Definition): number => a.path.length - b.path.length || a.turn - b.turn;
