import { quote } from "../errors/report.js";
import { hint } from "../errors/suggest.js";
import type { PlainObject } from "../nodes/data.js";
import { mapping, type Node } from "../nodes/node.js";
import type { Comments } from "./comments.js";
import { type Report, type Rules, readRules } from "./rules.js";

const MARKERS = ["oc_default", "oc_schema", "oc_schema_id"];

/** A node of a definitions file, with its `oc_` keys set apart. */
interface Declaration {
  /** The node that gives the default and implies the type. */
  readonly sample: Node | undefined;
  readonly schema?: Node | undefined;
}

interface Translation {
  readonly model: PlainObject;
  readonly isRequired: boolean;
}

function declarationOf(node: Node): Declaration {
  if (node.kind !== "mapping" || ![...node.entries.keys()].some((key) => key.startsWith("oc_")))
    return { sample: node };
  const plain = new Map([...node.entries].filter(([key]) => !key.startsWith("oc_")));
  return {
    sample: node.entries.get("oc_default") ?? (plain.size > 0 ? mapping(node.at, plain) : undefined),
    schema: node.entries.get("oc_schema"),
  };
}

function typeOf(sample: Node | undefined): string | undefined {
  if (sample?.kind !== "scalar") return sample && (sample.kind === "list" ? "array" : "object");
  if (typeof sample.value === "number")
    return /^[+-]?(?:\d+|0[xo][\da-f]+)$/i.test(sample.text ?? "") ? "integer" : "number";
  return sample.value === null ? undefined : typeof sample.value;
}

/** The default that a node gives. Where the model is of strings, `1.10` stays as written. */
function defaultOf(node: Node, model: unknown): unknown {
  const { sample } = declarationOf(node);
  const { type, items, properties } = (model ?? {}) as { type?: unknown; items?: unknown; properties?: PlainObject };
  if (sample?.kind === "list")
    return sample.items.map((item) => defaultOf(item, items)).filter((item) => item !== undefined);
  if (sample?.kind === "mapping") {
    const entries = [...sample.entries].map(([key, child]) => [key, defaultOf(child, properties?.[key])]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  if (sample?.kind !== "scalar") return undefined;
  return sample.value !== null && [type].flat().includes("string") ? sample.text : sample.value;
}

/** Turns the nodes of a definitions file into JSON Schema. */
export class Translator {
  readonly #named = new Map<string, Node>();
  readonly #inProgress = new Set<string>();

  constructor(
    root: Node,
    readonly comments: Comments,
    readonly report: Report,
  ) {
    this.#survey(root);
  }

  /** The model of the value of a key. */
  translate(node: Node): Translation {
    const { sample, schema } = declarationOf(node);
    const description = this.comments.describe(node.keyAt?.offset);
    const { model, isRequired } =
      schema?.kind === "scalar" ? this.#reuse(schema, String(schema.text)) : this.#build(sample, schema);
    const isOwnDefault = sample !== undefined && (sample.kind !== "mapping" || schema?.kind === "scalar");
    // `required: true` beside a null default says that the user must give the value.
    const preset = isOwnDefault ? defaultOf(node, model) : undefined;
    const hasDefault =
      preset !== undefined && (preset !== null || model.type === undefined || Array.isArray(model.type));
    return {
      model: { ...model, ...(description ? { description } : {}), ...(hasDefault ? { default: preset } : {}) },
      isRequired: isRequired || hasDefault || sample?.kind === "mapping",
    };
  }

  #build(sample: Node | undefined, schema: Node | undefined): Translation {
    if (schema && schema.kind !== "mapping")
      this.report(schema.at, "oc_schema takes a mapping of rules, or the name of an oc_schema_id");
    const implied = typeOf(sample);
    const rules: Rules =
      schema?.kind === "mapping"
        ? readRules(schema, implied, this.report)
        : { type: implied, keywords: {}, isRequired: false, isNullable: false };
    const { type, keywords, allowedItems, isNullable } = rules;
    const model: PlainObject = { ...(type ? { type: isNullable ? [type, "null"] : type } : {}), ...keywords };
    if (isNullable && Array.isArray(keywords.enum)) model.enum = [...keywords.enum, null];

    const first = sample?.kind === "list" ? sample.items[0] : undefined;
    if (first || allowedItems) {
      const { default: _, ...item } = first ? this.translate(first).model : {};
      model.items = allowedItems ? { ...item, enum: allowedItems } : item;
    } else if (sample?.kind === "mapping" && sample.entries.size > 0) {
      const members = [...sample.entries].map(([key, child]) => [key, this.translate(child)] as const);
      model.properties = Object.fromEntries(members.map(([key, member]) => [key, member.model]));
      model.required = members.filter(([, member]) => member.isRequired).map(([key]) => key);
    }
    return { model, isRequired: rules.isRequired };
  }

  #reuse({ at }: Node, name: string): Translation {
    const declared = this.#named.get(name);
    if (!declared || this.#inProgress.has(name)) {
      const unknown = `no oc_schema_id is named ${quote(name)}${hint(name, [...this.#named.keys()], "names")}`;
      this.report(at, declared ? `the schema ${quote(name)} is used inside itself; write that model in code` : unknown);
      return { model: {}, isRequired: false };
    }
    this.#inProgress.add(name);
    const translation = this.translate(declared);
    this.#inProgress.delete(name);
    return translation;
  }

  /** Finds the named schemas, which may be used before they are declared, and refuses what would be ignored. */
  #survey(node: Node): void {
    if (node.kind === "list") for (const item of node.items) this.#survey(item);
    else if (node.kind === "invalid" || node.kind === "edit" || node.kind === "layers")
      this.report(node.at, "a $ directive has no meaning in a definitions file");
    if (node.kind !== "mapping") return;
    for (const [key, child] of node.entries) {
      const at = child.keyAt ?? child.at;
      if (key.startsWith("oc_") && !MARKERS.includes(key))
        this.report(at, `unsupported key ${quote(key)}${hint(key, MARKERS)}`);
      else if (!key.startsWith("oc_") && node.entries.has("oc_default"))
        this.report(at, "a key beside oc_default; move it into oc_default or oc_schema");
      else if (key === "$extends" || key === "$patch")
        this.report(at, "a $ directive has no meaning in a definitions file");
      else if (key === "oc_schema_id") this.#name(child, node);
      else if (key !== "oc_schema") this.#survey(child);
    }
  }

  #name(id: Node, declared: Node): void {
    const name = id.kind === "scalar" ? id.text : undefined;
    const earlier = name ? this.#named.get(name) : undefined;
    if (!name) this.report(id.at, "oc_schema_id takes a name");
    else if (!earlier) this.#named.set(name, declared);
    else if (earlier.at !== declared.at) this.report(id.at, `the name ${quote(name)} is declared twice; rename one`);
  }
}
