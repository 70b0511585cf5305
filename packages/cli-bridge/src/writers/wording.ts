// The words in which help, templates and references describe a key.
import { inlineYaml, type Key } from "@cotree/registry/internal";

type Model = Key["model"];

/** Whether the user must give it. An absent object is filled from its defaults. */
export const needsValue = (key: Key): boolean =>
  key.isRequired &&
  key.default === undefined &&
  key.model.type !== "object" &&
  (key.model.type !== "any" || key.path.length > 1);

/** `required`, `required if kind is s3`, or nothing */
export function requirementText(key: Key): string | undefined {
  return needsValue(key) ? `required${key.condition ? ` if ${key.condition}` : ""}` : undefined;
}

/** The rules that help in choosing a value. */
export function rulesText({ model }: Key): string[] {
  const labels = Object.entries({ format: "format", unit: "unit", minimum: "min", maximum: "max" });
  // Bounds are in milliseconds, so `unit: s, min: 1000` would mislead.
  const boundUnit = model.type === "duration" && model.keyword("unit") ? "ms" : "";
  return labels.flatMap(([keyword, label]) => {
    const value = model.keyword(keyword);
    return value === undefined ? [] : `${label}: ${value}${typeof value === "number" ? boundUnit : ""}`;
  });
}

export const RESTART = "needs a restart";

export function marksText({ isDeprecated, isPublic, needsRestart }: Key): string[] {
  return [...(isPublic ? ["public"] : []), ...(isDeprecated ? ["deprecated"] : []), ...(needsRestart ? [RESTART] : [])];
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
