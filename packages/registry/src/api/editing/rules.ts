// What an edit of a file needs to know of the models. The text itself is edited in cli-bridge.
import { pathOfWritten } from "../../catalog/written-keys.js";
import { ConfigError, errorOf } from "../../errors/config-error.js";
import type { Origin } from "../../errors/issue.js";
import type { KeyList } from "../../nodes/path.js";
import { literal } from "../../present/literal.js";
import { patchNames } from "../../read/compose/patch.js";
import { Formats } from "../../read/formats/parse.js";
import { absolutePath } from "../../read/sources/paths.js";
import { sourceOf } from "../../read/sources/source.js";
import { Resolvers } from "../../resolve/references/resolvers.js";
import { Loader } from "../../runtime/loading/loader.js";
import type { Options } from "../../runtime/loading/options.js";
import type { View } from "../../runtime/loading/session.js";
import { runSync } from "../../runtime/loading/steps.js";
import { UNTYPED } from "../../schema/model.js";
import { failure } from "../../tree/check.js";
import { Tree } from "../../tree/tree.js";
import { RegistryCore } from "../core.js";
import type { Core } from "../protocol.js";
import { catalogOf } from "../registry.js";
import { type Target, targetOf } from "./target.js";
import { dataFor, type Given } from "./value.js";
import { variantsFor, verdictOn } from "./verdict.js";

/** The models of a registry, as they bear on one file. Each function throws a `ConfigError` for what they refuse. */
export interface EditRules {
  /** Absolute. */
  readonly file: string;
  readonly formats: Options["formats"];
  /** The top-level sections that the program takes as the root of a file that has them. */
  readonly stages: readonly string[];
  checkSyntax(text: string, format: string): void;
  /** The path of a key that is written in the mapping at `outer`. Old names stay. */
  pathOf(outer: KeyList, written: string): KeyList;
  identityOf(path: KeyList): KeyList;
  /** The key that a dotted path names, given the paths that the file has. */
  targetOf(dotted: string, inFile: readonly KeyList[], isUnset: boolean): Target;
  /** What a file with these top-level keys must hold to give a value. */
  dataFor(target: Target, given: Given, topLevel: readonly string[]): unknown;
  /** Checks the keys that were set in an edited text, and tells whether one holds a secret. */
  judge(text: string, format: string, targets: readonly Target[]): boolean;
}

/** The configuration that the caller runs in, unless there is none that loads. */
function currentView(core: Core): View | undefined {
  if (!(core instanceof RegistryCore)) return undefined;
  try {
    return core.scope.current ?? core.current().run(() => core.scope.current);
  } catch (error) {
    if (error instanceof ConfigError) return undefined;
    throw error;
  }
}

export function rulesFor(path: string | URL, core: Core, options: Options | undefined): EditRules {
  const catalog = catalogOf(core);
  const view = options ? undefined : currentView(core);
  const { cwd, env, patch, formats, resolvers = {} } = options ?? view?.session.loader.options ?? {};
  const file = absolutePath(path, absolutePath(cwd ?? ".", process.cwd()));
  const origin: Origin = { kind: "file", file };

  /** Only the text and what it names are read. Nothing is fetched, and no variable lies over it. */
  function treeOf(text: string, format: string, beneath: readonly object[]): Tree {
    const sources = [...beneath, sourceOf({ kind: "file", path: file, format })];
    const session = { warn() {}, history: { inUse: new Set<never>(), generated: new WeakMap() }, owner: {} };
    const loader = new Loader(catalog, { cwd, env, patch, formats, sources, envvar: "" }, session);
    const mode = { isSync: true, trial: { texts: { [file]: text } } };
    const { tree } = runSync(loader.read(new Resolvers(resolvers ?? {}, "lax"), mode));
    return new Tree(tree.context, tree.layers.slice(0, sources.length));
  }

  return {
    file,
    formats,
    stages: (patch && patchNames(patch)) || [],
    checkSyntax(text, format) {
      const node = new Formats().parse(text, format, { origin });
      if (node.kind === "invalid") throw errorOf(node.issues);
    },
    pathOf: (outer, written) => pathOfWritten(catalog, outer, written),
    identityOf: (written) => catalog.identityOf(written),
    targetOf: (dotted, inFile, isUnset) => targetOf(catalog, dotted, inFile, isUnset, origin),
    dataFor({ path: keys }, given, topLevel) {
      const data = dataFor(given, catalog.keyAt(keys).lead?.model ?? UNTYPED, keys, origin);
      return literal(data, {
        isTopLevel: (name) => catalog.root.ways.has(name) || topLevel.includes(name) || view?.tree.has(name) === true,
        isResolver: (name) => Object.hasOwn(resolvers ?? {}, name),
      });
    },
    judge(text, format, targets) {
      const variants = targets.flatMap((target) => variantsFor(catalog, target));
      const tree = treeOf(text, format, variants);
      const verdicts = targets.map((target) => verdictOn(tree, target, file));
      // The lines are those of a text that is never written.
      const issues = verdicts.flatMap((verdict) => verdict.issues).map((issue) => ({ ...issue, origin }));
      if (issues.length > 0) throw failure(tree, issues);
      return verdicts.some(({ holdsSecret }) => holdsSecret);
    },
  };
}
