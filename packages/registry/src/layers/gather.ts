// The order of precedence: which sources are read, and how their layers lie on each other.
import type { Setter } from "../catalog/setter.js";
import { assignment, edit, layers, type Node } from "../nodes/node.js";
import { DEFAULT_PLACE, type Place } from "../nodes/place.js";
import type { SourceSpec } from "../read/sources/source.js";
import { stacked, textual, type Variables } from "../read/sources/variables.js";
import { LayerBuilder } from "./builder.js";
import type { Layer } from "./layer.js";
import type { Content, SourceReader, SourceSettings } from "./read-source.js";
import { VariableSet } from "./variables/variable-set.js";

/** What cli-bridge makes of argv. The registry knows nothing else of it. */
export interface CommandLine {
  readonly files: readonly { readonly flag: string; readonly path: string }[];
  /** In the order given. `adds` marks a repetition of a list's flag. */
  readonly values: readonly {
    readonly flag: string;
    readonly path: readonly string[];
    readonly text: string;
    readonly adds: boolean;
  }[];
  /** The flag that gave the `patch` option, if one did. */
  readonly patchFlag?: string | undefined;
}

/** The sources of one load, read but perhaps not yet arrived. */
export interface Gathering {
  readonly contents: (Content | Promise<Content>)[];
  /** The .env files, and last the environment. */
  readonly sets: readonly Variables[];
}

const placeOfFlag = (name: string, layer?: object): Place => ({ from: { origin: { kind: "flag", name }, layer } });

/** Starts to read `sources`, then the files of `envvar`, then those of the command line. */
export function gather(reader: SourceReader, sources: readonly SourceSpec[], commandLine?: CommandLine): Gathering {
  const contents: Gathering["contents"] = [];
  const sets: Variables[] = [];
  for (const source of sources) {
    const content = reader.read(source);
    if ("kind" in content && content.kind === "dotenv") sets.push(content.variables);
    else contents.push(content);
  }
  sets.push(reader.settings.env);

  const named = stacked(sets).get(reader.settings.envvar);
  for (const path of named?.kind === "scalar" ? String(named.text).split(",") : [])
    if (path.trim()) contents.push(reader.read({ kind: "file", path: path.trim() }, named?.at));
  for (const { flag, path } of commandLine?.files ?? [])
    contents.push(reader.read({ kind: "file", path }, placeOfFlag(flag)));
  return { contents, sets };
}

function flagNodes({ values }: CommandLine): Node {
  const nodes = values.map(({ flag, path, text, adds }) => {
    const value = textual(placeOfFlag(flag, values), text);
    return assignment(path, adds ? edit(value.at, "append", value) : value);
  });
  return layers(DEFAULT_PLACE, nodes);
}

/** All layers of a load, lowest first. Each .env file has layers of its own, so the environment wins under any name. */
export function stackUp(
  settings: SourceSettings,
  contents: readonly Content[],
  variables: readonly Variables[],
  commandLine?: CommandLine,
): Layer[] {
  const builder = new LayerBuilder(settings);
  for (const content of contents) builder.add(content);
  const sets: VariableSet[] = [];
  for (const each of variables.toReversed()) sets.unshift(new VariableSet(each, settings, [...sets]));
  const isSupplied = (setter: Setter) => builder.sets.slice(0, -1).some((set) => set.gives(setter));
  for (const set of sets) builder.addVariables(set, set === sets.at(-1) ? isSupplied : undefined);
  if (commandLine && commandLine.values.length > 0) builder.add(flagNodes(commandLine));
  return builder.layers;
}
