import { hookIssue, type PendingIssue } from "../errors/issue.js";
import { opaques, type PlainObject } from "../nodes/data.js";
import { originOf } from "../nodes/place.js";
import { seal, sealDeep, secretsIn } from "../resolve/masking.js";
import { NO_READS, type Read, type Reads } from "../resolve/reuse.js";
import { assemble } from "../resolve/settle/data.js";
import type { Slot } from "../resolve/slot.js";
import { standardInput, validated } from "./standard.js";
import { type Step, type Stepper, shownCause } from "./step.js";

/** The value of a slot, with units, codecs and instances applied. */
export interface Decoded {
  readonly slot: Slot;
  readonly value: unknown;
  /** Of its own step and all below it. */
  readonly reads: Reads;
  readonly borrowed: readonly string[];
  readonly step?: Step;
  readonly children?: ReadonlyMap<string, Decoded>;
}

const NONE: readonly never[] = [];

function build(create: (options: unknown) => unknown, value: unknown, slot: Slot): unknown {
  const { class: _, ...options } = value as PlainObject;
  const instance = create(seal(options, slot.holdsSecret ? slot : undefined));
  if (typeof instance === "object" && instance !== null) opaques.add(instance);
  return instance;
}

/** Runs the model's own functions on a value whose members are decoded. */
function run(slot: Slot, input: unknown, issues: PendingIssue[], stepper: Stepper): unknown {
  const known = issues.length;
  const validate = slot.model.keyword("~validate");
  let value = validate ? validated(slot, validate, issues, stepper.tree) : input;
  if (issues.length > known) return undefined;
  try {
    for (const decoder of slot.model.decoders)
      value = decoder.isInstance ? build(decoder.run, value, slot) : decoder.run(value);
    return value;
  } catch (cause) {
    issues.push(
      hookIssue(
        slot.model.isInstance ? "create" : "decoding",
        shownCause(cause, slot),
        slot.path,
        originOf(slot.place),
      ),
    );
    return undefined;
  }
}

/** Decodes a valid slot from the inside out. `earlier` has what other trees made of the same key. */
export function decode(slot: Slot, earlier: readonly Decoded[], issues: PendingIssue[], stepper: Stepper): Decoded {
  const { model, data, quantity, isCoded } = slot;
  if (!isCoded || (quantity !== undefined && !model.isCoded))
    return { slot, value: quantity ?? data, reads: NO_READS, borrowed: NONE };
  const same = earlier.find((each) => each.slot === slot && stepper.stillHold(each.reads));
  if (same) return same;

  const known = issues.length;
  // A Standard Schema decodes all within it.
  const coded = model.keyword("~validate") ? NONE : slot.children.filter((child) => child.isCoded);
  const decodeChild = (child: Slot) =>
    decode(
      child,
      earlier.flatMap((each) => each.children?.get(child.key) ?? []),
      issues,
      stepper,
    );
  const children = new Map(coded.map((child) => [child.key, decodeChild(child)]));
  if (issues.length > known) return { slot, value: undefined, reads: NO_READS, borrowed: NONE };

  const inner = [...children.values()];
  const carried = inner.flatMap(({ borrowed }) => borrowed);
  const mayHoldSecret = slot.holdsSecret || carried.length > 0;
  const whole = mayHoldSecret ? { root: slot, borrowed: carried } : undefined;
  const input = inner.length > 0 ? seal(withDecoded(slot, children), whole?.root, whole) : (quantity ?? data);
  const steps = earlier.map(({ step }) => step);
  const work = model.isCoded ? () => run(slot, input, issues, stepper) : undefined;
  // An instance lives on while its own values are the same, whatever else `create` has looked at.
  const secrets = model.isInstance ? NONE : [...secretsIn(slot), ...carried];
  // The same data may be another input, as a preprocess gets `"true"` from a variable and `true` from a file.
  const code = model.keyword("~validate") ? [model.kept, standardInput(slot)] : [model.kept];
  const taken = stepper.take(steps, code, input, secrets, work);
  const step = model.isInstance ? { ...taken, reads: NO_READS } : taken;

  const borrowed = [...carried, ...step.borrowed];
  if (work) sealDeep(step.value, { root: slot, borrowed });
  const reads = new Set<Read>([step, ...inner].flatMap((each) => [...each.reads]));
  return { slot, value: step.value, reads: reads.size > 0 ? reads : NO_READS, borrowed, step, children };
}

function withDecoded({ data, children }: Slot, decoded: ReadonlyMap<string, Decoded>): object {
  const pick = (child: Slot) => (decoded.has(child.key) ? decoded.get(child.key)?.value : child.data);
  // An item keeps its position even if its codec gives `undefined`.
  if (Array.isArray(data)) return children.filter((child) => child.data !== undefined).map(pick);
  return assemble(children, false, pick);
}
