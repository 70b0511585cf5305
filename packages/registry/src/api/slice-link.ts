import type { Entry } from "../catalog/call-site.js";
import type { Definition } from "../catalog/definition.js";
import type { Slice } from "../finish/slice.js";
import type { OwnLink } from "../runtime/scopes/handle.js";
import type { Link, Listener } from "../runtime/scopes/link.js";
import type { Scope } from "../runtime/scopes/scope.js";

/** What a link needs of its registry. */
export interface SliceReader {
  readonly scope: Scope;
  /** Whether nothing is loaded for the running code. */
  readonly isEarly: boolean;
  readSlice(definition: Definition, entry?: Entry, key?: string): Pick<Slice, "value" | "row">;
  shown(definition: Definition): unknown;
  subscribe(definition: Definition, listener: Listener): () => void;
}

/** Leads from a handle to its definition's slice; after a newer copy of cotree has taken over, to that copy. */
export class SliceLink implements OwnLink {
  successor: Link | undefined;
  readonly #reader: SliceReader;
  readonly #definition: Definition;
  /** What the successor gave last, with the row that the handle has made of it. */
  #last: Pick<Slice, "value" | "row"> | undefined;

  constructor(reader: SliceReader, definition: Definition) {
    this.#reader = reader;
    this.#definition = definition;
  }

  get path(): readonly string[] {
    return this.#definition.path;
  }

  get scope(): Scope {
    return this.#reader.scope;
  }

  slice(entry?: Entry, key?: string): Pick<Slice, "value" | "row"> {
    if (!this.successor) return this.#reader.readSlice(this.#definition, entry, key);
    const value = this.successor.snapshot(entry, key);
    if (!this.#last || this.#last.value !== value) this.#last = { value };
    return this.#last;
  }

  cacheable(): "slice" | "key" | undefined {
    if (this.successor) return undefined;
    return this.#reader.isEarly ? "key" : "slice";
  }

  snapshot(entry?: Entry, key?: string): unknown {
    return this.slice(entry, key).value;
  }

  subscribe(listener: Listener): () => void {
    return this.successor?.subscribe(listener) ?? this.#reader.subscribe(this.#definition, listener);
  }

  shown(): unknown {
    if (this.successor) return this.successor.shown?.();
    return this.#reader.shown(this.#definition);
  }
}
