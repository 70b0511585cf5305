import type { Scalar } from "../../nodes/node.js";
import type { ModelType } from "../keywords.js";
import type { Model } from "../model.js";
import { readBigInt, readBoolean, readInteger, readNumber } from "./numbers.js";
import { REFUSED, type Reading } from "./reading.js";
import { readByteSize, readDuration } from "./units.js";

function readPath(text: string): Reading {
  // In double quotes, the `\n` of "C:\node" is a line break.
  const why = "it has a line break or another control character; put a path with backslashes in single quotes";
  return text.trim() === "" ? REFUSED : /\p{Cc}/u.test(text) ? { why } : { value: text };
}

const READERS: Partial<Record<ModelType, (text: string) => Reading>> = {
  string: (text) => ({ value: text }),
  path: readPath,
  integer: readInteger,
  number: readNumber,
  bigint: readBigInt,
  boolean: readBoolean,

  "byte-size": readByteSize,
};

/** The member that a scalar spells exactly, or else the only one that it spells in another case or notation. */
function readMember(node: Scalar, members: readonly unknown[]): Reading {
  const { text, value } = node;
  if ((value === null || typeof value === "boolean") && members.includes(value)) return { value };
  if (text === undefined) return REFUSED;
  if (value !== null && members.includes(text)) return { value: members.includes(value) ? value : text };
  const spelled = members.filter((member) => {
    if (typeof member === "string") return value !== null && member.toLowerCase() === text.trim().toLowerCase();
    const reading = READERS[typeof member as ModelType]?.(text) ?? REFUSED;
    return "value" in reading && reading.value === member;
  });
  const meant = spelled.length > 1 ? spelled.filter((member) => member === value || String(member) === text) : spelled;
  return meant.length === 1 ? { value: meant[0] } : REFUSED;
}

function isOpaqueMatch({ value, text, at }: Scalar, model: Model): boolean {
  if (model.takesOpaque) return text === undefined || (at.from.text === undefined && !at.from.isTextual);
  const name = String(model.keyword("type")).toLowerCase();
  if (name === "constructor") return typeof value === "function";
  return typeof value === name || Object.prototype.toString.call(value).toLowerCase() === `[object ${name}]`;
}

/** What a scalar means under one branch of `model`. The branch's rules are not checked here. */
export function convert(node: Scalar, branch: Model, model: Model = branch): Reading {
  const { value, text } = node;
  if (branch.type === "any") return { value };
  if (node.hasUnknownTag) return { why: "YAML tags are not supported: quote a value that begins with !" };
  if (branch.type === "enum") {
    const member = readMember(node, model.members);
    return "value" in member && branch.members.includes(member.value) ? member : REFUSED;
  }
  if (branch.type === "opaque") return isOpaqueMatch(node, branch) ? { value } : REFUSED;
  if (branch.type === "null")
    return value === null || (node.at.from.isTextual && text === "null") ? { value: null } : REFUSED;
  if (value === null || text === undefined) return REFUSED;
  // A number given in code has no spelling to doubt.
  if (typeof value === "number" && node.at.offset === undefined) {
    if (branch.type === "number" ? Number.isFinite(value) : branch.type === "integer" && Number.isSafeInteger(value))
      return { value };
  }
  if (branch.type === "duration")
    return readDuration(text, node.at.from.isMeasured ? undefined : branch.keyword("unit"));
  return READERS[branch.type]?.(text) ?? REFUSED;
}

const MOST_SPECIFIC_FIRST: readonly ModelType[] = [
  "enum",
  "null",
  "integer",
  "number",
  "bigint",
  "boolean",
  "duration",
  "byte-size",
];

/**
 * The branches in the order in which a scalar tries them. One of the scalar's own type comes first, and then an
 * untyped one, as neither changes it. Text from a variable or a flag has no type, so it is a string only if it is
 * nothing more specific.
 */
export function branchesFor(node: Scalar, model: Model): readonly Model[] {
  return model.type === "union" ? inOrderFor(node, model) : model.branches;
}

function inOrderFor(node: Scalar, model: Model): readonly Model[] {
  // A path, a duration or a size is meant to be read from a string or a number.
  const hasKind = model.keyword("x-kind") !== undefined;
  const rank = ({ type }: Model) => {
    const isOwn = type === typeof node.value || (type === "integer" && typeof node.value === "number");
    if (isOwn && !node.at.from.isTextual) return 0.5;
    if (type === "any" && !node.at.from.isTextual && !hasKind) return 0.55;
    if (type === "string" || type === "path") return node.at.from.isTextual ? 10 : 0.75;
    const specificity = MOST_SPECIFIC_FIRST.indexOf(type);
    return specificity < 0 ? 20 : specificity;
  };
  const isExactMember = model.members.includes(node.value) || node.at.from.isTextual;
  const order = (branch: Model) => (branch.type === "enum" && !isExactMember ? 0.6 : rank(branch));
  return model.branches.toSorted((a, b) => order(a) - order(b));
}

/** What a scalar means under the first branch that can read it. */
export function convertByAny(node: Scalar, model: Model): Reading {
  for (const branch of branchesFor(node, model)) {
    const reading = convert(node, branch, model);
    if ("value" in reading) return reading;
  }
  return REFUSED;
}
