// A tree as data for another process or thread.
import { Binding } from "../catalog/binding.js";
import type { Key } from "../catalog/key.js";
import type { PendingIssue } from "../errors/issue.js";
import type { Layer } from "../layers/layer.js";
import { mapChildren, type Node, type Scalar } from "../nodes/node.js";
import type { KeyList } from "../nodes/path.js";
import { amend, derive, originOf, type Place } from "../nodes/place.js";
import { mapValues, NodeWriter, type Portable } from "../nodes/portable.js";
import type { Section, Shared } from "../read/sources/source.js";
import { type AnySlot, convertedText, isNamespace, leadOf, partsOf, quantityOf } from "../resolve/any-slot.js";
import { parseTemplate } from "../resolve/references/syntax.js";
import type { Slot } from "../resolve/slot.js";
import { failure } from "../tree/check.js";
import { hiddenIn, hiderOf, isWithinHidden } from "../tree/secrecy.js";
import type { Tree } from "../tree/tree.js";

/** A default that a function gives may be another on the other side, and so may the working directory of a path. */
const isOwnDefault = ({ stack, declared, children }: Slot): boolean =>
  !stack &&
  declared.type !== "path" &&
  (typeof declared.keyword("default") !== "function" || declared.type === "opaque") &&
  children.every((child) => child.stack || isOwnDefault(child));

const placeFor = ({ place }: AnySlot, isSecret: boolean) =>
  derive(place, { isSecret, isVariable: false, isMeasured: false, isImplied: false });

export class Sharer {
  readonly writer = new NodeWriter();

  constructor(readonly tree: Tree) {}

