import { issuesOf } from "../../errors/config-error.js";
import { attempt, type Node } from "../../nodes/node.js";
import type { SourceText, Warn } from "./entries.js";
import { parseJson5 } from "./json5.js";
import { parseYaml } from "./yaml.js";

const DOUBLE_QUOTED = /"[^"\\\n]*(?:\\.[^"\\\n]*){0,999}"/g;
/** What YAML takes, but not as it was meant: a comment, an escape, no space after a key, no comma between numbers. */
const JSON5_HABIT = /(?:^|[\s,[{])\/[/*]|\\|[{,]\s*[\w$]+:\S|\d\s+[\d-]/;
const READ_AS_YAML = "this is not JSON5, so the file is read as YAML; correct it, or name the file .yaml";

/** The document as YAML, unless it looks more like JSON5 with a mistake. */
function asYaml(from: SourceText): Node | undefined {
  const opensAsJson = /^\s*[[{/]/.test(from.text);
  if (opensAsJson && JSON5_HABIT.test(from.text.replace(DOUBLE_QUOTED, '""'))) return undefined;
  const node = attempt({ from }, () => parseYaml(from));
  return node.kind === "invalid" || node.kind === "scalar" ? undefined : node;
}

/** JSON5. A file so named that holds YAML draws only a warning, as earlier versions read and saved such files. */
export function parseJson5File(from: SourceText, warn: Warn): Node {
  try {
    return parseJson5(from);
  } catch (error) {
    const [issue] = issuesOf(error);
    const { origin } = from;
    const isNamedSo = /\.json5$/i.test("file" in origin ? origin.file : "name" in origin ? origin.name : "");
    const node = issue?.code === "syntax" && isNamedSo && !from.isForeign ? asYaml(from) : undefined;
    if (!issue || !node) throw error;
    warn({ ...issue, message: READ_AS_YAML });
    return node;
  }
}
