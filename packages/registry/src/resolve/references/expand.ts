import { hookIssue, type Slip } from "../../errors/issue.js";
import { MAX_BYTES, TOO_LARGE } from "../../errors/limits.js";
import { redact } from "../../errors/redact.js";
import { quote } from "../../errors/report.js";
import { fromData, scalarOf } from "../../nodes/data.js";
import {
  attempt,
  awaiting,
  contains,
  invalid,
  invalidAt,
  mapping,
  type Node,
  type Scalar,
  scalar,
} from "../../nodes/node.js";
import { splitPath } from "../../nodes/path.js";
import { derive, issueAt, originOf, type Place } from "../../nodes/place.js";
import { withoutFinalBreak } from "../../read/formats/encoding.js";
import type { Reader } from "../../read/sources/reader.js";
import { untrusted } from "../../read/sources/trust.js";
import type { Resolvers } from "./resolvers.js";
import { parseTemplate, type Reference, type Vocabulary } from "./syntax.js";

/** What a string with references can see from where it stands. */
export interface ReferenceContext extends Vocabulary {
  readonly path: readonly string[];
  /** The string is the value of a secret, so no part of it may be quoted. */
  readonly isSecret: boolean;
  variable(name: string, isWhole: boolean): Node | undefined;
  readonly resolvers: Resolvers;
  readonly reader: Reader;
  /** What calls have given elsewhere, by their text. */
  readonly answers?: ReadonlyMap<string, Node>;
  /** The resolved value at a path from the root; if there is none, the name that may be a slip. */
  lookUp(path: readonly string[], isWhole: boolean, text: string): Node | Slip | undefined;
  /** Tells that a file or a resolver is asked, as in `file:/etc/key.pem`. */
  noteCall(call: string, isWhole: boolean): void;
}

type CallReference = Extract<Reference, { kind: "call" }>;

/** A scalar that was found elsewhere, placed where the reference to it stands. */
function imported(node: Node, at: Place, via: string): Node {
  if (node.kind !== "scalar") return node;
  const {
    isSecret = false,
    isTextual = false,
    isVariable = false,
    holdsVariable,
    isMeasured,
    directory,
  } = node.at.from;
  const place = derive(at, { isSecret, isTextual, isVariable, holdsVariable, isMeasured, directory, via });
  return scalar(place, node.value, node.text);
}

const isPrivate = ({ at: { from } }: Node) =>
  from.isSecret === true || from.isVariable === true || from.holdsVariable === true || from.origin.kind === "env";

function followPath(
  reference: Extract<Reference, { kind: "path" }>,
  at: Place,
  around: ReferenceContext,
  isWhole: boolean,
): Node {
  const { up, text } = reference;
  const base = up === 0 ? [] : around.path.slice(0, -up);
  const path = [...base, ...splitPath(reference.path)];
  const climbs = up > around.path.length;
  const found = climbs ? undefined : around.lookUp(path, isWhole, text);
  const isFound = found && "kind" in found;
  // By way of another key, it could read a variable or a secret all the same.
  if (isFound && at.from.confinedTo && contains(found, isPrivate))
    return untrusted(at, "refers to no secret, and to no value of a variable", "write the value out");
  if (isFound) return imported(found, at, text);
  const [subject, escaped] = around.isSecret && !isWhole ? ["a reference in the secret", "$${"] : [text, `$${text}`];
  const remedy = climbs ? "it climbs above the root" : `set that key, or write ${escaped} for plain text`;
  const issue = issueAt(at, "reference", `${subject} refers to nothing`);
  return invalid(at, [{ ...issue, slip: subject === text ? found : undefined, remedy, absentKey: path }]);
}

function readVariable({ argument }: CallReference, at: Place, around: ReferenceContext, isWhole: boolean): Node {
  const [, name, fallback] = /^([\w.]+)(?::-(.*))?$/s.exec(argument) ?? [];
  if (name === undefined) return invalidAt(at, "reference", "write ${env:NAME} or ${env:NAME:-fallback}");
  const value = around.variable(name, isWhole);
  const isUsable = value && (fallback === undefined || value.kind !== "scalar" || value.text !== "");
  if (isUsable) return imported(value, at, name);
  if (fallback !== undefined) return expandText(fallback, at, around, true);
  const remedy = `set it, or write \${env:${name}:-fallback}`;
  return awaiting("reference", invalidAt(at, "reference", `the variable ${name} is not set`, remedy));
}

