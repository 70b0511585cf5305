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

/** What the sources of one load hold, by rank. */
export interface Gathering<Held> {
  readonly contents: readonly Held[];
  /** The .env files, and last the environment. */
  readonly sets: readonly Variables[];
  readonly overrides: readonly Held[];
}

type Arriving = Content | Promise<Content>;

const isDotenv = (content: Arriving): content is Content & { kind: "dotenv" } =>
  "kind" in content && content.kind === "dotenv";

const placeOfFlag = (name: string, layer?: object): Place => ({ from: { origin: { kind: "flag", name }, layer } });

/** Starts to read `sources`, then the files of `envvar`, then those of the command line, and last `overrides`. */
export function gather(
  reader: SourceReader,
  { sources, overrides }: Record<"sources" | "overrides", readonly SourceSpec[]>,
  commandLine?: CommandLine,
): Gathering<Arriving> {
  const { env, envvar } = reader.settings;
  const setsIn = (all: readonly Arriving[]) => [...all.filter(isDotenv).map(({ variables }) => variables), env];
  // Any .env file may name the profile, so profiles are read when all of those are known.
  const early = sources.map((source) => (source.kind === "profiles" ? undefined : reader.read(source)));
  const readFile = (path: string, at: Place) => reader.read({ kind: "file", path }, at);
  const flagged = (commandLine?.files ?? []).map(({ flag, path }) => readFile(path, placeOfFlag(flag)));
  const named = stacked(setsIn([...early.flatMap((each) => each ?? []), ...flagged])).get(envvar);
  const paths =
    named?.kind === "scalar"
      ? String(named.text)
          .split(",")
          .map((path) => path.trim())
      : [];
  const listed = paths.filter(Boolean).map((path) => readFile(path, named?.at as Place));
  const all = [...sources.map((source, index) => early[index] ?? reader.read(source)), ...listed, ...flagged];
  return {
    contents: all.filter((content) => !isDotenv(content)),
    sets: setsIn(all),
    overrides: overrides.map((source) => reader.read(source)),
  };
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
  { contents, sets: variables, overrides }: Gathering<Content>,
  commandLine?: CommandLine,
): Layer[] {
  const builder = new LayerBuilder(settings);
  for (const content of contents) builder.add(content);
  const sets: VariableSet[] = [];
  for (const each of variables.toReversed()) sets.unshift(new VariableSet(each, settings, [...sets]));
  const isSupplied = (setter: Setter) => builder.sets.slice(0, -1).some((set) => set.gives(setter));
  for (const set of sets) builder.addVariables(set, set === sets.at(-1) ? isSupplied : undefined);
  for (const content of overrides) builder.add(content);
  if (commandLine && commandLine.values.length > 0) builder.add(flagNodes(commandLine));
  return builder.layers;
}
