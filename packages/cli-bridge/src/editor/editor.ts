// Edits a YAML or a JSON text, and leaves all else as it is written.
import { basename, extname } from "node:path";
import type { Options } from "@cotree/registry";
import { JSON_DIALECT } from "./json.js";
import { Layout, LINE_BREAK } from "./layout.js";
import type { Revision } from "./revisions.js";
import { type Dialect, UnsafeEdit } from "./spans.js";
import { YAML_DIALECT } from "./yaml.js";

/** Why there is no new text. Lines and columns count from 1. */
export interface Refusal {
  readonly reason: string;
  readonly line: number;
  readonly column: number;
}

export type Edited = { readonly text: string } | Refusal;

/** What `work` gives, or the `UnsafeEdit` that it throws. */
export function attempt<Result>(work: () => Result): Result | UnsafeEdit {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof UnsafeEdit) return thrown;
    throw thrown;
  }
}

/**
 * The dialect of a file, if it is one that can be edited. A name such as `.toolrc` does not tell, so it is JSON if its
 * text is, and otherwise YAML.
 */
export function dialectOf(file: string, text: string, formats: Options["formats"]): Dialect | undefined {
  const extension = (extname(file) || basename(file)).toLowerCase();
  const isCustom = Object.keys(formats ?? {}).some((name) => `.${name.replace(/^\./, "").toLowerCase()}` === extension);
  if (isCustom || /^\.(?:toml|json5|[cm]?[jt]s|env)$/.test(extension)) return undefined;
  if (/^\.jsonc?$/.test(extension)) return JSON_DIALECT;
  if (/^\.ya?ml$/.test(extension)) return YAML_DIALECT;
  if (/^\.env\./i.test(basename(file))) return undefined;
  const root = /^\s*(?:[{/])/.test(text) ? attempt(() => JSON_DIALECT.spans(text)) : undefined;
  return root && !(root instanceof UnsafeEdit) ? JSON_DIALECT : YAML_DIALECT;
}

function revised(layout: Layout, { splices, proof, offset }: Revision, isUnended: boolean): string {
  const spliced = layout.spliced(splices);
  const text = isUnended ? spliced.replace(/(?:\r\r?\n|\n|\r)$/, "") : spliced;
  if (attempt(() => proof(layout.dialect.spans(text))) === true) return text;
  throw new UnsafeEdit("the text would mean something else after the edit", offset);
}

/** Makes the revision that `plan` gives, if any. `plan` may throw an `UnsafeEdit`. */
export function revise(given: string, dialect: Dialect, plan: (layout: Layout) => Revision | undefined): Edited {
  // Every line is given an end, so that the last can be edited like any other.
  const isUnended = /[^\r\n]$/.test(given);
  const text = isUnended ? given + (LINE_BREAK.exec(given)?.[0] ?? "\n") : given;
  const result = attempt(() => {
    const layout = new Layout(text, dialect);
    const revision = plan(layout);
    return revision ? revised(layout, revision, isUnended) : given;
  });
  if (typeof result === "string") return { text: result };
  const lines = text.slice(0, result.offset).split(LINE_BREAK);
  return { reason: result.reason, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
