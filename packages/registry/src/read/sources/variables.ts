import { join } from "node:path";
import { indexed, type Names } from "../../errors/suggest.js";
import { fromData, isContainer, literalMapping, scalarOf } from "../../nodes/data.js";
import { push } from "../../nodes/lists.js";
import { mapChildren, type Node, scalar } from "../../nodes/node.js";
import { amend, type Place, type Provenance } from "../../nodes/place.js";
import { parseDotenv } from "../formats/dotenv.js";
import { normalise } from "../formats/encoding.js";
import { placeOfFile, type Reader } from "./reader.js";

/** Named values: the environment, a .env file, a directory of secrets. */
export interface Variables {
  get(name: string): Node | undefined;
  keys(): Iterable<string>;
  /** Names match in any letter case, as on Windows. */
  readonly isCaseless?: boolean;
}

/** Text from a variable, a flag or a file that holds one value. */
export function textual(at: Place, text: string): Node {
  return scalar(amend(at, { isTextual: true, isLanguage: false }), text, text);
}

/** The value of a variable with more known of its place. If it is an object, that holds for all within it. */
export function amended<Value extends Node>(node: Value, changes: Partial<Provenance>): Value {
  return { ...mapChildren(node, (child) => amended(child, changes)), at: amend(node.at, changes) } as Value;
}

/** The value of a variable, made secret if it is to be. */
export function concealed<Value extends Node>(node: Value, isSecret: boolean): Value {
  return isSecret ? amended(node, { isSecret }) : node;
}

type Env = Readonly<Record<string, unknown>>;

/** A number or a URL has a text. A binding of the host, such as a database, has none. */
function textOf(value: unknown): string | undefined {
  if (Object(value) !== value) return String(value);
  try {
    return typeof value === "function" ? undefined : /^(?!\[object ).*/s.exec(String(value))?.[0];
  } catch {
    return undefined;
  }
}

/** On Cloudflare Workers a variable may be an object. That is data: it has no directives and no references. */
function variableOf(name: string, value: unknown): Node {
  const from = { origin: { kind: "env", name }, holdsVariable: true } as const;
  const text = isContainer(value) ? undefined : textOf(value);
  if (text === undefined) return fromData(value, { from }, scalarOf, literalMapping);
  return textual({ from: { isVariable: true, ...from } }, text);
}

const byCapitals = indexed((names) => {
  const index = new Map<string, string[]>();
  for (const name of names) push(index, name.toUpperCase(), name);
  return index;
});

/** Those of the names that are `name` in some letter case. */
export const inAnyCase = (name: string, names: Names): readonly string[] =>
  byCapitals(names).get(name.toUpperCase()) ?? [];

function ignoresCase(env: Env): boolean {
  const name = Object.keys(env).find((key) => key !== key.toLowerCase());
  const small = name?.toLowerCase() ?? "";
  return (
    process.platform === "win32" ||
    (name !== undefined && env[small] !== undefined && !Object.keys(env).includes(small))
  );
}

/** The environment as it is now; with `isLive`, as it is at each read. */
export function environment(given: object, isLive = false): Variables {
  const env = (isLive ? given : { ...given }) as Env;
  const isCaseless = ignoresCase(given as Env);
  const fixedNames = isCaseless && !isLive ? new Set(Object.keys(env)) : undefined;
  const spelled = (name: string) => inAnyCase(name, fixedNames ?? Object.keys(env))[0];
  return {
    isCaseless,
    keys: () => Object.keys(env).filter((name) => env[name] !== undefined),
    get(asked) {
      const name = Object.hasOwn(env, asked) ? asked : isCaseless ? spelled(asked) : undefined;
      if (name === undefined || env[name] === undefined) return undefined;
      return variableOf(name, env[name]);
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
  const text = normalise(reader.text(path, at));
  const values = parseDotenv({ ...at.from, text, directory: join(path, ".."), isVariable: true, holdsVariable: true });
  if (process.platform !== "win32") return values;
  return {
    isCaseless: true,
    keys: () => values.keys(),
    get: (name) => values.get(name) ?? values.get(inAnyCase(name, values)[0] ?? ""),
  };
}
