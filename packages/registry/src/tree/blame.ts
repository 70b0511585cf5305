// Says which definitions an issue comes from, where a section has several.

import { describeSite, packageOf } from "../catalog/call-site.js";
import type { Catalog } from "../catalog/catalog.js";
import type { Definition } from "../catalog/definition.js";
import { DEFAULT_ORIGIN, type PendingIssue, withNote } from "../errors/issue.js";
import { push } from "../nodes/lists.js";
import type { KeyList } from "../nodes/path.js";

/** `acme-pool@1.1.0`, or else the file that called `define`, with the line if that file has one of the `peers` too. */
function nameOf(definition: Definition, peers: readonly Definition[]): string {
  const site = definition.calls[0]?.site;
  const file = describeSite(site, false);
  const hasTwin = peers.some((other) => other !== definition && describeSite(other.calls[0]?.site, false) === file);
  const label = packageOf(site)?.label;
  if (label) return hasTwin ? `${label} at ${describeSite(site)}` : label;
  return describeSite(site, hasTwin) ?? `definition ${peers.indexOf(definition) + 1}`;
}

/** The definition's other versions, and all else that know a key. */
function peersOf(definition: Definition, keys: KeyList, catalog: Catalog): Definition[] {
  const knowing = catalog.keyAt(keys).says.map((say) => say.definition);
  return [...new Set([...catalog.fields.at(definition.path), ...knowing])];
}

/** The issues of one key with one origin, by who has found them. */
type Group = Map<Definition, PendingIssue[]>;

function blamed(group: Group, catalog: Catalog): PendingIssue[] {
  const [latest, issues] = [...group].at(-1) as [Definition, [PendingIssue]];
  const [{ code, keys = [] }] = issues;
  if (code === "unknown-key") return issues;
  const peers = peersOf(latest, keys, catalog);
  if (peers.every((other) => group.has(other))) return issues;
  const names = [...group.keys()].map((definition) => nameOf(definition, peers)).join(" and ");
  return issues.map((issue) => withNote(issue, `says ${names}`));
}

/** The issues of definitions as one list. What all refuse is one issue; what only some refuse names those. */
export function blame(catalog: Catalog, found: ReadonlyMap<Definition, readonly PendingIssue[]>): PendingIssue[] {
  const groups = new Map<string, Group>();
  const inOrder = new Set<Group | PendingIssue>();

  function groupOf({ keys, code, origin }: PendingIssue): Group {
    const id = JSON.stringify([keys, code === "required" || origin]);
    const group = groups.get(id) ?? new Map();
    groups.set(id, group);
    inOrder.add(group);
    return group;
  }

  for (const [definition, issues] of found) {
    const binding = catalog.bindingOf(definition);
    const isShared = binding.jointAt(binding.key) !== undefined;
    for (const own of issues) {
      const issue = isShared && { ...own, keys: catalog.identityOf(own.keys ?? []) };
      if (issue) push(groupOf(issue), definition, issue);
      else inOrder.add(own);
    }
  }
  return [...inOrder].flatMap((each) => (each instanceof Map ? blamed(each, catalog) : each));
}

/** A warning if packages with different names have chosen the same field. */
export function clashIn({ path }: Definition, catalog: Catalog): PendingIssue | undefined {
  const calls = catalog.fields.at(path).flatMap((definition) => definition.calls);
  const packages = new Map(calls.flatMap(({ site }) => packageOf(site) ?? []).map(({ name, label }) => [name, label]));
  if (packages.size < 2) return undefined;
  const message = `is defined by both ${[...packages.values()].join(" and ")}, which now share its values`;
  return {
    code: "conflict",
    keys: path,
    message,
    remedy: "one of them should use another field",
    origin: DEFAULT_ORIGIN,
  };
}
