import { type Key, printable } from "@cotree/registry/internal";
import type { Flags } from "../argv/flags.js";
import { chaptersOf, entriesOf, type Program } from "./program.js";
import { marksText, requirementText, rulesText, typeText } from "./wording.js";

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
function withItems(key: Key, flags: Flags, depth = 0): Key[] {
  const { item } = key;
  const inner = item && item.children.length > 0 && depth <= 1 ? entriesOf(item, flags) : [];
  return [key, ...inner.flatMap((each) => withItems(each, flags, depth + 1))];
}

function row(key: Key, flags: Flags): string {
  const preset = key.shownDefault;
  const cells = [
    code(key.path.join(".")),
    plain([typeText(key.model), ...rulesText(key), ...(key.isSecret ? ["secret"] : []), ...marksText(key)].join(", ")),
    preset === undefined ? plain(requirementText(key) ?? "").replace("required", "**required**") : code(preset),
    key.variables.map(code).join(", "),
    flags.of(key).map(code).join(", "),
    plain(key.description),
  ];
  return `| ${cells.join(" | ")} |`;
}

/** A reference of every key, variable and flag. */
export function markdown(program: Program): string {
  const { flags } = program;
  const sections = chaptersOf(program).flatMap(({ title, description, keys }) => [
    `## ${plain(title)}`,
    ...(description ? [plain(description)] : []),
    [
      "| Key | Type | Default | Variable | Flag | Description |",
      "| --- | --- | --- | --- | --- | --- |",
      ...keys.flatMap((key) => withItems(key, flags)).map((key) => row(key, flags)),
    ].join("\n"),
  ]);
  return `${["# Configuration", ...sections].join("\n\n")}\n`;
}
