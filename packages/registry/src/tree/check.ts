import { type Address, Definition } from "../catalog/definition.js";
import { type ConfigError, errorOf } from "../errors/config-error.js";
import type { Problem } from "../errors/issue.js";
import { redact } from "../errors/redact.js";
import { quote } from "../errors/report.js";
import { hint, nearest } from "../errors/suggest.js";
import type { Review } from "../layers/layer.js";
import { flatten } from "../nodes/node.js";
import { problemAt } from "../nodes/place.js";
import type { Slot } from "./slot.js";
import type { Tree } from "./tree.js";

function secretTextsIn(slot: Slot): string[] {
  if (!slot.holdsSecret) return [];
  const merged = slot.open();
  const own = slot.isSecret && merged.kind === "scalar" ? [merged.top.text ?? "", String(slot.data ?? "")] : [];
  return [...own, ...slot.children.flatMap(secretTextsIn)];
}

/** The error for problems found in a tree, with its secrets masked in whatever the user's code said. */
export function failure(tree: Tree, problems: readonly Problem[]): ConfigError {
  const unique = [...new Set(problems)];
  if (!unique.some((problem) => problem.foreign)) return errorOf(unique);
  const roots = [...tree.context.catalog.definitions.values()].map((definition) =>
    tree.section(definition).root.settle(),
  );
  const secrets = [...new Set(roots.flatMap(secretTextsIn))].filter(Boolean);
  return errorOf(unique.map((problem) => redact(problem, secrets)));
}

/** A section that no library has defined is kept, as it may be another program's, unless it looks like a slip. */
function doubtSection(tree: Tree, address: Address, doubts: Problem[]): void {
  const { namespace, key, path } = address;
  const fields = [...namespace.members.keys()];
  const meant = nearest(key.split(".", 1)[0] ?? key, fields);
  const node = flatten(tree.section(address).root.stack).at(-1);
  if (!node || (meant === undefined && !tree.context.isStrict)) return;
  const advice = meant === undefined ? hint(key, fields, "fields") : `; did you mean ${quote(meant)}?`;
  doubts.push(
    problemAt(node.keyAt ?? node.at, "unknown-key", `no library defines this section${advice}`, path.join(".")),
  );
}

/** A lazy slice is checked once it is in use. */
function isEager(tree: Tree, definition: Definition): boolean {
  return !definition.spec.lazy || tree.previous?.boundSlice(definition)?.problems.length === 0;
}

function reviewLayers(tree: Tree, known: readonly Problem[]): Review {
  const review: Review = { problems: [...known], doubts: [] };
  for (const layer of tree.layers) layer.review?.(review);
  return review;
}

/** Throws if a source could not be read. */
export function checkSources(tree: Tree): void {
  const { problems } = reviewLayers(tree, []);
  if (problems.length > 0) throw failure(tree, problems);
}

/** Throws all that is wrong with a new tree. Of an overlay, only what it affects is looked at. */
export function check(tree: Tree, known: readonly Problem[] = []): void {
  const review = reviewLayers(tree, known);
  const hasFailedSource = review.problems.length > 0;

  const touched = tree.touched();
  const addresses = new Set<Address>(tree.below ? touched : tree.context.catalog.definitions.values());
  if (tree.below) for (const { address } of tree.dependents()) addresses.add(address);
  for (const address of addresses) {
    if (!(address instanceof Definition) || !isEager(tree, address)) continue;
    // With a source missing, hooks would see the wrong values, and what it lacks may well be in there.
    const { problems } = hasFailedSource ? tree.section(address).root.settle() : tree.slice(address);
    for (const problem of problems) {
      if (!hasFailedSource || (problem.code !== "required" && problem.code !== "reference"))
        review.problems.push(problem);
    }
  }

  const unregistered = touched.filter((address) => !(address instanceof Definition));
  for (const address of new Map(unregistered.map((each) => [each.path.join("\0"), each])).values())
    doubtSection(tree, address, review.doubts);
  if (tree.context.isStrict) review.problems.push(...review.doubts);
  else review.doubts.forEach(tree.context.warn);
  tree.previous = undefined;
  if (review.problems.length > 0) throw failure(tree, review.problems);
}
