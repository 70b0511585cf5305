import { assignment, edit, layers, type Node } from "../nodes/node.js";
import { DEFAULT_PLACE, type Place } from "../nodes/place.js";
import type { SourceSpec } from "../sources/source.js";
import { stacked, textual, type Variables } from "../sources/variables.js";
import { type Content, type LayerBuilder, secretNamed } from "./builder.js";
import type { Layer } from "./layer.js";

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
  /** The environment, over any .env files. */
  readonly variables: Variables;
}

const placeOfFlag = (name: string): Place => ({ from: { origin: { kind: "flag", name } } });

/** Starts to read `sources`, then the files of `envvar`, then those of the command line. */
export function gather(
  builder: LayerBuilder,
  sources: readonly SourceSpec[],
  env: Variables,
  commandLine?: CommandLine,
): Gathering {
  const read = sources.map((source) => builder.read(source));
  const isDotenv = (content: Content | Promise<Content>) => "kind" in content && content.kind === "dotenv";
  const variables = stacked([
    ...read.filter(isDotenv).map((content) => (content as { variables: Variables }).variables),
    env,
  ]);

  const named = variables.get(builder.settings.envvar);
  const paths =
    named?.kind === "scalar"
      ? String(named.text)
          .split(",")
          .map((path) => path.trim())
      : [];
  const contents = [
    ...read.filter((content) => !isDotenv(content)),
    ...paths.filter(Boolean).map((path) => builder.read({ kind: "file", path }, named?.at)),
    ...(commandLine?.files ?? []).map(({ flag, path }) => builder.read({ kind: "file", path }, placeOfFlag(flag))),
  ];
  return { contents, variables };
}

function flagNodes({ values }: CommandLine): Node {
  const nodes = values.map(({ flag, path, text, adds }) => {
    const value = textual(placeOfFlag(flag), text);
    return assignment(path, adds ? edit(value.at, "append", value) : value);
  });
  return layers(DEFAULT_PLACE, nodes);
}

/** All layers of a load, in the order of precedence. */
export function stackUp(
  builder: LayerBuilder,
  contents: readonly Content[],
  variables: Variables,
  commandLine?: CommandLine,
): Layer[] {
  const stack: Layer[] = [];
  for (const content of contents) builder.push(stack, content);
  const isSecret = (name: string) =>
    contents.some((content) => content.kind === "secrets" && secretNamed(content.files, name) !== undefined);
  builder.pushVariables(stack, variables, isSecret);
  if (commandLine) builder.push(stack, flagNodes(commandLine));
  return stack;
}
