import { inlineYaml, isContainer, MASK, type Model, mapMembers } from "@cotree/registry/internal";
import { type Key, needsValue } from "./outline.js";

/** `required`, `required if kind is s3`, or nothing */
export function requirementText(key: Key): string | undefined {
  return needsValue(key) ? `required${key.condition ? ` if ${key.condition}` : ""}` : undefined;
}

/** The rules that help in choosing a value. */
export function rulesText({ model }: Key): string[] {
  const labels = Object.entries({ format: "format", minimum: "min", maximum: "max" });
  return labels.flatMap(([keyword, label]) =>
    model.keyword(keyword) === undefined ? [] : `${label}: ${model.keyword(keyword)}`,
  );
}

export function masked(value: unknown, model: Model | undefined): unknown {
  if (model?.isSecret) return MASK;
  return isContainer(value) ? mapMembers(value, (member, key) => masked(member, model?.child(key))) : value;
}

/** The default on one line, with secrets masked. */
export function defaultText({ default: value, model, isSecret }: Key): string | undefined {
  if (value === undefined) return undefined;
  return isSecret ? MASK : inlineYaml(masked(value, model));
}

const TYPE_NAMES: Record<string, string> = { any: "any", bigint: "integer", "byte-size": "size", opaque: "code" };

/** `integer`, `debug|info|warn`, `list of string` */
export function typeText(model: Model, depth = 0): string {
  const of = (inner: Model | undefined) =>
    inner && inner.type !== "any" && depth < 2 ? ` of ${typeText(inner, depth + 1)}` : "";
  const names = model.branches.flatMap((branch) => {
    if (branch.type === "enum") return branch.isSecret ? "string" : branch.members.map(inlineYaml);
    if (branch.type === "array")
      return branch.positions > 0 ? `list of ${branch.positions}` : `list${of(branch.item())}`;
    if (branch.type === "object") return branch.keys.size > 0 ? "object" : `map${of(branch.rest)}`;
    return TYPE_NAMES[branch.type] ?? branch.type;
  });
  return [...new Set(names)].join(" | ");
}
