// A mark may stand after a transform, as in `z.string().transform(JSON.parse).pipe(z.object({ key: secret }))`.
// It is the input that output shows, so the mark must go there: to the same key, or else to all that holds it.
import { isContainer, isPlainObject, type PlainObject } from "../../nodes/data.js";
import type { Shape } from "./description.js";

/** On a shape: others that the value passes through or holds, of which only the marks count. */
export const UNSEEN = "~unseen";

/** The marks that hold for all of a value if they hold for a part that cannot be told from the rest. */
export const SPREADING_MARKS = ["writeOnly", "restart"];
const MARKS = [...SPREADING_MARKS, "deprecated"];
const CHOICES = ["anyOf", "oneOf", "allOf"];

const shapesIn = (value: unknown): Shape[] => [value].flat().filter(isPlainObject);

/** Some parts of a library's schema, and every object that they hold. */
export function allWithin(items: readonly unknown[]): PlainObject[] {
  const found = new Set(items);
  for (const each of found) if (isContainer(each)) for (const inner of Object.values(each)) found.add(inner);
  return [...found].filter(isContainer);
}

/** The shapes of its keys and items, each under a name that is the same in a shape of the same form. */
function membersOf(shape: Shape): Map<string, Shape> {
  const named = ["properties", "patternProperties", "prefixItems"].flatMap((keyword) =>
    Object.entries(Object(shape[keyword])).map(([name, inner]) => [`${keyword}/${name}`, inner] as const),
  );
  const others = ["items", "additionalProperties"].map((keyword) => [keyword, shape[keyword]] as const);
  return new Map([...named, ...others].flatMap(([name, inner]) => (isPlainObject(inner) ? [[name, inner]] : [])));
}

function targetOf({ $ref }: Shape, root: Shape): Shape | undefined {
  if (typeof $ref !== "string") return undefined;
  const keys = $ref.split("/").slice(1);
  return shapesIn(
    keys.reduce<unknown>((at, key) => Object(at)[key.replaceAll("~1", "/").replaceAll("~0", "~")], root),
  )[0];
}

/** The shape and all within it. */
function allIn(start: Shape, root: Shape): Set<Shape> {
  const found = new Set([start]);
  for (const shape of found) {
    const beside = [...CHOICES, UNSEEN].flatMap((keyword) => shapesIn(shape[keyword]));
    for (const inner of [...beside, ...shapesIn(targetOf(shape, root)), ...membersOf(shape).values()]) found.add(inner);
  }
  return found;
}

/** Gives `input` the marks of `output`. */
export function carryMarks(output: Shape, input: Shape): void {
  const done = new Map<Shape, Set<Shape>>();

  function carryMembers(from: Shape, onto: Shape): void {
    const alternatives = shapesIn(onto.anyOf ?? onto.oneOf).filter(({ type }) => type !== "null");
    for (const alternative of alternatives) carryMembers(from, alternative);
    if (alternatives.length > 0) return;
    const places = membersOf(onto);
    for (const [name, member] of membersOf(from)) {
      const place = places.get(name);
      if (place) carry(member, place);
      else
        for (const inner of allIn(member, output))
          for (const mark of SPREADING_MARKS) if (inner[mark] === true) onto[mark] = true;
    }
  }

  function carry(from: Shape, onto: Shape): void {
    if (done.get(from)?.has(onto)) return;
    done.set(from, (done.get(from) ?? new Set<Shape>()).add(onto));
    for (const mark of MARKS) if (from[mark] === true) onto[mark] = true;
    const target = targetOf(from, output);
    if (target) carry(target, targetOf(onto, input) ?? onto);
    for (const other of shapesIn(from[UNSEEN])) carry(other, onto);
    for (const keyword of CHOICES) {
      const [options, places] = [shapesIn(from[keyword]), shapesIn(onto[keyword])];
      for (const [at, option] of options.entries())
        carry(option, (places.length === options.length && places[at]) || onto);
    }
    carryMembers(from, onto);
  }

  carry(output, input);
}
