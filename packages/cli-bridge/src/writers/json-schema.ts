import type { Key, Outline } from "@cotree/registry/internal";

type Schema = Record<string, unknown>;
type Model = Key["model"];

const ref = (name: string): Schema => ({ $ref: `#/$defs/${name}` });
/** It takes the same values, but an editor leaves it out of "Expected ...", which then names the model's own type. */
const unnamed = (schema: Schema): Schema => ({ not: { not: schema } });
const text = (pattern: string): Schema => unnamed({ type: "string", pattern });
/** As one type, or an editor would take a key or an item with nothing after it for null, and complete none of its keys. */
const MAPPING = ["object", "null"];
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
const SHARED = {
  reference: text("\\$\\{[^}]+\\}"),
  file: unnamed({ type: "string" }),
  unset: closed({ $unset: { const: true } }),
  directive: {
    type: "object",
    minProperties: 1,
    propertyNames: { enum: ["$unset", "$replace", "$append", "$prepend"] },
  },
};
/** Editors show only the second. */
const DEPRECATED = { deprecated: true, deprecationMessage: "This key is deprecated; stop setting it." };

function copied(model: Model, ...keywords: string[]): Schema {
  return Object.fromEntries(
    keywords
      .map((name) => [name, model.keyword(name)])
      .filter(([, value]) => ["string", "number"].includes(typeof value)),
  );
}

/** A default is shown unless that could show a secret, or JSON cannot hold it. */
function shownDefault({ model, publicDefault }: Key): Schema {
  const isWritable = publicDefault !== undefined && model.type !== "opaque" && typeof publicDefault !== "bigint";
  return isWritable ? { default: publicDefault } : {};
}

/**
 * Writes what a file may say of each model. One file is a part of the tree, so nothing is required, and any value
 * may be a reference or a directive. Only keywords that mean the same from draft 7 to 2020-12 are used,
 * and `deprecationMessage`.
 */
class Writer {
  readonly definitions: Schema = { ...SHARED };
  readonly #names = new Map<string, string>();

  /** The mapping that holds these sections, `depth` keys below the root. */
  namespace(sections: readonly Key[], depth = 0): Schema {
    const names = new Set(sections.map(({ path }) => path[depth] as string));
    const entries = [...names].map((name) => {
      const inside = sections.filter(({ path }) => path[depth] === name);
      const own = inside.find(({ path }) => path.length === depth + 1);
      return [name, own ? this.value(own) : { anyOf: [this.namespace(inside, depth + 1), ref("file")] }];
    });
    // Other sections are allowed: one file may serve several programs, or hold patches.
    return {
      type: depth > 0 ? MAPPING : "object",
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
  value(key: Key): Schema {
    const { model, shape, isDeprecated } = key;
    const annotations = { ...copied(model, "title", "description"), ...(isDeprecated && DEPRECATED) };
    if (model.type === "any" && !key.hasKeys) return annotations;
    let name = this.#names.get(shape);
    if (name === undefined) {
      name = `model${this.#names.size + 1}`;
      this.#names.set(shape, name);
      const own = model.branches.flatMap((branch) => this.#forms(branch, key));
      const edits = [
        closed({ $replace: ref(name) }),
        ...(model.admits("array") ? [closed({ $append: ref(name), $prepend: ref(name) })] : []),
      ];
      // Only for a value that is a directive, so that editors offer none in place of the model's keys.
      // biome-ignore lint/suspicious/noThenProperty: it is a keyword of JSON Schema
      const directive = { if: ref("directive"), then: { anyOf: [...edits, ref("unset")] }, else: false };
      this.definitions[name] = { anyOf: [...own, ref(model.wantsFile ? "file" : "reference"), directive] };
    }
    return { ...annotations, ...shownDefault(key), allOf: [ref(name)] };
  }

  #forms(model: Model, key: Key): Schema[] {
    switch (model.type) {
      case "any":
        return key.hasKeys ? [this.#object(model, key), { not: { type: "object" } }] : [{}];
      case "object":
        return [this.#object(model, key)];
      case "array": {
        const schemas = key.itemsIn(model).map((item) => this.value(item));
        return [{ type: "array", items: schemas.length > 1 ? { anyOf: schemas } : (schemas[0] ?? {}) }];
      }
      case "enum": {
        const spellings = model.members.flatMap((member) =>
          typeof member === "string" && member !== "" && Number.isFinite(Number(member))
            ? [member, Number(member)]
            : [member],
        );
        return key.isSecret || spellings.length === 0
          ? [{}]
          : [{ enum: [...new Set(spellings)] }, anyOfWords(model.members.map(String))];
      }
      case "boolean":
        return [
          { type: "boolean" },
          unnamed({ enum: [0, 1] }),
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
          unnamed({ anyOf: [{ type: "number" }, { type: "boolean" }] }),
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

  #object(model: Model, key: Key): Schema {
    const members = key.membersIn(model);
    const [rest] = key.itemsIn(model);
    const nested = rest ? [] : members.filter((member) => member.model.admitsContainer);
    const dotted = nested.flatMap((member) => this.#dotted(member, quoted(member.name)));
    return {
      type: MAPPING,
      properties: { ...Object.fromEntries(members.map((member) => [member.name, this.value(member)])), ...INHERITANCE },
      ...(dotted.length > 0 ? { patternProperties: Object.fromEntries(dotted) } : {}),
      additionalProperties: rest ? this.value(rest) : false,
    };
  }

  /** Dotted keys are checked one level down, and taken on trust below that. */
  #dotted(key: Key, prefix: string): [pattern: string, schema: Schema][] {
    const { model } = key;
    if (model.rest || model.admits("array")) return [[`^${prefix}\\.`, {}]];
    return key
      .membersIn(model)
      .flatMap((member): [string, Schema][] => [
        [`^${prefix}\\.${quoted(member.name)}$`, this.value(member)],
        ...(member.model.admitsContainer ? [[`^${prefix}\\.${quoted(member.name)}\\.`, {}] as [string, Schema]] : []),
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
