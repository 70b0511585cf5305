import { quote } from "../../errors/report.js";
import { hint } from "../../errors/suggest.js";
import type { PlainObject } from "../../nodes/data.js";
import { mapping, type Node } from "../../nodes/node.js";
import { originOf } from "../../nodes/place.js";
import { WRITTEN, type Written } from "../../schema/defaults.js";
import type { Comments } from "./comments.js";
import { foreignDialectIn } from "./dialects.js";
import { type Report, type Rules, readRules } from "./rules.js";
import { declarationOf, defaultOf, itemsOf, referencedPath, sampleAt, typeOf } from "./sample.js";

const MARKERS = ["oc_default", "oc_schema", "oc_schema_id"];
/** References that go round in a circle are reported when they are resolved. */
const MOST_HOPS = 20;
const FIRST_ITEM = "0";

interface Translation {
  readonly model: PlainObject;
  readonly isRequired: boolean;
  /** A null default then only says that the user must give the value. */
  readonly refusesNull?: boolean;
}

/** A key of the file, with what its surroundings say of it. */
interface Subject {
  readonly path: readonly string[];
  /** Absent if only the `schema` rule of its parent names it. */
  readonly node: Node | undefined;
  /** What the `schema` rule of its parent says of it. */
  readonly inherited?: Node | undefined;
  /** The same key in the other items of a list. */
  readonly peers?: readonly Node[];
}

/** A key's own rules, over those that its parent gives it. */
function joined(inherited: Node | undefined, own: Node | undefined): Node | undefined {
  if (inherited?.kind !== "mapping" || own?.kind !== "mapping") return own ?? inherited;
  return mapping(own.at, new Map([...inherited.entries, ...own.entries]));
}

/** Turns the nodes of a definitions file into JSON Schema. */
export class Translator {
  readonly #named = new Map<string, Node>();
  readonly #inProgress = new Set<string>();

  constructor(
    readonly root: Node,
    readonly directory: string,
    readonly comments: Comments,
    readonly report: Report,
  ) {
    this.#survey(root);
  }

  /** The model of the value of a key. */
  translate(subject: Subject): Translation {
    const { node, inherited, path } = subject;
    const { sample, schema: own } = declarationOf(node);
    const schema = joined(inherited, own);
    const description = this.comments.describe((node ?? inherited)?.keyAt?.offset);
    const { model, isRequired, refusesNull } =
      schema?.kind === "scalar" ? this.#reuse(schema, String(schema.text), path) : this.#build(subject, sample, schema);
    const isOwnDefault = sample !== undefined && (sample.kind !== "mapping" || schema?.kind === "scalar");
    const preset = isOwnDefault ? defaultOf(node, model) : undefined;
    const takesNull = !refusesNull && (model.type === undefined || Array.isArray(model.type));
    const hasDefault = preset !== undefined && (preset !== null || takesNull);
    return {
      model: {
        ...model,
        ...(description && { description }),
        ...(hasDefault && this.#default(preset, sample as Node)),
      },
      isRequired: isRequired || hasDefault || sample?.kind === "mapping" || (preset === null && refusesNull === true),
      refusesNull: refusesNull === true,
    };
  }

  #default(value: unknown, sample: Node): PlainObject {
    const isVerbatim = sample.kind === "scalar" && sample.isVerbatim === true;
    const written: Written = { origin: originOf(sample.at), directory: this.directory, isVerbatim };
    // An older cotree would take a reference for text. This mark lets a newer one tell.
    return { default: value, ...(JSON.stringify(value).includes("${") && { "x-language": true }), [WRITTEN]: written };
  }

