// A tree as data for another process or thread.
import { Binding } from "../catalog/binding.js";
import type { Key } from "../catalog/key.js";
import type { Layer } from "../layers/layer.js";
import { mapChildren, type Node } from "../nodes/node.js";
import type { KeyList } from "../nodes/path.js";
import { amend, derive, originOf } from "../nodes/place.js";
import { NodeWriter, type Portable } from "../nodes/portable.js";
import type { Section, Shared } from "../read/sources/source.js";
import { type AnySlot, isNamespace, leadOf, partsOf } from "../resolve/any-slot.js";
import type { Slot } from "../resolve/slot.js";
import { failure } from "../tree/check.js";
import { hiddenIn, hiderOf, isWithinHidden } from "../tree/secrecy.js";
import type { Tree } from "../tree/tree.js";

/** A default that a function gives may be another on the other side. */
const isOwnDefault = ({ stack, declared, children }: Slot): boolean =>
  !stack &&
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
    return { ...this.writer.scalar(placeFor(slot, isSecret), input, input), meaning };
  }

  #contentOf(slot: AnySlot, isHidden: boolean): Portable | undefined {
    const { writer } = this;
    const { kind } = slot.open();
    const at = placeFor(slot, isHidden);
    const lead = leadOf(slot);
    if (lead?.stranded) return writer.at(at, { issues: [lead.stranded] });
    if (kind !== "list" && kind !== "mapping") {
      // A lazy slice may be wrong. It will fail when it is read there, as it would here.
      const issues = slot.issues.filter(({ code }) => code !== "required");
      if (issues.length > 0)
        return writer.at(at, {
          issues: failure(this.tree, issues).issues.map(({ code, message, origin }) => ({ code, message, origin })),
        });
      if (slot.data === undefined) return undefined;
      // It is converted already, so like a value from code it has no spelling to doubt.
      const plain = { from: { ...at.from, origin: originOf(at) } };
      return writer.scalar(
        plain,
        slot.data,
        slot.model.type === "any" || slot.text === undefined ? slot.text : String(slot.data),
      );
    }
    if (slot.data === undefined) return undefined;
    const entries = slot.children.flatMap((child) => {
      const value = this.#valueOf(child, isHidden);
      return value ? [[child.key, value] as const] : [];
    });
    return kind === "list"
      ? writer.list(
          at,
          entries.map(([, item]) => item),
        )
      : writer.at(at, { entries });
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
    const fetches = written.compute !== undefined || (written.isDynamic && /\$\{[\w-]+:/.test(written.text ?? ""));
    const value = fetches ? tree.expand({ writtenUnder: path, ...written }, root, undefined) : written;
    const node = value.kind === "invalid" && value.issues[0]?.absentKey ? written : value;
    return hiderOf(tree) && isWithinHidden(tree, tree.top, path) ? asSecret(node) : node;
  }
}

const asSecret = (node: Node): Node =>
  node.kind === "scalar" ? { ...node, at: amend(node.at, { isSecret: true }) } : mapChildren(node, asSecret);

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
