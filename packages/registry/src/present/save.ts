import { configError } from "../errors/config-error.js";
import type { Origin } from "../errors/issue.js";
import { MAX_BYTES, TOO_LARGE } from "../errors/limits.js";
import { NOTHING_BENEATH } from "../layers/strays.js";
import { TreeLayer } from "../layers/tree-layer.js";
import { fromData, isContainer, isSameData } from "../nodes/data.js";
import { isIndex } from "../nodes/path.js";
import { isDefault } from "../nodes/place.js";
import { numberText, writeYaml } from "../read/formats/write-yaml.js";
import { writeAtomically } from "../read/sources/atomic-write.js";
import { isModule } from "../read/sources/paths.js";
import { type AnySlot, isJoint, isNamespace, leadOf } from "../resolve/any-slot.js";

import { assemble } from "../resolve/settle/data.js";
import { hiddenIn } from "../tree/secrecy.js";
import { Tree } from "../tree/tree.js";
import { dumpInputs } from "./dump.js";
import { literal, spellsDirective } from "./literal.js";

/** The tree that the program would load from a file with just this data. */
function reloaded(tree: Tree, origin: Origin): Tree {
  const context = { ...tree.context, warn: () => {} };
  const node = fromData(dumpInputs(tree), { from: { origin } });
  return new Tree(context, [new TreeLayer(context, NOTHING_BENEATH, () => node)]);
}

function hasSameKeys(a: AnySlot, b: AnySlot): boolean {
  const keys = (slot: AnySlot) => slot.children.flatMap(({ key, data }) => (data === undefined ? [] : key)).sort();
  return a.model === b.model && isSameData(keys(a), keys(b));
}

const isCode = (data: unknown) => Object(data) === data && !isContainer(data);
const holdsOpaque = (slot: AnySlot): boolean =>
  slot.model.takesOpaque || isCode(slot.data) || slot.children.some(holdsOpaque);
const isAllDefault = (slot: AnySlot): boolean => isDefault(slot.place) && slot.children.every(isAllDefault);

function contentOf(tree: Tree, origin: Origin, isJson: boolean, reveal: boolean): object {
  const hides = reveal ? () => false : hiddenIn(tree);
  const holdsHidden = (slot: AnySlot): boolean =>
    slot.data !== undefined && (hides(slot) || slot.children.some(holdsHidden));

  function scalarOf(slot: AnySlot): unknown {
    const { data, model, path, place } = slot;
    if (typeof data === "bigint" && model.type === "bigint") return String(data);
    const isWritable =
      typeof data === "number"
        ? !isJson || Number.isFinite(data)
        : data === null || ["string", "boolean"].includes(typeof data);
    if (isWritable && !leadOf(slot)?.declared.branches.every(({ takesOpaque }) => takesOpaque)) return data;
    // The model will give it again.
    if (isDefault(place) && !path.some(isIndex)) return undefined;
    const message = model.takesOpaque
      ? "comes from code, and no file can give it; save a configuration that is loaded without it"
      : `the value cannot be written as ${isJson ? "JSON" : "YAML"}; give it as plain data`;
    throw configError("save", message, origin, path);
  }

  /** Where `trial` shows that defaults or the model's `merge` would change the value on loading, `$replace` guards it. */
  function write(slot: AnySlot, trial: AnySlot | undefined): unknown {
    const { kind } = slot.settle().open();
    // A list replaces the one beneath it, so one without its secrets would take them away.
    if (slot.data === undefined || hides(slot) || (kind === "list" && holdsHidden(slot))) return undefined;
    // The model will give its own plugins again.
    if (kind === "list" && !slot.path.some(isIndex) && holdsOpaque(slot) && isAllDefault(slot)) return undefined;
    if (spellsDirective(slot.key)) {
      const message = "a file would take this key for a directive, and has no escape for it; give it another name";
      throw configError("save", message, origin, slot.path);
    }
    const differs = trial !== undefined && !isSameData(slot.data, trial.data);
    const input = leadOf(slot)?.input;
    if (input !== undefined) return holdsHidden(slot) ? undefined : differs ? { $replace: input } : input;
    // Only a plugin's defaults are in it. Written out, they would bring the host's optional mapping into being.
    if (isJoint(slot) && slot.parts.length > 0 && slot.parts.every(({ data }) => data === undefined)) return undefined;
    const isGuarded =
      differs && (kind !== "mapping" || leadOf(slot)?.declared.merge !== undefined || !hasSameKeys(slot, trial));
    const writeChild = (child: AnySlot) => write(child, differs && !isGuarded ? trial.child(child.key) : undefined);
    const value = kind === "scalar" ? scalarOf(slot) : assemble<AnySlot>(slot.children, kind === "list", writeChild);
    return isGuarded && value !== undefined ? { $replace: value } : value;
  }

  function writeSection(slot: AnySlot, trial: AnySlot | undefined): unknown {
    if (isNamespace(slot))
      return assemble(slot.children, false, (child) => writeSection(child, trial?.child(child.key)));
    return write(slot, isJoint(slot) || slot.binding.definition ? trial?.settle() : undefined);
  }

  const data = writeSection(tree.top, reloaded(tree, origin).top) as object;
  const { catalog, resolvers } = tree.context;
  const isTopLevel = (name: string) => Object.hasOwn(data, name) || catalog.root.ways.has(name);
  return literal(data, { isTopLevel, isResolver: (name) => resolvers.has(name) }) as object;
}

function writeJson(content: object): string {
  // Only a number ends a line with a digit.
  return `${JSON.stringify(content, null, 2).replace(/(?<= )-?\d{16,}(?=,?\n)/g, (digits) => numberText(Number(digits)))}\n`;
}

export function save(tree: Tree, target: string | URL, reveal = false): void {
  const { reader } = tree.context.dataFiles;
  const file = reader.locate(target);
  const origin: Origin = { kind: "file", file };
  const format = reader.formats.of(file) ?? (isModule(file) ? "js" : "yaml");
  if (!/^(?:ya?ml|json[c5]?)$/.test(format))
    throw configError("save", `cannot write .${format}; name a .yaml or .json file`, origin);

  const isJson = format.startsWith("json");
  const content = contentOf(tree, origin, isJson, reveal);
  const text = isJson ? writeJson(content) : writeYaml(content);
  if (Buffer.byteLength(text) > MAX_BYTES) throw configError("limit", `the file would be ${TOO_LARGE}`, origin);
  writeAtomically(file, text, reveal ? 0o600 : undefined);
}
