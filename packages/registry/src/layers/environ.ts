import type { Catalog } from "../catalog/catalog.js";
import { type Address, type Binding, Definition, type Namespace } from "../catalog/definition.js";
import { hookIssue } from "../errors/issue.js";
import { redact } from "../errors/redact.js";
import { withoutFinalBreak } from "../formats/encoding.js";
import type { Model } from "../model/model.js";
import { fromData, isPromise } from "../nodes/data.js";
import { assignment, attempt, invalid, invalidAt, type Node } from "../nodes/node.js";
import { derive, originOf } from "../nodes/place.js";
import type { Reader } from "../sources/reader.js";
import { concealed, textual, type Variables } from "../sources/variables.js";
import { countsAsUnset } from "../values/text.js";
import type { Layer } from "./layer.js";

export const FILE_SUFFIX = "_FILE";

const isSet = (node: Node | undefined) => node !== undefined && !(node.kind === "scalar" && node.text === "");

/** The value of `NAME`, or the content of the file that `pointer`, its `NAME_FILE`, names. */
export function variableValue(
  name: string,
  direct: Node | undefined,
  pointer: Node | undefined,
  model: Model,
  reader: Reader,
) {
  let value = direct;
  if (pointer?.kind === "scalar" && isSet(pointer)) {
    const { at, text = "" } = pointer;
    if (isSet(direct))
      return invalidAt(at, "conflict", `both ${name} and ${name}${FILE_SUFFIX} are set; unset one of them`);
    value = attempt(at, () => textual(at, withoutFinalBreak(reader.text(reader.locate(text, at), at))));
  }
  return value && countsAsUnset(value, model) ? undefined : value;
}

function parsed(node: Node | undefined, { name, parse, model }: Binding): Node | undefined {
  if (!parse || node?.kind !== "scalar") return node;
  const text = node.text ?? "";
  try {
    const value = parse(text);
    if (isPromise(value)) throw new Error("it must be synchronous");
    return value === undefined ? undefined : fromData(value, derive(node.at));
  } catch (cause) {
    const issue = hookIssue(`parsing ${name}`, cause, "", originOf(node.at));
    return invalid(node.at, [redact(issue, model.holdsSecret || node.at.from.isSecret ? [text] : [])]);
  }
}

/** The variables that libraries name in `environ`. */
export class EnvironLayer implements Layer {
  /** `isSupplied` tells whether another source has a variable; only with it are `required` ones demanded. */
  constructor(
    readonly variables: Variables,
    readonly reader: Reader,
    readonly catalog: Catalog,
    readonly isSupplied?: (name: string) => boolean,
  ) {}

  nodesAt(address: Address): readonly Node[] {
    if (!(address instanceof Definition)) return [];
    return address.variables.flatMap((binding) => {
      const node = parsed(this.#read(binding), binding) ?? this.#demand(binding);
      return node ? assignment(binding.path, node) : [];
    });
  }

  keysIn(namespace: Namespace): ReadonlyMap<string, unknown> {
    return namespace.members;
  }

  #read({ name, model }: Binding): Node | undefined {
    // A library may map `LOG` and `LOG_FILE` to keys of their own.
    const pointer = this.catalog.variableNames.has(name + FILE_SUFFIX)
      ? undefined
      : this.variables.get(name + FILE_SUFFIX);
    const value = variableValue(name, this.variables.get(name), pointer, model, this.reader);
    return concealed(value, this.catalog.secretVariables.has(name));
  }

  #demand({ name, required }: Binding): Node | undefined {
    if (!required || (this.isSupplied?.(name) ?? true)) return undefined;
    return invalidAt({ from: { origin: { kind: "env", name } } }, "required", `required; set the variable ${name}`);
  }
}
