// What a load has found that bears on a migration, and whether another load has found the same.
import type { Origin } from "@cotree/registry";
import { isSamePath } from "@cotree/registry/internal";
import type { Inspection } from "../tool/invocation.js";

/** A use of a renamed or a removed key. For one in a reference, `renewed` is what that should be. */
export type OldKey = Inspection["oldKeys"][number] & { readonly renewed?: string };

export const fileOf = ({ origin }: { readonly origin: Origin }): string => (origin.kind === "file" ? origin.file : "");

/** A load warns only of the references that it resolves, and a deployment may resolve others. */
export function oldKeysIn({ oldKeys, references }: Inspection): OldKey[] {
  const old = references?.().flatMap(({ origin, reference, from, to, renewed, isRemoved }): OldKey[] => {
    if (isRemoved) return [{ origin, reference, from }];
    return isSamePath(from, to) ? [] : [{ origin, reference, from, to, renewed }];
  });
  return old ? [...oldKeys.filter(({ reference }) => !reference), ...old] : [...oldKeys];
}

const summaryOf = (facts: readonly unknown[]) =>
  [...new Set(facts.map((fact) => JSON.stringify(fact)))].sort().join("\n");

/** Why an edit that leads from one load to the other may not be made. */
export function differenceBetween(before: Inspection, after: Inspection): string | undefined {
  // Values cannot show this: they may be unknown here, or overridden.
  const leads = ({ references }: Inspection) => summaryOf(references?.().map(({ holder, to }) => [holder, to]) ?? []);
  if (leads(before) !== leads(after)) return "a relative reference would lead elsewhere";
  const faults = ({ issues, unknown }: Inspection) =>
    summaryOf([...issues, ...unknown].map(({ code, path }) => [code, path]));
  const isSame = faults(before) === faults(after) && after.changesSince(before).length === 0;
  return isSame ? undefined : "the edit would change a value";
}
