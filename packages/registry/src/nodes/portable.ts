// Nodes as JSON data, for another thread or process.
import { isDeepStrictEqual } from "node:util";
import type { Origin, PendingIssue } from "../errors/issue.js";
import { assignment, type Edit, edit, invalid, layers, list, mapping, type Node, scalar } from "./node.js";
import { issueAt, layerOf, originOf, type Place, type Provenance } from "./place.js";

const TRAITS = [
  "directory",
  "isLanguage",
  "isTextual",
  "isVariable",
  "holdsVariable",
  "isSecret",
  "isUnlisted",
  "isImplied",
  "isMeasured",
  "confinedTo",
  "via",
] as const;

type Content =
  | { readonly value: unknown; readonly text?: string | undefined; readonly isVerbatim?: boolean | undefined }
  /** A value that JSON cannot hold, such as a date, as V8 serialises it. */
  | { readonly bytes: string; readonly text?: string | undefined }
  | { readonly items: readonly Portable[] }
  | { readonly entries: readonly (readonly [string, Portable])[] }
  | { readonly layers: readonly Portable[] }
  | { readonly operation: Edit["operation"]; readonly operand: Portable }
  | { readonly path: readonly string[]; readonly operand: Portable; readonly isCaseless: boolean }
  | { readonly issues: readonly PendingIssue[] };

export type Portable = Content &
  Pick<Provenance, (typeof TRAITS)[number]> & {
    readonly origin: Origin;
    /** Equal for the nodes of one layer. */
    readonly layer: number;
    /** It was parsed from a text. */
    readonly isParsed?: boolean | undefined;
    /** The model's own default gave it, and will give the same wherever that model is defined. */
    readonly isOwnDefault?: boolean;
    /** Of a text that a preprocess needs: the data that it stands for, for a side that lacks the model. */
    readonly meaning?: Portable | undefined;
  };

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

const fitsJson = (value: unknown) =>
  value === null || ["string", "boolean"].includes(typeof value) || (Number.isFinite(value) && !Object.is(value, -0));

export const isStranded = (node: Portable): boolean => "issues" in node && node.issues[0]?.leavesOut === "value";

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
    const traits = Object.fromEntries(TRAITS.flatMap((name) => (from[name] ? [[name, from[name]]] : [])));
    const layer = this.#layers.get(layerOf(place)) as number;
    return { ...traits, origin: originOf(place), layer, ...(offset !== undefined && { isParsed: true }), ...content };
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
      case "scalar":
        return { ...this.scalar(at, node.value, node.text), ...(node.isVerbatim && { isVerbatim: true }) };
      case "list":
        return this.list(at, node.items.map(inner));
      case "mapping":
        return this.at(at, { entries: [...node.entries].map(([key, child]) => [key, inner(child)]) });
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

  placeOf(portable: Portable): Place {
    const { origin, layer, isParsed } = portable;
    if (!this.#layers.has(layer)) this.#layers.set(layer, {});
    const traits = Object.fromEntries(TRAITS.map((name) => [name, portable[name]]));
    return { from: { ...traits, origin, layer: this.#layers.get(layer) }, offset: isParsed ? 0 : undefined };
  }

  node(portable: Portable): Node {
    const at = this.placeOf(portable);
    const inner = (child: Portable) => this.node(child);
    if ("items" in portable) return list(at, portable.items.map(inner));
    if ("entries" in portable) return mapping(at, new Map(portable.entries.map(([key, child]) => [key, inner(child)])));
    if ("layers" in portable) return layers(at, portable.layers.map(inner));
    if ("operation" in portable) return edit(at, portable.operation, inner(portable.operand));
    if ("path" in portable) return assignment(portable.path, inner(portable.operand), portable.isCaseless);
    if ("issues" in portable) return invalid(at, portable.issues);
    if ("bytes" in portable) return scalar(at, v8().deserialize(Buffer.from(portable.bytes, "base64")), portable.text);
    return { ...scalar(at, portable.value, portable.text), isVerbatim: portable.isVerbatim === true };
  }
}