  #build(subject: Subject, sample: Node | undefined, schema: Node | undefined): Translation {
    if (schema && schema.kind !== "mapping")
      this.report(schema.at, "oc_schema takes a mapping of rules, or the name of an oc_schema_id");
    const implied = this.#impliedType(sample, subject);
    const rules: Rules =
      schema?.kind === "mapping" ? readRules(schema, implied, this.report) : { type: implied, keywords: {} };
    const { type, keywords, isNullable, isRequired = false } = rules;
    const refusesNull = isNullable === false || (isRequired && !isNullable);
    // The items of a list may well describe fields of the application's own, as in `{ type: integer, default: 0 }`.
    const warning = subject.path.includes(FIRST_ITEM) ? undefined : foreignDialectIn(sample);
    const model: PlainObject = {
      ...(type ? { type: isNullable ? [type, "null"] : type } : refusesNull && { not: { type: "null" } }),
      ...keywords,
      ...(warning && { "~warning": warning }),
      ...(sample?.kind === "list" || type === "array"
        ? this.#items(subject, rules)
        : this.#keys(subject, sample, rules)),
    };
    if (isNullable && Array.isArray(keywords.enum)) model.enum = [...keywords.enum, null];
    return { model, isRequired, refusesNull };
  }

  /** A lone reference has the type of the key that it names, and none if that lies outside the file. */
  #impliedType(
    sample: Node | undefined,
    { path, peers }: Pick<Subject, "path" | "peers">,
    hops = 0,
  ): string | undefined {
    const target = referencedPath(sample, path);
    if (!target) return typeOf(sample, peers);
    const node = target.reduce<Node | undefined>(sampleAt, this.root);
    // `${level}` may be no reference at all, but a placeholder in a template.
    if (!node || hops > MOST_HOPS) return target.length > 1 ? undefined : "string";
    const { sample: own, schema } = declarationOf(node);
    const implied = this.#impliedType(own, { path: target }, hops + 1);
    return schema?.kind === "mapping" ? readRules(schema, implied, () => {}).type : implied;
  }

  #items({ node, path, peers = [] }: Subject, { inner, allowedItems }: Rules): PlainObject {
    const [first, ...others] = itemsOf(node);
    if (!first && !inner) return allowedItems ? { items: { enum: allowedItems } } : {};
    const subject = {
      path: [...path, FIRST_ITEM],
      node: first,
      inherited: inner,
      peers: [...others, ...peers.flatMap(itemsOf)],
    };
    const { default: _, ...item } = this.translate(subject).model;
    return { items: allowedItems ? { ...item, enum: allowedItems } : item };
  }

  #keys({ node, path, peers = [] }: Subject, sample: Node | undefined, { inner, rest }: Rules): PlainObject {
    const keys = new Set([sample, inner].flatMap((each) => (each?.kind === "mapping" ? [...each.entries.keys()] : [])));
    const members = [...keys].map((key) => {
      const [inherited, own] = [sampleAt(inner, key), sampleAt(node, key)];
      const others = peers.flatMap((peer) => sampleAt(peer, key) ?? []);
      return [key, this.translate({ path: [...path, key], node: own, inherited, peers: others })] as const;
    });
    const additionalProperties =
      typeof rest === "object" ? this.translate({ path, node: undefined, inherited: rest }).model : rest;
    return {
      ...(members.length > 0 && {
        properties: Object.fromEntries(members.map(([key, member]) => [key, member.model])),
        required: members.filter(([, member]) => member.isRequired).map(([key]) => key),
      }),
      ...(rest !== undefined && { additionalProperties }),
    };
  }

  #reuse({ at }: Node, name: string, path: readonly string[]): Translation {
    const declared = this.#named.get(name);
    if (!declared || this.#inProgress.has(name)) {
      const unknown = `no oc_schema_id is named ${quote(name)}${hint(name, [...this.#named.keys()], "names")}`;
      this.report(at, declared ? `the schema ${quote(name)} is used inside itself; write that model in code` : unknown);
      return { model: {}, isRequired: false };
    }
    this.#inProgress.add(name);
    const translation = this.translate({ path, node: declared });
    this.#inProgress.delete(name);
    return translation;
  }

  /** Finds the named schemas, which may be used before they are declared, and refuses what would be ignored. */
  #survey(node: Node): void {
    if (node.hasUnknownTag) this.report(node.at, "YAML tags are not supported; remove the tag, or write ${env:NAME}");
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
