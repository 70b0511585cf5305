// Nodes as JSON data, for another thread or process.

import { isDeepStrictEqual } from "node:util";
import type { Origin, PendingIssue } from "../errors/issue.js";
import { isJsonScalar } from "./data.js";
import { assignment, type Edit, edit, invalid, layers, list, mapping, type Node, scalar } from "./node.js";
import { issueAt, layerOf, originOf, type Place, type Provenance } from "./place.js";

const TRAITS = [
  "directory",
  "isLanguage",
  "isTextual",
  "isVariable",
  "holdsVariable",
  "tiedTo",
  "isSecret",
  "isUnlisted",
  "isImplied",
  "isMeasured",
  "quantity",
  "confinedTo",
  "via",
] as const;

type Content =
  | { readonly value: unknown; readonly text?: string | undefined; readonly isVerbatim?: boolean | undefined }
  /** A value that JSON cannot hold, such as a date, as V8 serialises it. */
  | { readonly bytes: string; readonly text?: string | undefined }
  | { readonly items: readonly Portable[] }
  /** `absent` has the keys that a model declares, and that have no value. */
  | { readonly entries: readonly (readonly [string, Portable])[]; readonly absent?: readonly string[] }
  | { readonly layers: readonly Portable[] }
  | { readonly operation: Edit["operation"]; readonly operand: Portable }
  | { readonly path: readonly string[]; readonly operand: Portable; readonly isCaseless: boolean }
  | { readonly issues: readonly PendingIssue[] };

export type Portable = Content &
  Pick<Provenance, (typeof TRAITS)[number]> & {
    readonly origin: Origin;
    /** Equal for the nodes of one layer. */
    readonly layer: number;
    /** Where it was parsed from a text. An alias has that of its anchor. */
    readonly offset?: number | undefined;
    /** Of a text with references: see `Scalar`. */
    readonly fetched?: {
      readonly resolvers: readonly string[];
      readonly answers: readonly (readonly [string, Portable])[];
    };
    /** The model's own default gave it, and will give the same wherever that model is defined. */
    readonly isOwnDefault?: boolean;
    /** Of a text that a preprocess needs: the data that it stands for, for a side that lacks the model. */
    readonly meaning?: Portable | undefined;
  };

/** Whether data that has come from elsewhere has the form of a node, at every depth. */
export function isPortable(data: unknown): boolean {
  const { origin, items, layers, entries, operand, issues, bytes, value } = Object(data);
  const members = Array.isArray(entries) ? entries.map((entry) => entry?.[1]) : entries;
  const inner = items ?? layers ?? members ?? (operand && [operand]);
  if (typeof origin?.kind !== "string") return false;
  if (inner) return Array.isArray(inner) && inner.every(isPortable);
  return Array.isArray(issues) || typeof bytes === "string" || value !== undefined;
}

// Only such values need it, and Node has not loaded it.
const v8 = () => process.getBuiltinModule("node:v8");

/** `undefined` for a function, an object of a class, and all else that would not arrive as it is. */
function bytesOf(value: unknown): string | undefined {
  try {
    const bytes = v8().serialize(value);
    return isDeepStrictEqual(v8().deserialize(bytes), value) ? bytes.toString("base64") : undefined;
  } catch {
    return undefined;
  }
}

const fitsJson = (value: unknown) => isJsonScalar(value) && !Object.is(value, -0);

export const mapValues = <From, To>(entries: Iterable<readonly [string, From]>, change: (value: From) => To) =>
  Array.from(entries, ([key, value]) => [key, change(value)] as const);

const isStranded = (node: Portable): boolean => "issues" in node && node.issues[0]?.leavesOut === "value";

function stranded(at: Place): Content {
  const message = "is a function or an object that cannot be passed to another thread or process";
  return {
    issues: [
      { ...issueAt(at, "usage", message), remedy: "give it there, in an overlay or a source", leavesOut: "value" },
    ],
  };
}

/** Writes the nodes of one message. */
export class NodeWriter {
  readonly #layers = new Map<object, number>();

