import { type Catalog, Definition, type Model } from "@cotree/registry/internal";

type Schema = Record<string, unknown>;
type Namespace = Catalog["root"];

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

/**
 * Writes what a file may say of each model. One file is a part of the tree, so nothing is required, and any value
 * may be a reference or a directive. Only keywords that mean the same from draft 7 to 2020-12 are used.
 */
class Writer {
  readonly definitions: Schema = { ...SHARED };
  readonly #names = new Map<Model, string>();

  namespace({ members, parent }: Namespace): Schema {
    const entries = [...members].map(([key, member]) => [
      key,
      member instanceof Definition
        ? this.value(member.model)
        : { anyOf: [this.namespace(member), { type: "string" }, { type: "null" }] },
    ]);
    // Other sections are allowed: one file may serve several programs, or hold patches.
    return {
      type: "object",
      properties: {
        ...(parent ? {} : { $schema: { type: "string" } }),
        ...INHERITANCE,
        ...Object.fromEntries(entries),
      },
    };
  }

  /** At the root, a dotted key that begins with a field is a path, and templates write dotted fields so. */
  dottedFields({ definitions }: Catalog): Schema {
    const patterns = [...definitions.values()].flatMap(({ field, model }) => [
      ...(field.includes(".") ? [[`^${quoted(field)}$`, this.value(model)]] : []),
      ...this.#dotted(model, quoted(field)),
    ]);
    return { patternProperties: Object.fromEntries(patterns) };
  }

  /** Each model is written once, under a name, since `$replace` and recursive models lead back to it. */
  value(model: Model | undefined): Schema {
    if (!model || model.type === "any") return model ? copied(model, "description") : {};
    let name = this.#names.get(model);
    if (name === undefined) {
      name = `model${this.#names.size + 1}`;
      this.#names.set(model, name);
      const own = model.branches.flatMap((branch) => this.#forms(branch));
      const edits = [
        closed({ $replace: ref(name) }),
        ...(model.admits("array") ? [closed({ $append: ref(name), $prepend: ref(name) })] : []),
      ];
      this.definitions[name] = {
        anyOf: [...own, ...(model.wantsFile ? [{ type: "string" }] : [ref("reference")]), ref("unset"), ...edits],
      };
    }
    const showsDefault =
      model.default !== undefined && !model.holdsSecret && model.type !== "opaque" && typeof model.default !== "bigint";
    return {
      ...copied(model, "title", "description"),
      ...(showsDefault ? { default: model.default } : {}),
      allOf: [ref(name)],
    };
  }

  #forms(model: Model): Schema[] {
    switch (model.type) {
      case "object":
        return [this.#object(model), { type: "null" }];
      case "array": {
        const items = Array.from({ length: model.positions + 1 }, (_, index) => model.item(index)).filter(
          ({ type }) => type !== "never",
        );
        const schemas = items.map((item) => this.value(item));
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
        return model.type === "any" ? [{}] : [];
    }
  }

  #object(model: Model): Schema {
    const keys = [...model.keys];
    const { rest } = model;
    const nested = keys.filter((key) => model.member(key)?.admitsContainer);
    const dotted = rest ? [] : nested.flatMap((key) => this.#dotted(model.member(key) as Model, quoted(key)));
    return {
      type: "object",
      properties: { ...Object.fromEntries(keys.map((key) => [key, this.value(model.member(key))])), ...INHERITANCE },
      ...(dotted.length > 0 ? { patternProperties: Object.fromEntries(dotted) } : {}),
      additionalProperties: rest ? this.value(rest) : false,
    };
  }

  /** Dotted keys are checked one level down, and taken on trust below that. */
  #dotted(model: Model, prefix: string): [pattern: string, schema: Schema][] {
    if (model.rest || model.admits("array")) return [[`^${prefix}\\.`, {}]];
    return [...model.keys].flatMap((key): [string, Schema][] => [
      [`^${prefix}\\.${quoted(key)}$`, this.value(model.member(key))],
      ...(model.member(key)?.admitsContainer ? [[`^${prefix}\\.${quoted(key)}\\.`, {}] as [string, Schema]] : []),
    ]);
  }
}

/** One JSON Schema of the whole tree, for editors. */
export function jsonSchema(catalog: Catalog): object {
  const writer = new Writer();
  return {
    title: "Configuration",
    ...writer.namespace(catalog.root),
    ...writer.dottedFields(catalog),
    $defs: writer.definitions,
  };
}
