import type { Setter } from "../catalog/setter.js";
import { hookIssue } from "../errors/issue.js";
import { redact } from "../errors/redact.js";
import { fromData, synchronously } from "../nodes/data.js";
import { attempt, awaiting, invalid, invalidAt, type Node, type Scalar } from "../nodes/node.js";
import { derive, issueAt, originOf } from "../nodes/place.js";
import { withoutFinalBreak } from "../read/formats/encoding.js";
import { concealed, textual, type Variables } from "../read/sources/variables.js";
import { ignoredAsInjected, isInjected } from "./kubernetes.js";
import { type LayerSettings, setsSecret } from "./layer.js";
import { adviceOnVariable } from "./slips.js";
import { countsAsUnset, isBlankVariable, isRefused } from "./text.js";

export const FILE_SUFFIX = "_FILE";

const isSet = (node: Node | undefined) => node !== undefined && !(node.kind === "scalar" && node.text === "");

function parsed(node: Node | undefined, { name, parse, model }: Setter): Node | undefined {
  if (!parse || node?.kind !== "scalar") return node;
  const text = node.text ?? "";
  try {
    const value = synchronously(parse(text));
    return value === undefined ? undefined : fromData(value, derive(node.at));
  } catch (cause) {
    const issue = hookIssue(`parsing ${name}`, cause, undefined, originOf(node.at));
    return invalid(node.at, [redact(issue, model.holdsSecret || node.at.from.isSecret ? [text] : [])]);
  }
}

/** The environment, a .env file or a directory of secrets, as values for keys. Each set makes layers of its own. */
export class VariableSet {
  /** A variable that one of the sets `above` has too counts only there. */
  constructor(
    readonly variables: Variables,
    readonly settings: LayerSettings,
    readonly above: readonly VariableSet[] = [],
  ) {}

  /** Whether a library or the application maps the variable itself. */
  isMapped(name: string): boolean {
    return this.settings.catalog.variables.has(name) || Object.hasOwn(this.settings.environ, name);
  }

  /** What a variable gives its key. `NAME_FILE` counts only if it is no variable in its own right. */
  valueFor(setter: Setter, takesFile = !this.isMapped(setter.name + FILE_SUFFIX)): Node | undefined {
    const { name, path, model } = setter;
    const node = this.#read(setter, takesFile);
    if (!node || this.above.some((set) => set.#displaces(setter, takesFile))) return undefined;
    const { catalog, warn } = this.settings;
    const value = parsed(concealed(node, setsSecret(name, this.settings)), setter);
    const warnOf = (message: string) => warn(issueAt(node.at, "invalid-value", message, path));

    // Nobody has mapped a prefixed name, so with no model nothing says that a Service's address is wanted.
    const isUnwanted = (given: Node) => isRefused(given, model) || (model.type === "any" && !this.isMapped(name));
    if (value && isInjected(name, node, this.variables)) {
      // A refinement or a hook may still refuse it.
      if (!isUnwanted(value)) return { ...value, at: { ...value.at, from: { ...value.at.from, isInjected: true } } };
      warnOf(ignoredAsInjected(name));
      return undefined;
    }
    const isKnown = (other: string) => [this, ...this.above].some((set) => set.variables.get(other));
    const advice = setter.parse ? undefined : adviceOnVariable(node, isKnown, catalog.memberAt(path) !== undefined);
    if (advice) warnOf(advice);
    return value;
  }

  /** Whether the variable has a value that can count. */
  gives(setter: Setter): boolean {
    return this.#read(setter, !this.isMapped(setter.name + FILE_SUFFIX)) !== undefined;
  }

  /** The content of the file that a variable names. */
  fileNamedBy({ at, text = "" }: Scalar): Node {
    const { reader } = this.settings.dataFiles;
    const read = () => withoutFinalBreak(reader.text(reader.locate(text, at), at));
    return awaiting(
      "not-found",
      attempt(at, () => textual(derive(at, { isVariable: false }), read())),
    );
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
