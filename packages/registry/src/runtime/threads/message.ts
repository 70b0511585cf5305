// What a thread inherits. The defined sections come as values. For a library that only the thread has, the layers come
// too: what they say of its section, and the variables.

import type { PendingIssue } from "../../errors/issue.js";
import { SecretFiles } from "../../layers/variables/secret-files.js";
import type { Node } from "../../nodes/node.js";
import { startsWith } from "../../nodes/path.js";
import { NodeReader, type Portable } from "../../nodes/portable.js";
import { Sharer } from "../../present/share.js";
import { type Shared, type SourceObject, sourceOf } from "../../read/sources/source.js";
import type { Variables } from "../../read/sources/variables.js";
import type { Options } from "../loading/options.js";
import type { Session } from "../loading/session.js";

interface PortableVariables {
  readonly entries: readonly (readonly [string, Portable])[];
  readonly isCaseless: boolean;
  readonly isRanked: boolean;
}

export interface Message {
  readonly options: Pick<Options, "cwd" | "envPrefix" | "unprefixedEnv">;
  /** The layers beneath the environment and those above it, lowest first. */
  readonly sources: readonly (Shared | PortableVariables)[];
  readonly env: PortableVariables;
  readonly overrides: readonly (Shared | PortableVariables)[];
  /** The content of the files that were read, so that none is read again. */
  readonly files: Map<string, Uint8Array>;
  /** The cleanups of `onLoad` are due. */
  readonly isClosed: boolean;
}

export function messageFor({ tree, isClosed }: Session): Message {
  const { context, layers, reader } = tree;
  const sharer = new Sharer(tree);

  function portable(variables: Variables, isRanked: boolean): PortableVariables {
    const all =
      variables instanceof SecretFiles
        ? variables.asVariables()
        : [...variables.keys()].map((name) => [name, variables.get(name) as Node] as const);
    const entries = all.map(([name, node]) => [name, sharer.writer.node(node)] as const);
    return { entries, isCaseless: variables.isCaseless === true, isRanked };
  }

  const envAt = layers.findIndex(({ variables }) => variables === context.env);
  const firstRanked = layers.findIndex(({ variables }) => variables && !(variables instanceof SecretFiles));
  const sources: (Shared | PortableVariables)[] = [];
  const overrides: (Shared | PortableVariables)[] = [];
  for (const [at, layer] of layers.entries()) {
    const { variables } = layer;
    const strays = variables ? [] : sharer.straysOf(layer);
    if (strays.length > 0)
      (at < firstRanked ? sources : overrides).push({ cotree: 1, sections: [], older: [], strays });
    if (!variables || variables === context.env || variables === layers[at - 1]?.variables) continue;
    (at < envAt ? sources : overrides).push(portable(variables, at >= firstRanked && at < envAt));
  }
  overrides.push({ cotree: 1, ...sharer.values(), strays: [] });
  const { envPrefix, unprefixedEnv } = context;
  return {
    options: { cwd: reader.cwd, envPrefix, unprefixedEnv },
    sources,
    env: portable(context.env, true),
    overrides,
    files: reader.disk.contents,
    isClosed,
  };
}

export function variablesFrom({ entries, isCaseless }: PortableVariables): Variables {
  const reader = new NodeReader();
  const spelled = (name: string) => (isCaseless ? name.toUpperCase() : name);
  const nodes = new Map(entries.map(([name, node]) => [spelled(name), reader.node(node)]));
  return { isCaseless, keys: () => entries.map(([name]) => name), get: (name) => nodes.get(spelled(name)) };
}

function sourceFrom(layer: Shared | PortableVariables): SourceObject {
  if ("cotree" in layer) return sourceOf({ kind: "shared", shared: layer });
  return sourceOf({ kind: "variables", variables: variablesFrom(layer), isRanked: layer.isRanked });
}

/** A thread has its libraries one by one, so each slice is checked at its first read. */
export function optionsFrom({ options, sources, overrides }: Message): Options {
  return { ...options, sources: sources.map(sourceFrom), overrides: overrides.map(sourceFrom), envvar: "", lazy: true };
}

/** Whether the parent has judged that section, and so has given the warning, perhaps to its own `onWarning`. */
export function isOldNews({ overrides }: Message, { code, keys = [] }: PendingIssue): boolean {
  const { sections } = overrides.at(-1) as Shared;
  // An early read, or a key that waits for a restart, is this thread's own matter.
  return code !== "usage" && sections.some(({ path }) => startsWith(keys, path));
}
