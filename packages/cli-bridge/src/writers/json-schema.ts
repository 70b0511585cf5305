import { inlineYaml, type Key, type Outline } from "@cotree/registry/internal";

type Schema = Record<string, unknown>;
type Model = Key["model"];

/** What a value is written from: a model, or a key whose model does not tell all. */
type Subject = Model | Key;

const modelOf = (subject: Subject): Model => ("model" in subject ? subject.model : subject);
const sharedOf = (subject: Subject): Key | undefined => ("model" in subject && subject.isShared ? subject : undefined);

function membersOf(subject: Subject, model = modelOf(subject)): [key: string, member: Subject][] {
  const shared = sharedOf(subject);
  const own = [...model.keys].map((key): [string, Subject] => [key, model.member(key) as Model]);
  if (!shared) return own;
  // A variant keeps its own keys, and takes those that the whole union lacks.
  const isOwn = ({ name }: Key) => shared.model.type === "union" && shared.model.keys.has(name);
  const joint = shared.children.filter((child) => !isOwn(child)).map((child): [string, Subject] => [child.name, child]);
  return shared.model.type === "union" ? [...own, ...joint] : joint;
}

const ref = (name: string): Schema => ({ $ref: `#/$defs/${name}` });
const text = (pattern: string): Schema => ({ type: "string", pattern });
const quoted = (literal: string) => literal.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
const anyCase = (word: string) =>
  quoted(word).replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
const anyOfWords = (words: readonly string[]) => text(`^\\s*(${words.map(anyCase).join("|")})\\s*$`);
const closed = (properties: Schema): Schema => ({
  type: "object",
  properties,
  minProperties: 1,
  additionalProperties: false,
});

const INHERITANCE = {
  $extends: { anyOf: [{ type: "string" }, { type: "array", items: { type: "string" } }] },
  $patch: { type: "string" },
};
const NUMBER_TEXT = text("^\\s*[+-]?(0[xXoObB][0-9a-fA-F_]+|[0-9_]*\\.?[0-9][0-9_]*([eE][+-]?[0-9]+)?)\\s*$");
const SHARED = { reference: text("\\$\\{[^}]+\\}"), unset: closed({ $unset: { const: true } }) };

function copied(model: Model, ...keywords: string[]): Schema {
  return Object.fromEntries(
    keywords
      .map((name) => [name, model.keyword(name)])
      .filter(([, value]) => ["string", "number"].includes(typeof value)),
  );
}

/** A default is shown unless that could show a secret, or JSON cannot hold it. */
function shownDefault(subject: Subject): Schema {
  const model = modelOf(subject);
  const mayBeSecret =
    model.holdsSecret || ("model" in subject && (subject.isSecret || subject.shownDefault?.includes("[secret]")));
  if (model.default === undefined || mayBeSecret || model.type === "opaque" || typeof model.default === "bigint")
    return {};
  return /:\/\/.*(?:@|password=)/is.test(inlineYaml(model.default)) ? {} : { default: model.default };
}

/**
 * Writes what a file may say of each model. One file is a part of the tree, so nothing is required, and any value
 * may be a reference or a directive. Only keywords that mean the same from draft 7 to 2020-12 are used.
 */
class Writer {
  readonly definitions: Schema = { ...SHARED };
  readonly #names = new Map<Subject, string>();

  /** The mapping that holds these sections, `depth` keys below the root. */
  namespace(sections: readonly Key[], depth = 0): Schema {
    const names = new Set(sections.map(({ path }) => path[depth] as string));
    const entries = [...names].map((name) => {
      const inside = sections.filter(({ path }) => path[depth] === name);
      const own = inside.find(({ path }) => path.length === depth + 1);
      return [
        name,
        own ? this.value(own) : { anyOf: [this.namespace(inside, depth + 1), { type: "string" }, { type: "null" }] },
      ];
    });
    // Other sections are allowed: one file may serve several programs, or hold patches.
    return {
      type: "object",
      properties: {
        ...(depth > 0 ? {} : { $schema: { type: "string" } }),
        ...INHERITANCE,
        ...Object.fromEntries(entries),
      },
    };
  }

  /** At the root, a dotted key that begins with a field is a path, and templates write dotted fields so. */
  dottedFields(sections: readonly Key[]): Schema {
    const patterns = sections.flatMap((key) => [
      ...(key.path.length > 1 ? [[`^${quoted(key.path.join("."))}$`, this.value(key)]] : []),
      ...this.#dotted(key, quoted(key.path.join("."))),
    ]);
    return { patternProperties: Object.fromEntries(patterns) };
  }

