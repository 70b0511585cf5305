import { configError } from "../errors/config-error.js";
import { quote } from "../errors/report.js";
import { hint, spelling } from "../errors/suggest.js";
import { type Model, UNTYPED } from "../model/model.js";
import { modelOf } from "../model/model-of.js";
import { fromData } from "../nodes/data.js";
import type { Node } from "../nodes/node.js";
import { splitPath } from "../nodes/path.js";
import { DEFAULT_PLACE } from "../nodes/place.js";
import type { AnySpec, Variable } from "./spec.js";

/** The root of the tree, or a level that dotted fields pass through, such as `acme` in `acme.db`. */
export class Namespace {
  readonly members = new Map<string, Namespace | Definition>();
  readonly path: readonly string[];

  constructor(
    readonly parent?: Namespace,
    readonly key = "",
  ) {
    this.path = parent ? [...parent.path, key] : [];
  }

  /** The member that `name` spells in another case or with other separators. */
  spell(name: string): string | undefined {
    return spelling(name, this.members);
  }

  /** A dotted key is a path only if it begins with a field. */
  readsAsPath(key: string): boolean {
    return this.members.has(key.slice(0, key.indexOf(".")));
  }

  firstKey(path: readonly string[]): [key: string, rest: string[]] {
    return [path[0] ?? "", path.slice(1)];
  }

  /** The address of a key that is not a namespace, whether or not a library has defined it. */
  address(key: string): Address {
    const member = this.members.get(key);
    return member instanceof Definition ? member : { namespace: this, key, path: [...this.path, key], model: UNTYPED };
  }
}

/** Where a section of the tree lies. */
export interface Address {
  readonly namespace: Namespace;
  readonly key: string;
  readonly path: readonly string[];
  readonly model: Model;
}

/** A variable or a flag, and the key within the slice that it sets. */
export interface Binding extends Omit<Variable, "path"> {
  readonly name: string;
  readonly path: readonly string[];
  readonly model: Model;
}

/** A checked call of `define`: the address of a registered section, and all that its library said of it. */
export class Definition implements Address {
  readonly field: string;
  readonly path: readonly string[];
  readonly model: Model;
  readonly variables: readonly Binding[];
  readonly flags: readonly Binding[];
  readonly defaults: readonly Node[];

  /** `onLoad` holds the hook of each copy of the library. */
  constructor(
    readonly namespace: Namespace,
    readonly key: string,
    readonly spec: AnySpec,
    readonly onLoad: Set<(value: unknown) => unknown>,
    model?: Model,
  ) {
    this.field = spec.field;
    this.path = [...namespace.path, key];
    this.model = model ?? modelOf(spec.model, spec.field);
    this.variables = Object.entries(spec.environ ?? {}).map(([name, target]) => this.#bind(name, target));
    this.flags = Object.entries(spec.flags ?? {}).map(([name, target]) => this.#bind(name, target));
    const defaults = spec.defaults ?? (spec.model ? undefined : {});
    this.defaults = defaults === undefined ? [] : [fromData(defaults, DEFAULT_PLACE)];
    const misnamed = this.flags.find(({ name }) => !isFlagName(name));
    if (misnamed) this.#refuse(`${quote(misnamed.name)} is no flag; write it as --name or -n`);
  }

  #bind(name: string, target: string | Variable): Binding {
    const variable = typeof target === "string" ? { path: target } : target;
    if (typeof variable?.path !== "string") this.#refuse(`${name} needs the path of the key that it sets`);
    const path = splitPath(variable.path);
    const model = this.model.at(path);
    if (model) return { ...variable, name, path, model };
    const siblings = [...(this.model.at(path.slice(0, -1))?.keys ?? [])];
    this.#refuse(`${name} sets ${quote(variable.path)}, which the model lacks${hint(path.at(-1) ?? "", siblings)}`);
  }

  #refuse(message: string): never {
    throw configError("definition", message, undefined, this.field);
  }
}

export function isFlagName(name: string): boolean {
  return /^(?:--[^\s=-][^\s=]*|-[A-Za-z])$/.test(name);
}
