// The values that variables lay over a node-config folder: NODE_CONFIG, and those of custom-environment-variables.
import { scalarOf } from "../../../nodes/data.js";
import { attempt, invalidAt, isString, type Mapping, mapping, type Node } from "../../../nodes/node.js";
import { derive, issueAt, originOf, type Provenance } from "../../../nodes/place.js";
import { concealed } from "../variables.js";
import { type FolderSettings, parseData, topLevel } from "./files.js";
import type { VariableNode } from "./folder-variables.js";

/** For what is parsed from a variable. Its origin is fixed first, as offsets now point into the variable's text. */
const insideOf = ({ at }: VariableNode): Provenance => derive(at, { origin: originOf(at), isVariable: false }).from;

/** The JSON in `NODE_CONFIG`. */
export function readNodeConfigVariable({ reader, variables }: FolderSettings): Node | undefined {
  const variable = variables.get("NODE_CONFIG");
  if (!variable) return undefined;
  try {
    JSON.parse(variable.text);
  } catch {
    return invalidAt(variable.at, "syntax", "NODE_CONFIG must be JSON, with each key and string in double quotes");
  }
  return attempt(variable.at, () => topLevel(parseData(variable.text, "json", insideOf(variable), reader)));
}

function inFormat(variable: VariableNode, format: string, path: readonly string[], settings: FolderSettings): Node {
  const { text } = variable;
  const at = { from: insideOf(variable) };
  if (format === "number") {
    if (!Number.isNaN(Number(text))) return scalarOf(at, Number(text));
    return invalidAt(at, "invalid-value", 'expected a number, as __format is "number"; write it in digits');
  }
  if (format === "boolean") {
    const advice = 'is false, as __format "boolean" takes no other text than true for true; write true or false';
    if (text !== "true" && text !== "false") settings.warn(issueAt(at, "invalid-value", advice, path));
    return scalarOf(at, text === "true");
  }
  return attempt(at, () => parseData(text, format, at.from, settings.reader));
}

interface MappingSettings extends FolderSettings {
  isSecret(name: string, path: readonly string[]): boolean;
}

function variableFor(name: string, path: readonly string[], { variables, isSecret }: MappingSettings) {
  const variable = variables.get(name);
  return variable && concealed(variable, isSecret(name, path));
}

/** What an entry of custom-environment-variables gives its key; `undefined` if none of its variables is set. */
function valueFor(entry: Node, path: readonly string[], settings: MappingSettings): Node | undefined {
  if (isString(entry)) return variableFor(entry.value, path, settings);
  if (entry.kind === "invalid") return entry;
  if (entry.kind !== "mapping")
    return invalidAt(entry.at, "invalid-value", "expected the name of a variable, or __name and __format");

  const [name, format] = [entry.entries.get("__name"), entry.entries.get("__format")];
  if (name && format) {
    if (!isString(name) || !isString(format))
      return invalidAt(entry.at, "invalid-value", "__name and __format must both be text; put them in quotes");
    const variable = variableFor(name.value, path, settings);
    const value = variable && inFormat(variable, format.value, path, settings);
    return value?.kind === "scalar" && value.value === null ? undefined : value;
  }
  if (name || format) {
    const advice = "__name and __format work only together; give both, or the name of the variable alone";
    settings.warn(issueAt(entry.at, "invalid-value", advice, path));
  }
  const values = mappedValues(entry, settings, path);
  return values.entries.size > 0 ? values : undefined;
}

/** The values of the variables that a custom-environment-variables file names, each under its key. */
export function mappedValues(names: Mapping, settings: MappingSettings, path: readonly string[] = []): Mapping {
  const values = new Map<string, Node>();
  for (const [key, entry] of names.entries) {
    const value = valueFor(entry, [...path, key], settings);
    if (value) values.set(key, value);
  }
  return mapping(names.at, values);
}
