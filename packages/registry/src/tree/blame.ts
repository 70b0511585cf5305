// Says which definitions an issue comes from, where a section has several.
import { describeSite, packageOf } from "../catalog/call-site.js";
import type { Catalog } from "../catalog/catalog.js";
import type { Definition } from "../catalog/definition.js";
import type { Section } from "../catalog/section.js";
import { DEFAULT_ORIGIN, type PendingIssue, withNote } from "../errors/issue.js";

/** `acme-pool@1.1.0`, or else the file that called `define`, with the line if that file has other definitions too. */
function nameOf(definition: Definition, section: Section): string {
  const site = definition.calls[0]?.site;
  const file = describeSite(site, false);
  const hasTwin = section.definitions.some(
    (other) => other !== definition && describeSite(other.calls[0]?.site, false) === file,
  );
  const label = packageOf(site)?.label;
  if (label) return hasTwin ? `${label} at ${describeSite(site)}` : label;
  return describeSite(site, hasTwin) ?? `definition ${section.definitions.indexOf(definition) + 1}`;
}

/** Each definition suggests only its own keys. */
function withJointHint(issue: PendingIssue, path: readonly string[], section: Section): PendingIssue {
  return issue.slip ? { ...issue, slip: { ...issue.slip, among: section.keysAt(path.slice(0, -1)) } } : issue;
}

/** The issues of definitions as one list. What all refuse is one issue; what only some refuse names those. */
export function blame(catalog: Catalog, found: ReadonlyMap<Definition, readonly PendingIssue[]>): PendingIssue[] {
  const groups = new Map<unknown, Map<Definition, PendingIssue[]>>();
  for (const [definition, issues] of found) {
    const section = catalog.sectionOf(definition);
    for (const own of issues) {
      const isShared = section.definitions.length > 1;
      const issue = isShared ? { ...own, keys: section.newestName(own.keys ?? []) } : own;
      const id = isShared ? JSON.stringify([issue.keys, issue.code === "required" || issue.origin]) : own;
      const group = groups.get(id) ?? new Map<Definition, PendingIssue[]>();
      groups.set(id, group.set(definition, [...(group.get(definition) ?? []), issue]));
    }
  }
  return [...groups.values()].flatMap((group) => {
    const [latest, issues] = [...group].at(-1) as [Definition, [PendingIssue]];
    const section = catalog.sectionOf(latest);
    if (section.definitions.length === 1) return issues;
    const path = issues[0].keys ?? [];
    const accepts = (other: Definition) =>
      !group.has(other) && (other.field === latest.field || section.modelOf(other, path) !== undefined);
    if (issues[0].code === "unknown-key" || !section.definitions.some(accepts))
      return issues.map((issue) => withJointHint(issue, path, section));

    const names = [...group.keys()].map((definition) => nameOf(definition, section)).join(" and ");
    return issues.map((issue) => withNote(issue, `says ${names}`));
  });
}

/** A warning if packages with different names have chosen the same field. */
export function clashIn(definition: Definition, section: Section): PendingIssue | undefined {
  const calls = section.definitions.flatMap(({ field, calls }) => (field === definition.field ? calls : []));
  if (calls.length < 2) return undefined;
  const packages = new Map(calls.flatMap(({ site }) => packageOf(site) ?? []).map(({ name, label }) => [name, label]));
  if (packages.size < 2) return undefined;
  const message = `is defined by both ${[...packages.values()].join(" and ")}, which now share its values; one of them should use another field`;
  return { code: "conflict", keys: definition.path, message, origin: DEFAULT_ORIGIN };
}
