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
import { defaultText, type Key, libraries, masked, needsValue, outline, type Program, typeText } from "./outline.js";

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

/** Of a union, the keys of one variant: the default's, or else the first. */
function variantOf(key: Key): readonly Key[] {
  const { model, default: preset } = key;
  const objects = model.branches.filter(({ type }) => type === "object");
  if (model.type !== "union" || objects.length === 0) return key.children;
  const tag =
    tagOf(model) ??
    (objects.length === 1
      ? [...model.keys].find(
          (name) =>
            model.member(name)?.type === "enum" && model.required.has(name) && model.member(name)?.members.length === 1,
        )
      : undefined);
  const fits = (branch: Model) =>
    Object.entries(preset ?? {}).every(([name, value]) =>
      name === tag ? branch.member(name)?.members.includes(value) : branch.member(name),
    );
  const hasDefaultTag = (branch: Model) => tag !== undefined && branch.member(tag)?.default !== undefined;
  const branch =
    objects.find((each) => fits(each) && hasDefaultTag(each)) ?? objects.find(fits) ?? (objects[0] as Model);
  return key.children
    .filter(({ path }) => branch.keys.has(path.at(-1) ?? ""))
    .map((child) => {
      const name = child.path.at(-1) ?? "";
      const own = outline({
        ...child,
        model: branch.member(name) as Model,
        preset: valueAt(preset, [name]),
        isRequired: branch.required.has(name),
      });
      return name === tag
        ? { ...child, default: own.default ?? own.model.members[0] }
        : { ...own, variables: child.variables };
    });
}

class Template {
  constructor(readonly program: Program) {}

  /** The lines of a key. What the user need not give, and has no default, is commented out. */
  key(key: Key): string[] {
    const name = inlineYaml(key.path.at(-1));
    const children =
      key.model.keys.size > 0 && (key.default === undefined || isPlainObject(key.default)) ? variantOf(key) : [];
    if (children.length === 0)
      return [...comment(key.description), ...this.#value(name, key), ...this.#sample(name, key)];
    const body = children.flatMap((child) => this.key(child)).map(indent);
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

  /** For a list of objects: the model's examples, or else an item of defaults. */
  #sample(name: string, key: Key): string[] {
    const item = key.model.admits("array") ? key.model.item() : undefined;
    if (!item || item.keys.size === 0 || key.isSecret) return [];
    const [ofList] = [key.model.keyword("examples") ?? []].flat();
    const examples = Array.isArray(ofList)
      ? ofList
      : [key.model.keyword("examples") ?? item.keyword("examples") ?? []].flat();
    const keys = variantOf(outline({ path: key.path, model: item, isRequired: true }));
    const lines =
      examples.length > 0
        ? examples.map((example) => `- ${this.#inline(masked(example, item))}`)
        : keys
            .flatMap((each) => this.#itemLines(each))
            .map((line, index) => (index === 0 ? `- ${line}` : indent(line)));
    return ["For example:", `${name}:`, ...lines.map(indent)].map(disable);
  }

  /** One line a key, so that an item of a recursive model ends. */
  #itemLines(key: Key): string[] {
    const name = inlineYaml(key.path.at(-1));
    const children = key.children.length > 0 && key.isRequired ? variantOf(key) : [];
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