  at(place: Place, content: Content): Portable {
    const { from, offset } = place;
    if (!this.#layers.has(layerOf(place))) this.#layers.set(layerOf(place), this.#layers.size);
    const traits = Object.fromEntries(
      TRAITS.flatMap((name) => (from[name] || from[name] === 0 ? [[name, from[name]]] : [])),
    );
    const layer = this.#layers.get(layerOf(place)) as number;
    return { ...traits, origin: originOf(place), layer, ...(offset !== undefined && { offset }), ...content };
  }

  scalar(at: Place, value: unknown, text: string | undefined): Portable {
    const spelled = text === undefined ? {} : { text };
    if (fitsJson(value)) return this.at(at, { value, ...spelled });
    const bytes = bytesOf(value);
    return this.at(at, bytes === undefined ? stranded(at) : { bytes, ...spelled });
  }

  /** A list cannot do without an item. */
  list(at: Place, items: readonly Portable[]): Portable {
    return this.at(at, items.some(isStranded) ? stranded(at) : { items });
  }

  node(node: Node): Portable {
    const { at } = node;
    const inner = (child: Node) => this.node(child);
    switch (node.kind) {
      case "scalar": {
        const { value, text, isVerbatim, fetched } = node;
        return {
          ...this.scalar(at, value, text),
          ...(isVerbatim && { isVerbatim }),
          ...(fetched && { fetched: { ...fetched, answers: mapValues(fetched.answers, inner) } }),
        };
      }
      case "list":
        return this.list(at, node.items.map(inner));
      case "mapping":
        return this.at(at, { entries: mapValues(node.entries, inner) });
      case "layers":
        return this.at(at, { layers: node.nodes.map(inner) });
      case "edit":
        return this.at(at, { operation: node.operation, operand: inner(node.operand) });
      case "assignment":
        return this.at(at, { path: node.path, operand: inner(node.operand), isCaseless: node.isCaseless });
      case "invalid":
        // What the user's code has said may quote a secret, and only the tree that it failed in can mask that.
        return this.at(at, {
          issues: node.issues.map(({ code, message, remedy, origin, foreign, leavesOut }) => ({
            code,
            origin,
            message: foreign ? "could not be worked out" : message,
            remedy,
            leavesOut,
          })),
        });
    }
  }
}

/** Reads the nodes of one message. */
export class NodeReader {
  readonly #layers = new Map<number, object>();
  /** Secrecy knows an alias of a secret by the very same origin. */
  readonly #origins = new Map<string, Origin>();

  placeOf(portable: Portable): Place {
    const { layer, offset } = portable;
    const id = JSON.stringify(portable.origin);
    const origin = this.#origins.get(id) ?? portable.origin;
    this.#origins.set(id, origin);
    if (!this.#layers.has(layer)) this.#layers.set(layer, {});
    const traits = Object.fromEntries(TRAITS.map((name) => [name, portable[name]]));
    return { from: { ...traits, origin, layer: this.#layers.get(layer) }, offset };
  }

  node(portable: Portable): Node {
    const at = this.placeOf(portable);
    const inner = (child: Portable) => this.node(child);
    if ("items" in portable) return list(at, portable.items.map(inner));
    if ("entries" in portable) return mapping(at, new Map(mapValues(portable.entries, inner)));
    if ("layers" in portable) return layers(at, portable.layers.map(inner));
    if ("operation" in portable) return edit(at, portable.operation, inner(portable.operand));
    if ("path" in portable) return assignment(portable.path, inner(portable.operand), portable.isCaseless);
    if ("issues" in portable) return invalid(at, portable.issues);
    if ("bytes" in portable) return scalar(at, v8().deserialize(Buffer.from(portable.bytes, "base64")), portable.text);
    const { value, text, isVerbatim = false, fetched } = portable;
    return {
      ...scalar(at, value, text),
      isVerbatim,
      ...(fetched && { fetched: { ...fetched, answers: new Map(mapValues(fetched.answers, inner)) } }),
    };
  }
}
