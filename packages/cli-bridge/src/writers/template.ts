import { isAbsolute } from "node:path";
import {
  inlineYaml,
  isPlainObject,
  literal,
  type Model,
  printable,
  tagOf,
  valueAt,
  wrap,
} from "@cotree/registry/internal";
import { type Key, libraries, needsValue, outline, type Program } from "./outline.js";
import { defaultText, masked, typeText } from "./wording.js";

const WIDTH = 76;

const indent = (line: string) => (line ? `  ${line}` : line);
const disable = (line: string) => `# ${line}`;
const isLive = (line: string) => /^\s*[^\s#]/.test(line);

function comment(text: string): string[] {
  return text
    .trim()
    .split(/\r?\n/)
    .filter(Boolean)
    .flatMap((line) => wrap(printable(line), WIDTH))
    .map(disable);
}

/** Written into a file, these defaults would not mean what they did: a mask, a list added twice, a path moved. */
function changesWhenWritten(value: unknown, model: Model | undefined): boolean {
  if (!model || model.isSecret) return model !== undefined;
  if (typeof value === "string")
    return model.admits("path") && model.type !== "any" && !isAbsolute(value) && !value.startsWith("~");
  if (typeof value !== "object" || value === null) return typeof value === "function";
  const members = Object.entries(value);
  if (!Array.isArray(value) && !isPlainObject(value)) return true;
  return (
    members.length > 0 &&
    (model.merge !== undefined || members.some(([key, member]) => changesWhenWritten(member, model.child(key))))
  );
}

/** The keys of each object that a key may be, with first the one that its default chooses. */
function variantsOf(key: Key): (readonly Key[])[] {
  const { model, default: preset } = key;
  if (model.type !== "union") return [key.children];
  const isTag = (branch: Model, name: string) => branch.required.has(name) && branch.member(name)?.members.length === 1;
  const fits = (branch: Model) =>
    Object.entries(preset ?? {}).every(([name, value]) =>
      isTag(branch, name) ? branch.member(name)?.members[0] === value : branch.member(name),
    );
  const rank = (branch: Model) =>
    (fits(branch) ? 2 : 0) + (branch.member(tagOf(model) ?? "")?.default === undefined ? 0 : 1);
  const objects = model.branches.filter(({ type }) => type === "object").sort((a, b) => rank(b) - rank(a));
  return objects.map((branch) =>
    key.children.flatMap(({ path, isSecret, variables }) => {
      const name = path.at(-1) ?? "";
      const member = branch.keys.has(name) && branch.member(name);
      if (!member) return [];
      const own = isTag(branch, name) ? member.members[0] : fits(branch) ? valueAt(preset, [name]) : undefined;
      return {
        ...outline({ path, isSecret, model: member, preset: own, isRequired: branch.required.has(name) }),
        variables,
      };
    }),
  );
}

class Template {
  constructor(readonly program: Program) {}

  /** The lines of a key. What the user need not give, and has no default, is commented out. */
  key(key: Key): string[] {
    const name = inlineYaml(key.path.at(-1));
    const isSection =
      key.children.length > 0 && key.model.keys.size > 0 && (key.default === undefined || isPlainObject(key.default));
    if (!isSection) return [...comment(key.description), ...this.#value(name, key), ...this.#sample(name, key)];
    const [chosen = [], ...others] = variantsOf(key).map((keys) => keys.flatMap((child) => this.key(child)));
    const body = [...chosen, ...others.flatMap((lines) => ["Or, in place of those:", ...lines].map(disable))].map(
      indent,
    );
    const isPresent = (key.isRequired || key.default !== undefined) && (body.some(isLive) || !key.model.admits("null"));
    return [...comment(key.description), ...[`${name}:`, ...body].map((line) => (isPresent ? line : disable(line)))];
  }

  #value(name: string, key: Key): string[] {
    const notes = [
      typeText(key.model),
      ...(key.isSecret ? ["secret"] : []),
      ...key.variables.map((variable) => `env ${printable(variable)}`),
    ];
    if (needsValue(key)) return [`${name}: # REQUIRED: ${notes.join(", ")}`];
    if (key.default === undefined) return [disable(`${name}: # optional: ${notes.join(", ")}`)];
    if (key.isSecret || changesWhenWritten(key.default, key.model))
      return [disable(`${name}: ${defaultText(key)} # ${notes.join(", ")}`)];
    return [`${name}: ${this.#inline(key.default)} # ${notes.join(", ")}`];
  }

  /** For a list or a record of objects: the model's examples, or else a member made of defaults. */
  #sample(name: string, key: Key): string[] {
    const isList = key.model.admits("array");
    const item = isList ? key.model.item() : key.model.rest;
    if (!item || item.keys.size === 0 || key.isSecret) return [];
    const given = [(isList ? key.model.keyword("examples") : undefined) ?? item.keyword("examples") ?? []].flat();
    const examples = Array.isArray(given[0]) ? given[0] : given;
    const [keys = []] = variantsOf(outline({ path: key.path, model: item, isRequired: true }));
    const members =
      examples.length > 0
        ? examples.map((example) => [this.#inline(masked(example, item))])
        : [keys.flatMap((each) => this.#itemLines(each))];
    const lines = members.flatMap(([first = "", ...more], index) =>
      isList ? [`- ${first}`, ...more.map(indent)] : [`name${index + 1}:`, ...[first, ...more].map(indent)],
    );
    return ["For example, in place of the line above:", `${name}:`, ...lines.map(indent)].map(disable);
  }

  /** One line a key, so that an item of a recursive model ends. */
  #itemLines(key: Key): string[] {
    const name = inlineYaml(key.path.at(-1));
    const children = key.children.length > 0 && key.isRequired ? (variantsOf(key)[0] ?? []) : [];
    if (children.length > 0) return [`${name}:`, ...children.flatMap((child) => this.#itemLines(child)).map(indent)];
    const [example] = key.isSecret ? [] : [key.model.keyword("examples") ?? []].flat();
    return this.#value(name, { ...key, default: key.default ?? example });
  }

  #inline(value: unknown): string {
    const { members } = this.program.flags.catalog.root;
    return inlineYaml(literal(value, { isTopLevel: (name) => members.has(name), isResolver: () => false }));
  }
}

/** A commented starter file. It loads once the keys marked REQUIRED have values. */
export function template(program: Program): string {
  const writer = new Template(program);
  const sections = libraries(program).map(({ definition, root }) => {
    // A dotted field is one key at the root, so libraries that share a prefix need no common parent.
    const lines = writer.key({ ...root, path: [definition.field] });
    const needsNothing = !lines.some((line) => isLive(line) && line.includes("# REQUIRED"));
    if (!definition.spec.lazy || needsNothing) return lines;
    return [
      ...comment("Needed only if this part is used."),
      ...lines.map((line) => (line.startsWith("#") ? line : disable(line))),
    ];
  });
  const header = comment("Values shown are the defaults. Give a value to each key that is marked as required.");
  return `${[header, ...sections].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