function readFile({ argument }: CallReference, at: Place, around: ReferenceContext, isWhole: boolean): Node {
  const node = attempt(at, () => {
    const file = around.reader.locate(argument.trim(), at);
    around.noteCall(`file:${file}`, isWhole);
    const content = around.reader.text(file, at);
    // The line break after a lone token is the editor's; those of a certificate or a script are content.
    const line = withoutFinalBreak(content);
    const text = line.includes("\n") ? content : line;
    return scalar(derive(at, { isTextual: true, via: `\${file:${argument}}` }), text, text);
  });
  return awaiting("not-found", node);
}

function ask({ name, argument }: CallReference, at: Place, { resolvers, isSecret }: ReferenceContext): Node {
  const answer = resolvers.answer(name, argument, at);
  const hook = `the resolver ${name}`;
  if (typeof answer === "string") {
    const message =
      resolvers.mode === "lax"
        ? `comes from ${hook}`
        : `${hook} would have to fetch this, and an overlay, a late define or configureSync cannot wait; refer to it in a source of configure() or withConfig()`;
    return awaiting("usage", invalidAt(at, "usage", message));
  }
  if ("cause" in answer)
    return invalid(at, [
      redact(
        hookIssue(hook, answer.cause, undefined, originOf(at)),
        isSecret && !resolvers.isSecret(name) ? [argument] : [],
      ),
    ]);
  if (answer.value === undefined)
    return invalidAt(at, "reference", `${hook} has no value for ${isSecret ? "its argument" : quote(argument)}`);
  // A result is data, so not even `$unset` means anything in it.
  return fromData(answer.value, derive(at, { via: hook, isSecret: resolvers.isSecret(name) }), scalarOf, mapping);
}

function call(reference: CallReference, at: Place, around: ReferenceContext, isWhole: boolean): Node {
  const { name, argument } = reference;
  const answer = around.answers?.get(reference.text);
  if (answer) {
    around.noteCall(`${name}:${argument.trim()}`.replace(/^(?:oc_)?(env:[\w.]+).*/s, "$1"), isWhole);
    return answer;
  }
  const isResolver = around.resolvers.has(name);
  if (at.from.confinedTo && (isResolver || name !== "file"))
    return untrusted(
      at,
      isResolver ? "calls no resolver" : "reads no variable",
      "give the value in the user's own file",
    );
  if (!isResolver && name !== "file") return readVariable(reference, at, around, isWhole);
  if (parseTemplate(argument, around).some((piece) => typeof piece !== "string")) {
    return invalidAt(at, "reference", `the argument of \${${name}:...} cannot hold a reference; write it out`);
  }
  if (!isResolver) return readFile(reference, at, around, isWhole);
  around.noteCall(`${name}:${argument.trim()}`, isWhole);
  return ask(reference, at, around);
}

function resolve(reference: Reference, at: Place, around: ReferenceContext, isWhole: boolean): Node {
  if (reference.kind === "unclosed")
    return invalidAt(at, "reference", "a reference is never closed; add the }, or write $${ for plain text");
  return reference.kind === "path" ? followPath(reference, at, around, isWhole) : call(reference, at, around, isWhole);
}

function expandText(text: string, at: Place, around: ReferenceContext, isTextual = false): Node {
  const pieces = parseTemplate(text, around);
  const [only] = pieces;
  if (pieces.length === 1 && typeof only === "object") return resolve(only, at, around, true);

  let joined = "";
  let isSecret = false;
  // All are asked for before any is judged, so that resolvers fetch side by side.
  const parts = pieces.map((piece) =>
    typeof piece === "string" ? scalar(at, piece, piece) : resolve(piece, at, around, false),
  );
  for (const part of parts) {
    if (part.kind === "invalid") return part;
    if (part.kind !== "scalar" || part.text === undefined || part.value === null) {
      return invalidAt(at, "reference", "a mapping, a list or null cannot stand inside text; refer to a single value");
    }
    isSecret ||= part.at.from.isSecret === true;
    if (joined.length + part.text.length > MAX_BYTES)
      return invalidAt(at, "limit", `the expanded string is ${TOO_LARGE}`);
    joined += part.text;
  }
  const holdsVariable = parts.some((part) => part.at.from.holdsVariable);
  return scalar(derive(at, { isSecret, isTextual, holdsVariable }), joined, joined);
}

/** The value that a string with references stands for. It is data: nothing in it is expanded again. */
export function expand({ value, at, fetched }: Scalar, around: ReferenceContext): Node {
  if (!fetched) return expandText(String(value), at, around);
  const isResolver = (name: string) => fetched.resolvers.includes(name);
  return expandText(String(value), at, { ...around, isResolver, answers: fetched.answers });
}
