import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from "../../errors/limits.js";
import { mappingOrEdit } from "../../nodes/directives.js";
import { abandon, list, type Node, scalar } from "../../nodes/node.js";
import type { Place } from "../../nodes/place.js";
import { jsoncPackage } from "../../vendor/packages.js";
import { addEntry, type SourceText } from "./entries.js";
import { parsedScalar } from "./scalars.js";

interface OpenContainer {
  readonly at: Place;
  readonly entries: Map<string, Node>;
  readonly items: Node[];
  key?: { readonly name: string; readonly at: Place };
}

const ADVICE: Record<string, string> = {
  InvalidSymbol: "unexpected text; keys and strings need double quotes, and numbers plain digits",
  InvalidEscapeCharacter: "unknown escape; double the backslash",
};

/** JSON, with comments and trailing commas. */
export function parseJson(from: SourceText): Node {
  const { printParseErrorCode, visit } = jsoncPackage();
  const open: OpenContainer[] = [];
  let root: Node = scalar({ from }, null, "");
  let count = 0;

  function add(node: Node): void {
    if (++count > MAX_VALUES) abandon({ from }, "limit", TOO_MANY_VALUES);
    const parent = open.at(-1);
    if (!parent) root = node;
    else if (parent.key) addEntry(parent.entries, parent.key.name, parent.key.at, node);
    else parent.items.push(node);
  }
  function begin(offset: number): void {
    if (open.length >= MAX_DEPTH) abandon({ from, offset }, "limit", TOO_DEEP);
    open.push({ at: { from, offset }, entries: new Map(), items: [] });
  }
  function end(close: (container: OpenContainer) => Node): void {
    const container = open.pop();
    if (container) add(close(container));
  }

  visit(
    from.text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: () => end(({ at, entries }) => mappingOrEdit(at, entries)),
      onArrayEnd: () => end(({ at, items }) => list(at, items)),
      onObjectProperty(name, offset) {
        const parent = open.at(-1);
        if (parent) parent.key = { name, at: { from, offset } };
      },
      onLiteralValue(value: unknown, offset, length) {
        add(
          parsedScalar(
            { from, offset },
            value,
            typeof value === "string" ? value : from.text.slice(offset, offset + length),
          ),
        );
      },
      onError(code, offset) {
        const name = printParseErrorCode(code);
        const advice = ADVICE[name] ?? name.replace(/\B[A-Z]/g, " $&").toLowerCase();
        abandon({ from, offset }, "syntax", `invalid JSON: ${advice}`);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return root;
}