  /** The values of all defined sections. */
  values(): Pick<Shared, "sections" | "older"> {
    const { catalog } = this.tree.context;
    const sectionsIn = (namespace: AnySlot, key: Key): Section[] =>
      [...key.names].flatMap((name) => {
        const slot = namespace.child(name);
        if (slot && isNamespace(slot)) return sectionsIn(slot, key.child(name));
        return slot ? this.#section([...key.path, name], slot) : [];
      });
    const older = [...catalog.definitions].filter(
      (definition) => definition.path.length > 0 && catalog.bindingOf(definition).ownNames,
    );
    return {
      sections: sectionsIn(this.tree.top, catalog.root),
      older: older.flatMap((definition) => this.#section(definition.path, this.tree.slotOf(definition))),
    };
  }

  /** What a layer says of the sections that no library has defined. */
  straysOf(layer: Layer, namespace = this.tree.context.catalog.root): Section[] {
    return [...layer.keysIn(namespace.path).keys()].flatMap((name) => {
      const key = namespace.child(name);
      if (!key.isStray) return key.isNamespace ? this.straysOf(layer, key) : [];
      const root = this.tree.rootOf(new Binding(key));
      return layer
        .nodesAt(key.path)
        .map((node) => ({ path: key.path, value: this.writer.node(this.#fetched(node, root, key.path)) }));
    });
  }

  #section(path: KeyList, slot: AnySlot): Section[] {
    const value = this.#valueOf(slot, false);
    return value ? [{ path, value }] : [];
  }

  #valueOf(slot: AnySlot, isInHidden: boolean): Portable | undefined {
    const isHidden = isInHidden || hiddenIn(this.tree)(slot.settle());
    const value = this.#asWritten(slot, this.#contentOf(slot, isHidden));
    const isOwn =
      value &&
      partsOf(slot).every(isOwnDefault) &&
      (!("entries" in value) ||
        value.entries.every(([, member]) => member.isOwnDefault || partsOf(slot).some(({ isDefault }) => isDefault)));
    return isOwn ? { ...value, isOwnDefault: true } : value;
  }

  /** A preprocess will run again on the other side, so it must get what it got here. */
  #asWritten(slot: AnySlot, meaning: Portable | undefined): Portable | undefined {
    const input = leadOf(slot)?.input;
    if (input === undefined) return meaning;
    const isSecret = meaning?.isSecret || slot.children.some((child) => child.holdsSecret);
    return { ...this.writer.scalar(placeFor(slot, isSecret), input, String(input)), meaning };
  }

  #contentOf(slot: AnySlot, isHidden: boolean): Portable | undefined {
    const { writer } = this;
    const { kind } = slot.open();
    const at = placeFor(slot, isHidden);
    const lead = leadOf(slot);
    if (lead?.stranded) return writer.at(at, { issues: [lead.stranded] });
    if (kind !== "list" && kind !== "mapping") {
      const issues = slot.issues.filter(({ code }) => code !== "required");
      if (issues.length > 0) return this.#failing(at, issues);
      if (slot.data === undefined) return undefined;
      // It is converted already, so like a value from code it has no spelling to doubt.
      const plain = { from: { ...at.from, origin: originOf(at), quantity: quantityOf(slot) } };
      return writer.scalar(plain, slot.data, convertedText(slot));
    }
    if (slot.data === undefined) return undefined;
    const entries = slot.children.flatMap((child) => {
      const value = this.#valueOf(child, isHidden);
      return value ? [[child.key, value] as const] : [];
    });
    const members = new Map(entries);
    if (kind === "list") return writer.list(at, [...members.values()]);
    const absent = partsOf(slot).flatMap(({ declared }) => [...declared.keys].filter((name) => !members.has(name)));
    return writer.at(at, { entries: [...entries, ...this.#unknownKeysOf(slot, at)], absent });
  }

  /** A lazy slice may be wrong. It will fail when it is read there, as it would here. */
  #failing(at: Place, issues: readonly PendingIssue[]): Portable {
    const worded = failure(this.tree, issues).issues;
    return this.writer.at(at, { issues: worded.map(({ code, message, origin }) => ({ code, message, origin })) });
  }

  #unknownKeysOf(slot: AnySlot, { from }: Place): (readonly [string, Portable])[] {
    return partsOf(slot).flatMap(({ issues, path }) =>
      issues.flatMap((issue) => {
        const [name, deeper] = issue.code === "unknown-key" ? (issue.keys?.slice(path.length) ?? []) : [];
        if (name === undefined || deeper !== undefined) return [];
        return [[name, this.#failing({ from: { ...from, origin: issue.origin } }, [issue])] as const];
      }),
    );
  }

  /**
   * The node with what its references have fetched, and with all secret that output hides. A reference to a key stays,
   * as the other side may have a model that gives that key another value.
   */
  #fetched(written: Node, root: Slot, path: KeyList): Node {
    const { tree } = this;
    if (written.kind !== "scalar") {
      const inner = (key: string | undefined) =>
        written.kind === "assignment" ? written.path : key === undefined ? [] : [key];
      return mapChildren(written, (child, key) => this.#fetched(child, root, [...path, ...inner(key)]));
    }
    const expand = (node: Scalar) => tree.expand({ writtenUnder: path, ...node }, root, undefined);
    const value = written.compute ? expand(written) : withAnswers(written, tree, expand);
    const node = value.kind === "invalid" && value.issues[0]?.absentKey ? written : value;
    return hiderOf(tree) && isWithinHidden(tree, tree.top, path) ? asSecret(node) : node;
  }
}

/** In `${env:SCHEME}://${.host}`, only this side can answer the first, and only the other side the second. */
function withAnswers(written: Scalar, { context }: Tree, expand: (node: Scalar) => Node): Scalar {
  if (!written.isDynamic || written.fetched) return written;
  const resolvers = context.resolvers.calledIn(String(written.value));
  const vocabulary = { isTopLevel: () => false, isResolver: (name: string) => resolvers.includes(name) };
  const callsIn = (text: string): string[] =>
    parseTemplate(text, vocabulary).flatMap((piece) => {
      if (typeof piece === "string" || piece.kind !== "call") return [];
      // The fallback of a variable that is not set may refer to keys too.
      const [, variable, fallback = ""] = /^\$\{(?:oc_)?env:([\w.]+):-(.*\$\{.*)\}$/s.exec(piece.text) ?? [];
      return variable && !Object(context.variables.get(variable)).text ? callsIn(fallback) : [piece.text];
    });
  const answers = callsIn(String(written.value)).map(
    (text) => [text, expand({ ...written, value: text, text })] as const,
  );
  return { ...written, fetched: { resolvers, answers: new Map(answers) } };
}

function asSecret(node: Node): Node {
  if (node.kind !== "scalar") return mapChildren(node, asSecret);
  const fetched = node.fetched && { ...node.fetched, answers: new Map(mapValues(node.fetched.answers, asSecret)) };
  return { ...node, at: amend(node.at, { isSecret: true }), ...(fetched && { fetched }) };
}

/** The layers of a tree and of all beneath it, lowest first. */
function layersOf(top: Tree): Layer[] {
  const trees: Tree[] = [];
  for (let tree: Tree | undefined = top; tree; tree = tree.below) trees.push(tree);
  return trees.reverse().flatMap(({ layers }) => layers);
}

export function share(tree: Tree): Shared {
  const sharer = new Sharer(tree);
  return { cotree: 1, ...sharer.values(), strays: layersOf(tree).flatMap((layer) => sharer.straysOf(layer)) };
}
