import { join } from "node:path";
import { parseDotenv } from "../formats/dotenv.js";
import { normalise, withoutFinalBreak } from "../formats/encoding.js";
import { attempt, type Node, scalar } from "../nodes/node.js";
import type { Place } from "../nodes/place.js";
import { placeOfFile, type Reader } from "./reader.js";

/** Named values: the environment, a .env file, a directory of secrets. */
export interface Variables {
  get(name: string): Node | undefined;
  keys(): Iterable<string>;
}

/** Text from a variable, a flag or a file that holds one value. */
export function textual({ from, offset }: Place, text: string): Node {
  return scalar({ from: { ...from, isTextual: true, isLanguage: false }, offset }, text, text);
}

/** The value of a variable, made secret if it is to be. */
export function concealed(node: Node | undefined, isSecret: boolean): Node | undefined {
  return node && isSecret ? { ...node, at: { ...node.at, from: { ...node.at.from, isSecret } } } : node;
}

export function environment(env: Readonly<Record<string, string | undefined>>): Variables {
  return {
    keys: () => Object.keys(env),
    get(name) {
      const text = Object.hasOwn(env, name) ? env[name] : undefined;
      return text === undefined ? undefined : textual({ from: { origin: { kind: "env", name } } }, String(text));
    },
  };
}

/** Several sets as one, lowest first. */
export function stacked(sets: readonly Variables[]): Variables {
  return {
    keys: () => new Set(sets.flatMap((set) => [...set.keys()])),
    get: (name) => sets.reduce<Node | undefined>((found, set) => set.get(name) ?? found, undefined),
  };
}

export function readDotenv(path: string, reader: Reader): Variables {
  const at = placeOfFile(path);
  return parseDotenv({ ...at.from, text: normalise(reader.text(path, at)), directory: join(path, "..") });
}

export function readSecrets(directory: string, reader: Reader): Map<string, Node> {
  const values = new Map<string, Node>();
  for (const name of reader.list(directory, placeOfFile(directory))) {
    const path = join(directory, name);
    const at = placeOfFile(path);
    if (reader.kindOf(path, at) !== "file") continue;
    // A file that is not text, such as a key store, is an invalid node only if something reads it.
    const read = () => textual({ from: { ...at.from, isSecret: true } }, withoutFinalBreak(reader.text(path, at)));
    values.set(name, attempt(at, read));
  }
  return values;
}
