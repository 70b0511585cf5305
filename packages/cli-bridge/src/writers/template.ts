import { inlineYaml, type Key, type Outline, paragraph, printable } from "@cotree/registry/internal";
import type { Program } from "./program.js";
import { marksText, needsValue, typeText } from "./wording.js";

const WIDTH = 76;

const indent = (line: string) => (line ? `  ${line}` : line);
const disable = (line: string) => `# ${line}`;
const isLive = (line: string) => /^\s*[^\s#]/.test(line);
const comment = (text: string) => paragraph(text, WIDTH).map(disable);
const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** Comments may come first, and the dash goes before the first key. */
function asItem(lines: readonly string[]): string[] {
  const first = Math.max(0, lines.findIndex(isLive));
  return lines.map((line, index) => (index < first ? line : (index === first ? "- " : "  ") + line));
}

/** Writes the lines of a starter file. */
class Template {
  constructor(readonly outline: Outline) {}

  /** The lines of a key. What a run may never use, and needs values for, is commented out. */
  key(key: Key, name = key.name, isInLazy = false): string[] {
    if (key.isDeprecated && !needsValue(key)) return [];
    const lines = this.#lines(key, inlineYaml(name));
    if (!key.isLazy || isInLazy || !lines.some((line) => isLive(line) && line.includes("# REQUIRED"))) return lines;
    return [
      ...comment("Needed only if this part is used."),
      ...lines.map((line) => (line.startsWith("#") ? line : disable(line))),
    ];
  }

  /** What the user need not give, and has no default, is commented out. */
  #lines(key: Key, name: string): string[] {
    const hasKeys = key.children.length > 0 && key.hasKeys;
    if (!hasKeys || (key.default !== undefined && !isMapping(key.default)))
      return [...comment(key.description), ...this.#value(name, key), ...this.#sample(name, key)];
    const [chosen = [], ...others] = key.variants.map((keys) =>
      keys.flatMap((child) => this.key(child, child.name, key.isLazy)),
    );
    const alternatives = others.flatMap((lines) => ["Or, in place of those:", ...lines].map(disable));
    const body = [...chosen, ...alternatives].map(indent);
    const isPresent = (key.isRequired || key.default !== undefined) && (body.some(isLive) || !key.model.admits("null"));
    return [...comment(key.description), ...[`${name}:`, ...body].map((line) => (isPresent ? line : disable(line)))];
  }

  #value(name: string, key: Key, example?: unknown): string[] {
    const notes = [
      typeText(key.model),
      ...(key.isSecret ? ["secret"] : []),
      ...marksText(key),
      ...key.variables.map((variable) => `env ${printable(variable)}`),
    ].join(", ");
    const value = key.default === undefined ? example : key.default;
    if (value === undefined)
      return [needsValue(key) ? `${name}: # REQUIRED: ${notes}` : disable(`${name}: # optional: ${notes}`)];
    if (!this.outline.canRepeatDefault(key)) return [disable(`${name}: ${key.shownDefault} # ${notes}`)];
    const [first = "", ...more] = this.#block(name, this.outline.written(value, key), key, true);
    return [`${first} # ${notes}`, ...more];
  }

  /** A value on one line, unless it is or holds a list of objects. Their keys are described in the first item. */
  #block(name: string, value: unknown, key: Key | undefined, describes: boolean): string[] {
    const members = (mapping: Record<string, unknown>, owner: Key | undefined, isFirst: boolean): string[] =>
      Object.entries(mapping).flatMap(([inner, member]) => {
        const child = owner?.children.find((each) => each.name === inner);
        if (child?.isDeprecated && inlineYaml(member) === child.shownDefault) return [];
        const words = describes && isFirst ? comment(child?.description ?? "") : [];
        const lines =
          isFilled(member) && child?.children.length
            ? [`${inlineYaml(inner)}:`, ...members(member, child, isFirst).map(indent)]
            : undefined;
        return [...words, ...(lines ?? this.#block(inlineYaml(inner), member, child, describes && isFirst))];
      });
    const isFilled = (each: unknown): each is Record<string, unknown> =>
      isMapping(each) && Object.keys(each).length > 0;
    if (!Array.isArray(value) || value.length === 0 || !value.every(isFilled)) return [`${name}: ${inlineYaml(value)}`];
    const items = value.map((item, index) => members(item, key?.item, index === 0));
    return [`${name}:`, ...items.flatMap((lines) => asItem(lines.some(isLive) ? lines : ["{}"])).map(indent)];
  }

  /** For a list or a record of objects: the model's examples, or else a member made of defaults. */
  #sample(name: string, key: Key): string[] {
    const { item, model, isSecret } = key;
    const isList = model.admits("array");
    if (!item || item.children.length === 0 || isSecret) return [];
    const given = [(isList ? model.keyword("examples") : undefined) ?? item.model.keyword("examples") ?? []].flat();
    const examples = Array.isArray(given[0]) ? given[0] : given;
    if (examples.length === 0 && isList && Object(key.default).length > 0 && this.outline.canRepeatDefault(key))
      return [];
    const members =
      examples.length > 0
        ? examples.map((example) => [inlineYaml(this.outline.written(example, item))])
        : [(item.variants[0] ?? []).flatMap((each) => this.#itemLines(each))];
    const lines = members.flatMap(([first = "", ...more], index) =>
      isList ? [`- ${first}`, ...more.map(indent)] : [`name${index + 1}:`, ...[first, ...more].map(indent)],
    );
    return ["For example, in place of the line above:", `${name}:`, ...lines.map(indent)].map(disable);
  }

  /** One line a key, so that an item of a recursive model ends. */
  #itemLines(key: Key): string[] {
    if (key.isDeprecated && !needsValue(key)) return [];
    const name = inlineYaml(key.name);
    const children = key.children.length > 0 && key.isRequired ? (key.variants[0] ?? []) : [];
    if (children.length > 0) return [`${name}:`, ...children.flatMap((child) => this.#itemLines(child)).map(indent)];
    const [example] = key.isSecret ? [] : [key.model.keyword("examples") ?? []].flat();
    return this.#value(name, key, example);
  }
}

/** A commented starter file. It loads once the keys marked REQUIRED have values. */
export function template({ flags: { outline } }: Program): string {
  const writer = new Template(outline);
  // A dotted field is one key at the root, so libraries that share a prefix need no common parent.
  const sections = outline.sections
    .map((key) => writer.key(key, key.path.join(".")))
    .filter(({ length }) => length > 0);
  const header = comment("Values shown are the defaults. Give a value to each key that is marked as required.");
  return `${[header, ...sections].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
