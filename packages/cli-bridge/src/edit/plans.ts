// Chooses the next revision that a file needs for one key to be set or unset.
import { type EditRules, isSamePath, spellsDirective, startsWith, type Target } from "@cotree/registry/internal";
import type { Layout } from "../editor/layout.js";
import { add, type Revision, remove, replace } from "../editor/revisions.js";
import { dataOf, membersOf, type Step, stepsIn, UnsafeEdit } from "../editor/spans.js";
import { isWithin, type Spot, spotsIn } from "./spots.js";

const offsetOf = ({ step, value }: Spot) => step?.entry.start ?? value.start;
const isDirective = (data: unknown) => Object.keys(typeof data === "object" ? (data ?? {}) : {}).some(spellsDirective);

/** What a document says of one key. */
export class Plan {
  readonly #spots: readonly Spot[];
  /** The outermost entries that give the key or a part of it. There are several if some are dotted, or old names. */
  readonly #givers: readonly Spot[];

  constructor(
    readonly layout: Layout,
    readonly rules: EditRules,
    readonly target: Target,
  ) {
    const gives = (spot: Spot | undefined) => spot !== undefined && startsWith(spot.identity, target.path);
    this.#spots = spotsIn(layout.root, rules);
    this.#givers = this.#spots.filter((spot) => gives(spot) && !gives(spot.outer) && !spot.obstacle);
    const other = this.#spots.find((spot) => !gives(spot) && this.#givers.some((giver) => isWithin(spot, giver)));
    if (other)
      throw new UnsafeEdit("it holds another key under an old name, which cotree migrate moves", offsetOf(other));
  }

  /** The entry for the whole of it, and of two the one with the newest name. */
  get #own(): Spot | undefined {
    const whole = this.#givers.filter(({ identity }) => isSamePath(identity, this.target.path));
    return whole.find(({ path, identity }) => isSamePath(path, identity)) ?? whole[0];
  }

  /** The value that is written for it. */
  get old(): unknown {
    return this.#own && dataOf(this.#own.value);
  }

  /** Its path with the names that the file has for the mappings around it. Two names for one would be a conflict. */
  get #spelled(): readonly string[] {
    const { path: target } = this.target;
    let [best, known] = [target, 0];
    for (const { path } of this.#spots) {
      for (const start of path.map((_, last) => path.slice(0, last + 1))) {
        const { length } = this.rules.identityOf(start);
        const whole = [...start, ...target.slice(length)];
        if (length > known && length < target.length && isSamePath(this.rules.identityOf(whole), target))
          [best, known] = [whole, length];
      }
    }
    return best;
  }

  /** The innermost value on the way to a path. It is a mapping, a list or null. */
  #holderOf(spelled: readonly string[]): Spot {
    // Of two for one key, the later is the inside of a `$replace`.
    const holder = this.#spots
      .filter(({ path }) => path.length < spelled.length && startsWith(spelled, path))
      .reduce((best, next) => (next.path.length < best.path.length ? best : next));
    const { value, obstacle } = holder;
    if (obstacle) throw obstacle;
    if (value.kind === "scalar" && value.data !== null)
      throw (
        value.obstacle ??
        new UnsafeEdit("one value, such as a file's name, stands for the mapping around it", offsetOf(holder))
      );
    if (membersOf(value).some(({ key }) => spellsDirective(key)))
      throw new UnsafeEdit("a directive stands for the value around it", offsetOf(holder));
    return holder;
  }

  /** It is done once the key is gone. With `isFirst`, nothing has been removed for it yet. */
  unset(isFirst: boolean): Revision | undefined {
    const [giver] = this.#givers;
    if (giver) return remove(this.layout, giver.step as Step);
    if (!isFirst) return undefined;
    // Doing nothing would be wrong if the file gives the key in a way that cannot be edited.
    const holder = this.#holderOf(this.#spelled);
    const shared = this.#spots.find((spot) => isWithin(spot, holder) && startsWith(spot.identity, this.target.path));
    if (shared) throw shared.obstacle;
    return undefined;
  }

  /** Once it is set: removes an entry that still gives a part of the old value, if there is one. */
  clear(): Revision | undefined {
    const own = this.#own;
    const rival = this.#givers.find((giver) => giver !== own);
    return rival && remove(this.layout, rival.step as Step);
  }

  set(data: unknown): Revision {
    const own = this.#own;
    if (!own) return this.#add(data);
    const guarded = isDirective(data)
      ? undefined
      : stepsIn(own.value, own.step).find(({ entry }) => entry.key === "$replace");
    return replace(this.layout, guarded ?? (own.step as Step), data);
  }

  #add(data: unknown): Revision {
    const { indexes } = this.target;
    const spelled = this.#spelled;
    const holder = this.#holderOf(spelled);
    const { value, step, identity } = holder;
    const keys = spelled.slice(holder.path.length);
    const isNextItem = value.kind === "list" && keys[0] === String(value.entries.length);
    if (value.kind === "list" && !isNextItem) throw new UnsafeEdit("the list there has no such item", offsetOf(holder));
    if (indexes.some((at) => at >= identity.length + (isNextItem ? 1 : 0)))
      throw new UnsafeEdit("the file does not have the list around it, which must be set whole", offsetOf(holder));
    return add(this.layout, step, this.#styled(holder, keys), data);
  }

  /** New keys are dotted if their neighbours are. */
  #styled(holder: Spot, keys: readonly string[]): readonly string[] {
    const depth = holder.path.length;
    const siblings = this.#spots.filter(({ outer }) => outer === holder);
    const dotted = siblings.filter(({ path }) => path.length > depth + 1);
    const isKin = ({ path }: Spot) => path[depth] === keys[0];
    const isTheRule =
      dotted.length > 0 && siblings.every((spot) => dotted.includes(spot) || spot.value.kind === "scalar");
    // Beside `acme.db: { ... }`, it is `acme.mail: { ... }`.
    const model = dotted.findLast(isKin) ?? (isTheRule ? dotted.at(-1) : undefined);
    const length = !model ? 1 : model.value.kind === "mapping" ? model.path.length - depth : keys.length;
    const [head, rest] = [keys.slice(0, length), keys.slice(length)];
    const isReadBack = isSamePath(this.rules.pathOf(holder.path, head.join(".")), [...holder.path, ...head]);
    return isReadBack && holder.value.kind === "mapping" ? [head.join("."), ...rest] : keys;
  }
}
