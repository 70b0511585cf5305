import { printable } from "@cotree/registry/internal";
import { entriesOf, type Key, libraries, outline, type Program } from "./outline.js";
import { defaultText, requirementText, rulesText, typeText } from "./wording.js";

/** Users' text, with nothing left that Markdown or HTML would act on. */
function plain(text: string): string {
  return printable(text.trim().replace(/\s+/g, " "))
    .replace(/[&<>]/g, (character) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[character] ?? "")
    .replace(/[\\`*_[\]|~$]|^[#+=-]|(?<=^\d+)[.)]/g, "\\$&");
}

/** A code span for a table's cell. */
function code(text: string): string {
  const fence = "`".repeat(1 + Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)));
  const padding = fence.length > 1 ? " " : "";
  return `${fence}${padding}${printable(text).replaceAll("|", "\\|")}${padding}${fence}`;
}

/** The key, and those of its items or its record's values. */
function withMembers(key: Key, depth = 0): Key[] {
  const isList = key.model.admits("array");
  const model = isList ? key.model.item() : key.model.rest;
  if (!model || model.keys.size === 0 || depth > 1) return [key];
  const path = [...key.path, isList ? "<index>" : "<name>"];
  return [
    key,
    ...entriesOf(outline({ path, model, isRequired: true, isSecret: key.isSecret })).flatMap((inner) =>
      withMembers(inner, depth + 1),
    ),
  ];
}

function row(key: Key): string {
  const preset = defaultText(key);
  const cells = [
    code(key.path.join(".")),
    plain([typeText(key.model), ...rulesText(key), ...(key.isSecret ? ["secret"] : [])].join(", ")),
    preset === undefined ? plain(requirementText(key) ?? "").replace("required", "**required**") : code(preset),
    key.variables.map(code).join(", "),
    key.flags.map(code).join(", "),
    plain(key.description),
  ];
  return `| ${cells.join(" | ")} |`;
}

/** A reference of every key, variable and flag. */
export function markdown(program: Program): string {
  const sections = libraries(program).flatMap(({ definition, root }) => [
    `## ${plain(definition.field)}`,
    ...(root.description && root.children.length > 0 ? [plain(root.description)] : []),
    [
      "| Key | Type | Default | Variable | Flag | Description |",
      "| --- | --- | --- | --- | --- | --- |",
      ...entriesOf(root)
        .flatMap((key) => withMembers(key))
        .map(row),
    ].join("\n"),
  ]);
  return `${["# Configuration", ...sections].join("\n\n")}\n`;
}
