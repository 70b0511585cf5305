import { extname } from "node:path";
import { messageOf } from "../../errors/issue.js";
import { MAX_BYTES, TOO_LARGE } from "../../errors/limits.js";
import { withoutFragments } from "../../errors/redact.js";
import { quote } from "../../errors/report.js";
import { hint } from "../../errors/suggest.js";
import { fromData, isPromise } from "../../nodes/data.js";
import { abandon, attempt, invalid, type Node, requireLimits } from "../../nodes/node.js";
import { normalise } from "./encoding.js";
import type { SourceText, Warn } from "./entries.js";
import { fromForeignData } from "./foreign-data.js";
import { parseJson } from "./json.js";
import { parseJson5File } from "./json5-file.js";
import { withLikelyCause } from "./pasted.js";
import { parseToml } from "./toml.js";
import { parseYamlFile } from "./yaml.js";

type Parser = (document: SourceText, warn: Warn) => Node;

const BUILT_IN = Object.entries<Parser>({
  yaml: parseYamlFile,
  yml: parseYamlFile,
  json: parseJson,
  jsonc: parseJson,
  toml: parseToml,
  json5: parseJson5File,
});

const nameOf = (format: string) => format.replace(/^\./, "").toLowerCase();

/** The format that a file's extension names, known or not. */
const extensionOf = (path: string): string => nameOf(extname(path));

function customParser(name: string, parse: (text: string) => unknown): Parser {
  return (from) => {
    let data: unknown;
    try {
      data = parse(from.text);
    } catch (error) {
      abandon({ from }, "syntax", `the .${name} parser failed: ${withoutFragments(messageOf(error), from.text)}`);
    }
    if (!isPromise(data)) return (from.isForeign ? fromForeignData : fromData)(data, { from });
    // Nothing waits for it, and a rejection that nothing handles ends the process.
    data.then(undefined, () => {});
    abandon({ from }, "usage", `the .${name} parser must be synchronous; use source() instead`);
  };
}

/** The data formats of one configuration. */
export class Formats {
  readonly #parsers = new Map(BUILT_IN);
  readonly #warn: Warn;
  /** The formats that the application has given parsers for. */
  readonly custom: readonly string[];

  constructor(custom: Readonly<Record<string, (text: string) => unknown>> = {}, warn: Warn = () => {}) {
    this.custom = Object.keys(custom).map(nameOf);
    this.#warn = warn;
    for (const [format, parse] of Object.entries(custom)) {
      this.#parsers.set(nameOf(format), customParser(nameOf(format), parse));
    }
  }

  get names(): Iterable<string> {
    return this.#parsers.keys();
  }

  /** The format for a file's name, if its extension is one. */
  of(path: string): string | undefined {
    return this.#parsers.has(extensionOf(path)) ? extensionOf(path) : undefined;
  }

  parse(text: string, format: string | undefined, from: Omit<SourceText, "text">): Node {
    const document = { ...from, text: normalise(text) };
    const node = attempt({ from }, () => {
      const name = nameOf(format ?? "yaml");
      const parser = this.#parsers.get(name);
      if (!parser)
        abandon({ from }, "usage", `unknown format ${quote(name)}${hint(name, [...this.#parsers.keys()], "formats")}`);
      if (text.length > MAX_BYTES) abandon({ from }, "limit", TOO_LARGE);
      return requireLimits(parser(document, this.#warn));
    });
    if (node.kind !== "invalid") return node;
    return invalid(
      node.at,
      node.issues.map((issue) => withLikelyCause(issue, document.text)),
    );
  }
}
