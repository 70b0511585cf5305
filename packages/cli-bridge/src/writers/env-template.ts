// A .env.example: a line for each key that has a variable.
import type { Options } from "@cotree/registry";
import { type Key, paragraph, printable } from "@cotree/registry/internal";
import type { Program } from "./program.js";
import { marksText, needsValue, requirementText, rulesText, typeText } from "./wording.js";

const WIDTH = 76;
const comment = (text: string) => paragraph(text, WIDTH).map((line) => `# ${line}`);

/** A value as a .env file must hold it; `undefined` if no quotes would keep it as it is. */
function valueText(value: unknown): string | undefined {
  const text =
    typeof value === "object" && value !== null
      ? JSON.stringify(value, (_, each) => (typeof each === "bigint" ? String(each) : each))
      : String(value);
  if (/^[\w.,:/@+-]+$/.test(text)) return text;
  return text === "" || text.includes("'") || printable(text) !== text ? undefined : `'${text}'`;
}

/** Whether the text of a value would be read as that value again: `null` and `"5"` may not be. */
function keepsItsType({ model, default: value }: Key): boolean {
  return typeof value === "object"
    ? value !== null && model.type !== "any"
    : model.branches.length === 1 && (model.type !== "any" || typeof value === "string");
}

class EnvTemplate {
  /** The required keys that only a file can give. */
  readonly unreachable: string[] = [];
  readonly #written = new Set<string>();

  constructor(
    readonly program: Program,
    readonly environ: Options["environ"],
  ) {}

  /** Only its own `parse` knows which text would give the default. */
  #isParsed(key: Key, name: string): boolean {
    const setters = this.program.flags.outline.settersIn(key, "variables").filter((setter) => setter.name === name);
    return [...setters, this.environ?.[name]].some((setter) => typeof setter === "object" && setter.parse);
  }

  /** A paragraph for the key, and for each within it. */
  key(key: Key): string[][] {
    if (key.isDeprecated && !needsValue(key)) return [];
    const hasKeys = key.hasKeys && key.children.length > 0;
    const [name] = key.variables.filter((each) => /^[A-Za-z_][\w.-]*$/.test(each));
    if (name === undefined && !hasKeys && needsValue(key) && !key.condition) this.unreachable.push(key.path.join("."));
    const own = name === undefined || this.#written.has(name) ? [] : [this.#lines(key, name, hasKeys)];
    return [...own, ...key.children.flatMap((child) => this.key(child))];
  }

  /** What is sure to be needed has a blank to fill, and a default that may be repeated is. All else is commented out. */
  #lines(key: Key, name: string, hasKeys: boolean): string[] {
    this.#written.add(name);
    const mayShow = key.default !== undefined && !hasKeys && this.program.flags.outline.canRepeatDefault(key);
    const text = mayShow && keepsItsType(key) && !this.#isParsed(key, name) ? valueText(key.default) : undefined;
    const preset =
      text === undefined && key.default !== undefined && !key.isSecret ? [`default: ${key.shownDefault}`] : [];
    const need = requirementText(key)?.replace("required", "REQUIRED") ?? (key.default === undefined ? "optional" : []);
    const facts = [
      typeText(key.model),
      ...rulesText(key),
      need,
      ...preset,
      ...(key.isSecret ? ["secret"] : []),
      ...marksText(key),
    ].flat();
    const isLive = !key.condition && (needsValue(key) || text !== undefined);
    return [...comment(key.description), ...comment(facts.join(", ")), `${isLive ? "" : "# "}${name}=${text ?? ""}`];
  }
}

/** It loads once the variables marked REQUIRED have values. */
export function envTemplate(program: Program, { environ }: Options): string {
  const writer = new EnvTemplate(program, environ);
  const paragraphs = program.flags.outline.sections.flatMap((key) => writer.key(key));
  const header = [
    "Values shown are the defaults. Give a value to each variable that is marked as required.",
    ...(paragraphs.length === 0 ? ["No key has a variable. For one each, give --env-prefix or --unprefixed-env."] : []),
    ...(writer.unreachable.length > 0
      ? [`These keys are required too, and have no variable: ${writer.unreachable.join(", ")}`]
      : []),
  ];
  return `${[header.flatMap(comment), ...paragraphs].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