  /** Each model is written once, under a name, since `$replace` and recursive models lead back to it. */
  value(subject: Subject): Schema {
    const [model, shared] = [modelOf(subject), sharedOf(subject)];
    const isDeprecated = "model" in subject ? subject.isDeprecated : model.keyword("deprecated") === true;
    const annotations = { ...copied(model, "title", "description"), ...(isDeprecated && { deprecated: true }) };
    if (model.type === "any" && !shared?.children.length) return annotations;
    let name = this.#names.get(shared ?? model);
    if (name === undefined) {
      name = `model${this.#names.size + 1}`;
      this.#names.set(shared ?? model, name);
      const own = model.branches.flatMap((branch) => this.#forms(branch, subject));
      const edits = [
        closed({ $replace: ref(name) }),
        ...(model.admits("array") ? [closed({ $append: ref(name), $prepend: ref(name) })] : []),
      ];
      this.definitions[name] = {
        anyOf: [...own, ...(model.wantsFile ? [{ type: "string" }] : [ref("reference")]), ref("unset"), ...edits],
      };
    }
    return { ...annotations, ...shownDefault(subject), allOf: [ref(name)] };
  }

  #forms(model: Model, subject: Subject): Schema[] {
    const item = sharedOf(subject)?.item;
    switch (model.type) {
      case "any":
        return sharedOf(subject)?.children.length ? [this.#object(model, subject), { not: { type: "object" } }] : [{}];
      case "object":
        return [this.#object(model, subject), { type: "null" }];
      case "array": {
        const items = Array.from({ length: model.positions + 1 }, (_, index) => model.item(index)).filter(
          ({ type }) => type !== "never",
        );
        const schemas = item && model.positions === 0 ? [this.value(item)] : items.map((each) => this.value(each));
        return [{ type: "array", items: schemas.length > 1 ? { anyOf: schemas } : (schemas[0] ?? {}) }];
      }
      case "enum": {
        const spellings = model.members.flatMap((member) =>
          typeof member === "string" && member !== "" && Number.isFinite(Number(member))
            ? [member, Number(member)]
            : [member],
        );
        return model.isSecret || spellings.length === 0
          ? [{}]
          : [{ enum: [...new Set(spellings)] }, anyOfWords(model.members.map(String))];
      }
      case "boolean":
        return [
          { type: "boolean" },
          { enum: [0, 1] },
          anyOfWords(["true", "false", "yes", "no", "on", "off", "1", "0"]),
        ];
      case "integer":
      case "bigint":
      case "number":
        return [
          {
            type: model.type === "number" ? "number" : "integer",
            ...copied(model, "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"),
          },
          NUMBER_TEXT,
        ];
      case "string":
        return [
          { type: "string", ...copied(model, "minLength", "maxLength", "pattern") },
          { type: "number" },
          { type: "boolean" },
        ];
      case "path":
      case "duration":
      case "byte-size":
        return [{ type: "string" }, { type: "number" }];
      case "null":
        return [{ type: "null" }];
      default:
        return [];
    }
  }

  #object(model: Model, subject: Subject): Schema {
    const members = membersOf(subject, model);
    const rest = model.rest && ((model.admits("array") ? undefined : sharedOf(subject)?.item) ?? model.rest);
    const nested = members.filter(([, member]) => modelOf(member).admitsContainer);
    const dotted = rest ? [] : nested.flatMap(([key, member]) => this.#dotted(member, quoted(key)));
    return {
      type: "object",
      properties: { ...Object.fromEntries(members.map(([key, member]) => [key, this.value(member)])), ...INHERITANCE },
      ...(dotted.length > 0 ? { patternProperties: Object.fromEntries(dotted) } : {}),
      additionalProperties: rest ? this.value(rest) : false,
    };
  }

  /** Dotted keys are checked one level down, and taken on trust below that. */
  #dotted(subject: Subject, prefix: string): [pattern: string, schema: Schema][] {
    const model = modelOf(subject);
    if (model.rest || model.admits("array")) return [[`^${prefix}\\.`, {}]];
    return membersOf(subject).flatMap(([key, member]): [string, Schema][] => [
      [`^${prefix}\\.${quoted(key)}$`, this.value(member)],
      ...(modelOf(member).admitsContainer ? [[`^${prefix}\\.${quoted(key)}\\.`, {}] as [string, Schema]] : []),
    ]);
  }
}

/** One JSON Schema of the whole tree, for editors. */
export function jsonSchema({ sections }: Outline): object {
  const writer = new Writer();
  return {
    title: "Configuration",
    ...writer.namespace(sections),
    ...writer.dottedFields(sections),
    $defs: writer.definitions,
  };
}
