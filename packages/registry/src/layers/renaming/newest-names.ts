// Gives each key of a layer its identity as the layer is read, before anything merges.

import type { Rename, Renames } from "../../catalog/renames.js";
import type { PendingIssue } from "../../errors/issue.js";
import { describeOrigin } from "../../errors/report.js";
import { markMoved } from "../../nodes/moved.js";
import { assignment, invalid, type Node } from "../../nodes/node.js";
import { idOf, isSamePath, type KeyList } from "../../nodes/path.js";
import { amend, issueAt, layerOf, originOf, type Place } from "../../nodes/place.js";
import type { LayerSettings } from "../layer.js";
import { opened } from "../opening.js";
import { type Moves, move } from "./moves.js";

/** A document under the newest names. Each conflict is a value for the root, to lie over all layers. */
export interface Renamed {
  readonly node: Node | undefined;
  readonly conflicts: readonly Node[];
}

/** One use of a key that has several names. */
interface Use {
  readonly path: KeyList;
  readonly at: Place;
  readonly isOld: boolean;
}

/** `reference` is the text that uses the old name, if it is not used as a key. */
export function renameWarning(at: Place, { from, to }: Rename, reference?: string): PendingIssue {
  const issue = issueAt(at, "usage", `is renamed to ${to.join(".")}; use the new name`, from);
  return { ...issue, oldKey: { from, to, ...(reference && { reference }) } };
}

/** JSON in a variable or a flag is a layer by itself, as `APP_DB__POOL__MAX` lies over `APP_DB`. */
function documentOf(at: Place): object {
  const { origin, isTextual } = at.from;
  return !isTextual && (origin.kind === "env" || origin.kind === "flag") ? origin : layerOf(at);
}

function conflict(old: Use, other: Use, identity: KeyList): Node {
  const remedy = `keep only the value at ${describeOrigin(originOf(other.at))}`;
  const issue = issueAt(old.at, "conflict", `is also given under its old name, ${old.path.join(".")}`, identity);
  return invalid(amend(old.at, { outranks: true }), [{ ...issue, remedy }]);
}

/** Warns of each old and each removed name. With `hasPaths` off, as in node-config's files, a dot is just a dot. */
export function withNewestNames(document: Node, renames: Renames, settings: LayerSettings, hasPaths = true): Renamed {
  const { catalog, dataFiles, warn } = settings;
  const conflicts: Node[] = [];
  /** By layer, and by the id of the identity. */
  const uses = new Map<object, Map<string, Use>>();
  /** They wait until the whole document is read, as a conflict takes their place. What a reference gives comes later. */
  let held: Map<Use, PendingIssue[]> | undefined = new Map();

  /** Two names of one key in one layer are a conflict. */
  function noteUse(use: Use, identity: KeyList): Node | undefined {
    const ofLayer = uses.get(documentOf(use.at)) ?? new Map<string, Use>();
    const rival = ofLayer.get(idOf(identity)) ?? use;
    uses.set(documentOf(use.at), ofLayer.set(idOf(identity), rival));
    if (isSamePath(rival.path, use.path) || !(use.isOld || rival.isOld)) return undefined;
    const node = use.isOld ? conflict(use, rival, identity) : conflict(rival, use, identity);
    held?.delete(rival);
    conflicts.push(assignment(identity, node));
    return node;
  }

  function meet(path: KeyList, node: Node): Node {
    const identity = renames.identityOf(path);
    const at = node.keyAt ?? node.at;
    const isOld = !isSamePath(identity, [...renames.identityOf(path.slice(0, -1)), ...path.slice(-1)]);
    const fate = renames.fates.find(identity)?.value;
    const use = { path, at, isOld };
    const refusal = fate && noteUse(use, identity);
    if (refusal) return refusal;
    const warnings = isOld ? [renameWarning(at, { from: path, to: identity })] : [];
    if (fate?.removal)
      warnings.push({
        ...issueAt(at, "usage", `is no longer used: ${fate.removal.advice}`, identity),
        oldKey: { from: path },
      });
    if (held) held.set(use, warnings);
    else warnings.forEach(warn);
    return isOld ? markMoved(node, { from: path, to: identity }) : node;
  }

  const moves: Moves = {
    namesIn: (path) => renames.namesIn(path),
    targetsOf: (path) => [renames.identityOf(path)],
    declares: (path, name) => !hasPaths || catalog.keyAt(path).names.has(name),
    open: (node, path) => opened(node, catalog.keyAt(path), dataFiles),
    // Under a name that is still in use, the writer may not know that the mapping ever held more.
    carriesReset: (path) =>
      hasPaths && (renames.identityOf(path) !== path || renames.fates.find(path)?.value?.isAbandoned === true),
    meet,
  };
  const node = move(document, moves, [], []);
  [...held.values()].flat().forEach(warn);
  held = undefined;
  return { node, conflicts };
}
