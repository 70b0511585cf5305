import type { Setter } from "../../catalog/setter.js";
import { setterIndex } from "../../catalog/setters.js";
import { hookIssue } from "../../errors/issue.js";
import { redact } from "../../errors/redact.js";
import { fromData, synchronously } from "../../nodes/data.js";
import { attempt, awaiting, deferred, invalid, invalidAt, layers, type Node, type Scalar } from "../../nodes/node.js";
import { amend, derive, issueAt, originOf } from "../../nodes/place.js";
import { withoutFinalBreak } from "../../read/formats/encoding.js";
import { amended, textual, type Variables } from "../../read/sources/variables.js";
import type { LayerSettings } from "../layer.js";
import { adviceOnVariable } from "../slips.js";
import { countsAsUnset, isBlankVariable, isRefused } from "../text.js";
import { ignoredAsInjected, isInjected } from "./kubernetes.js";
import { isSecretIn } from "./letter-case.js";

export const FILE_SUFFIX = "_FILE";

const isSet = (node: Node | undefined) => node !== undefined && !(node.kind === "scalar" && node.text === "");

/** What a variable's own `parse` makes of its text; no node at all, if it gives `undefined`. */
function parsed(node: Scalar, name: string, parse: (text: string) => unknown, isSecret: boolean): Node {
  const text = node.text ?? "";
  try {
    const value = synchronously(parse(text));
    return value === undefined ? layers(node.at, []) : fromData(value, derive(node.at));
  } catch (cause) {
    const issue = hookIssue(`parsing ${name}`, cause, undefined, originOf(node.at));
    return invalid(node.at, [redact(issue, isSecret ? [text] : [])]);
  }
}

/** A constant may be the tag of a union, and then tells what the other variables of its layer were meant for. */
const mayBeTag = ({ model }: Setter) => model.members.length > 0 && !model.admitsContainer && !model.merge;

/** The environment, a .env file or a directory of secrets, as values for keys. Each set makes layers of its own. */
export class VariableSet {
  /** A variable that one of the sets `above` has too counts only there. */
  constructor(
    readonly variables: Variables,
    readonly settings: LayerSettings,
    readonly above: readonly VariableSet[] = [],
  ) {}

  /** All that it gives is of one layer, whatever the origins. */
  get layer(): object {
    return this.variables;
  }

  /** Whether a library or the application maps the variable itself. */
  isMapped(name: string): boolean {
    return setterIndex(this.settings.catalog).paths.has(name) || Object.hasOwn(this.settings.environ, name);
  }

  /** What a variable gives its key. `NAME_FILE` counts only if it is no variable in its own right. `aliases` are its other names. */
  valueFor(
    setter: Setter,
    takesFile = !this.isMapped(setter.name + FILE_SUFFIX),
    aliases: readonly string[] = [],
  ): Node | undefined {
    const { name, path, model, parse } = setter;
    const read = this.#read(setter, takesFile);
    if (!read) return undefined;
    const isGivenBy = (set: VariableSet) =>
      [name, ...aliases].some((each) => set.#displaces({ ...setter, name: each }, takesFile));
    const isDisplaced = this.above.some(isGivenBy);
    if (isDisplaced && !mayBeTag(setter)) return undefined;

    const { catalog, warn } = this.settings;
    const isSecret = read.at.from.isSecret || isSecretIn(this.variables, name, this.settings, path);
    const node = amended(read, { isSecret, isDisplaced, layer: this.layer });
    if (node.kind !== "scalar" || node.text === undefined) return node;
    const compute = parse && (() => parsed(node, name, parse, isSecret || catalog.keyAt(path).holdsSecret));
    const warnOf = (message: string) => warn(issueAt(node.at, "invalid-value", message, path));
    if (isInjected(name, node, this.variables)) {
      const value = compute?.() ?? node;
      // Nobody has mapped a prefixed name, so with no model nothing says that a Service's address is wanted.
      const isUnwanted = isRefused(value, model) || (model.type === "any" && !this.isMapped(name));
      // A refinement or a hook may still refuse it.
      if (!isUnwanted) return { ...value, at: amend(value.at, { isInjected: true }) };
      warnOf(ignoredAsInjected(name));
      return undefined;
    }
    // Like all code of the user's, `parse` may read other handles, so it waits for a tree to read from.
    if (compute) return deferred(node, compute);

    const isKnown = (other: string) => [this, ...this.above].some((set) => set.variables.get(other));
    const advice = !isDisplaced && adviceOnVariable(node, isKnown, catalog.keyAt(path).isKnown);
    if (advice) warnOf(advice);
    return node;
  }

  /** Whether the variable has a value that can count. */
  gives(setter: Setter): boolean {
    return this.#read(setter, !this.isMapped(setter.name + FILE_SUFFIX)) !== undefined;
  }

  /** The content of the file that a variable names. */
  fileNamedBy({ at, text = "" }: Scalar): Node {
    const { reader } = this.settings.dataFiles;
    function read(): Node {
      const readFrom = reader.locate(text, at);
      return textual(derive(at, { isVariable: false, readFrom }), withoutFinalBreak(reader.text(readFrom, at)));
    }
    return awaiting("not-found", attempt(at, read));
  }

  /** A blank or an injected variable may yet turn out to be unset, so what lies beneath it stays. */
  #displaces(setter: Setter, takesFile: boolean): boolean {
    const node = this.#read(setter, takesFile);
    return node !== undefined && !isBlankVariable(node) && !isInjected(setter.name, node, this.variables);
  }

  #read({ name, model }: Setter, takesFile: boolean): Node | undefined {
    let value = this.variables.get(name);
    const pointer = takesFile ? this.variables.get(name + FILE_SUFFIX) : undefined;
    if (pointer?.kind === "scalar" && isSet(pointer)) {
      if (isSet(value) && !isInjected(name, value, this.variables))
        return invalidAt(pointer.at, "conflict", `both ${name} and ${name}${FILE_SUFFIX} are set; unset one of them`);
      value = this.fileNamedBy(pointer);
    }
    return value && countsAsUnset(value, model) ? undefined : value;
  }
}
