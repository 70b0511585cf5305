import { hookProblem, type Problem } from "../errors/issue.js";
import { isSameData, type PlainObject, put } from "../nodes/data.js";
import { originOf } from "../nodes/place.js";
import type { Position } from "./position.js";
import { instances, seal, sealDeep } from "./seal.js";

/** The list or the object that has what `pick` gives for each child. */
export function assemble<Child extends Position>(
  children: readonly Child[],
  isList: boolean,
  pick: (child: Child) => unknown,
): object {
  if (isList) return children.map(pick).filter((item) => item !== undefined);
  const object: PlainObject = {};
  for (const child of children) {
    const value = pick(child);
    if (value !== undefined) put(object, child.key, value);
  }
  return object;
}

/** The data that rules are checked on: durations and sizes are numbers there, so that they compare. */
export function measured(position: Position): unknown {
  const { isCoded, children, quantity, data } = position;
  return isCoded && children.length > 0 ? assemble(children, Array.isArray(data), measured) : (quantity ?? data);
}

function build(create: (options: unknown) => unknown, value: unknown, position: Position): unknown {
  const { class: _, ...options } = value as PlainObject;
  const instance = create(seal(options, position));
  if (typeof instance === "object" && instance !== null) instances.add(instance);
  return instance;
}

/**
 * The value of a valid position: its data, with units, codecs and instances applied from the inside out. Where the
 * data equals that of the `previous` position, the value is the previous one, so that an instance lives on.
 */
export function decode(position: Position, previous: Position | undefined, problems: Problem[]): unknown {
  if (!position.isCoded) return position.data;
  if (position.decoded) return position.decoded.value;
  const { model, data, children } = position;
  const known = problems.length;
  let value = position.quantity ?? data;
  if (children.some((child) => child.isCoded)) {
    const decodeChild = (child: Position) =>
      decode(child, child.isCoded ? previous?.child(child.key) : undefined, problems);
    value = seal(assemble(children, Array.isArray(data), decodeChild), position);
  }
  if (problems.length > known) return undefined;

  if (previous?.decoded && previous.model === model && isSameData(previous.data, data)) value = previous.decoded.value;
  else {
    try {
      for (const { run, isInstance } of model.decoders) value = isInstance ? build(run, value, position) : run(value);
      sealDeep(value, position);
    } catch (cause) {
      problems.push(
        hookProblem(
          model.decoders.some(({ isInstance }) => isInstance) ? "create" : "decoding",
          cause,
          position.path.join("."),
          originOf(position.place),
        ),
      );
      return undefined;
    }
  }
  position.decoded = { value };
  return value;
}
