import type { PendingIssue } from "../../errors/issue.js";
import { MASK } from "../../errors/redact.js";
import { alternatives, shortPath } from "../../errors/report.js";
import { isCiphertext, STILL_ENCRYPTED } from "../../layers/slips.js";
import { isEmpty, type Node, type Scalar } from "../../nodes/node.js";
import { issueAt, type Place } from "../../nodes/place.js";
import { lacksHome, NO_HOME, resolvePath } from "../../read/sources/paths.js";
import type { Reader } from "../../read/sources/reader.js";
import { expectation } from "../../schema/describe.js";
import type { ModelType } from "../../schema/keywords.js";
import type { Model } from "../../schema/model.js";
import { branchesFor, convert } from "../../schema/values/convert.js";
import { type BrokenRule, brokenRules, isWithinBounds } from "../../schema/values/rules.js";
import { takesAsOption } from "./standard/library.js";

export interface BoundScalar {
  readonly model: Model;
  readonly data: unknown;
  /** For a duration or a size, whose `data` stays as written. */
  readonly quantity?: number | undefined;
}

const UNITS: Partial<Record<ModelType, string>> = { duration: "milliseconds", "byte-size": "bytes" };

/** The words for a value that has no text to quote. */
function nounFor(node: Node): string | undefined {
  if (node.kind !== "scalar") return node.kind === "mapping" ? "a mapping" : "a list";
  if (node.value === null) return isEmpty(node) ? "an empty value" : "null";
  if (node.text !== undefined) return undefined;
  return typeof node.value === "function" ? "a function" : "an object that is not plain data";
}

/** The issue with the value that was refused. */
function refusing(issue: PendingIssue, node: Node, isSecret: boolean): PendingIssue {
  const noun = nounFor(node);
  if (noun) return { ...issue, message: `${issue.message}, got ${noun}` };
  return { ...issue, got: isSecret ? MASK : (node as Scalar).text };
}

function adviceFor(node: Node, model: Model): string {
  if (model.type === "never") return "remove it";
  if (node.kind !== "scalar") return "";
  if (isCiphertext(node.text ?? "")) return `it ${STILL_ENCRYPTED}`;
  if (node.value !== null)
    return typeof node.value === "string" && model.wantsFile
      ? "only a path written out in a data file embeds a file"
      : "";
  return alternatives([
    model.admits("string") && !isEmpty(node) && node.at.from.text !== undefined ? "quote the text" : "give it a value",
    ...(model.admits("array") && !model.keyword("minItems") ? ["write [] for an empty list"] : []),
    ...(model.defaultNode ? ["remove the key"] : []),
  ]);
}

/** The issue with a value of the wrong type. */
export function mismatch(node: Node, model: Model, isSecret: boolean, why = adviceFor(node, model)): PendingIssue {
  // What stands in place of a section with a secret may be that secret.
  const isBoolean = node.kind === "scalar" && typeof node.value === "boolean";
  const issue = { ...issueAt(node.at, "invalid-value", `expected ${expectation(model)}`), remedy: why };
  return refusing(issue, node, isSecret || (model.holdsSecret && !isBoolean));
}

export function ruleIssue(at: Place, { message, path, foreign, cause }: BrokenRule): PendingIssue {
  return { ...issueAt(at, cause === undefined ? "invalid-value" : "hook", message), within: path, foreign, cause };
}

function issuesOfRules(
  broken: readonly BrokenRule[],
  node: Scalar,
  { type }: Model,
  isSecret: boolean,
): PendingIssue[] {
  const unit = UNITS[type];
  return broken.map((rule) => {
    if (rule.foreign) return ruleIssue(node.at, rule);
    return refusing(ruleIssue(node.at, unit ? { ...rule, message: `${rule.message} ${unit}` } : rule), node, isSecret);
  });
}

function missingPath(
  path: unknown,
  node: Scalar,
  model: Model,
  reader: Reader,
  isSecret: boolean,
): PendingIssue[] | undefined {
  const wanted = model.type === "path" && model.keyword("exists");
  if (!wanted || reader.disk.expect(path as string, wanted === "directory")) return undefined;
  const message = `there is no ${wanted} ${isSecret ? MASK : shortPath(path as string)}`;
  return [{ ...issueAt(node.at, "not-found", message), remedy: "create it, or check the path" }];
}

/** The data of a duration or a size. It must mean the same when it is loaded again. */
function asWritten({ value, at }: Scalar, quantity: unknown, model: Model): unknown {
  if (model.type === "duration" && model.keyword("unit")) return at.from.isMeasured ? `${quantity}ms` : value;
  return typeof value === "string" ? value : quantity;
}

/** Whether a Standard Schema is likely to take the value. Text has no type of its own, so the library is asked. */
function suits(value: unknown, node: Scalar, branch: Model): boolean {
  const isAsked = node.at.from.isTextual && branch.keyword("~isOption");
  return isAsked ? takesAsOption(branch, value) !== false : isWithinBounds(value, branch);
}

/** Converts and checks a scalar by the first branch that takes it. If none does, the issue is the nearest miss. */
export function bindScalar(
  node: Scalar,
  model: Model,
  isSecret: boolean,
  reader: Reader,
): BoundScalar | PendingIssue[] {
  let nearMiss: PendingIssue[] | undefined;
  let doubtful: BoundScalar | undefined;
  let why: string | undefined;
  const branches = branchesFor(node, model);
  for (let at = 0; at < branches.length; at++) {
    const branch = branches[at] as Model;
    const reading = convert(node, branch, model);
    if (!("value" in reading)) {
      why ||= reading.why || undefined;
      continue;
    }
    if (branch.type === "path" && lacksHome(reading.value as string)) return [issueAt(node.at, "not-found", NO_HOME)];
    const value =
      branch.type === "path"
        ? resolvePath(reading.value as string, node.at.from.directory ?? reader.cwd)
        : reading.value;
    const broken = brokenRules(value, branch);
    const issues =
      broken.length > 0
        ? issuesOfRules(broken, node, branch, isSecret)
        : missingPath(value, node, branch, reader, isSecret);
    if (issues) {
      nearMiss ??= issues;
      continue;
    }
    const isQuantity = UNITS[branch.type] !== undefined;
    const data = isQuantity ? asWritten(node, value, branch) : value;
    const bound = { model: branch, data, quantity: isQuantity ? (value as number) : undefined };
    if (branch === model || suits(value, node, branch)) return bound;
    doubtful ??= bound;
  }
  return doubtful ?? nearMiss ?? [mismatch(node, model, isSecret, why)];
}
