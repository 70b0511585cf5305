// Makes up layers for a program. A layer lists what it sets by the keys' newest names, and can then be written
// as any kind of source, with old names or new.
import { stringify as toYaml } from "yaml";
import { createRegistry, data, discover, dotenv, profiles, secrets, shared, source, text } from "../../dist/index.js";
import { nodeConfig } from "../../dist/node-config.js";
import { isMarked, oldPathOf } from "./programs.js";

export const SECRET = "Zq7secret";

const DATA = ["object", "source", "node-config", "data"];
/** They have no directives. */
const LITERAL = ["node-config", "data"];
const FILES = [
  "yaml",
  "text",
  "dotted",
  "extended",
  "embedded",
  "patched",
  "directory",
  "profiles",
  "discovered",
  "shared",
];
/** Only these can give an `Opaque` value. */
const CODE = ["object", "source", "data", "overrides"];
const TEXTS = ["secrets", "dotenv", "expanded", "unprefixed", "env", "flags"];
/** What lies over all sources, lowest first. */
const ABOVE = ["dotenv", "expanded", "unprefixed", "env", "overrides", "flags"];

/** Those that take their place in `sources`. Variables and flags lie above all of these. */
export const SOURCES = [...DATA, ...FILES, "secrets"];
export const ALL_KINDS = [...DATA, ...FILES, ...TEXTS, "overrides"];
export const OVERLAYS = ["object", "object", "text", "dotted", "data"];

function valueFor(dice, program, key, kind) {
  const isSecret = kind === "secrets" || isMarked(program, key, "secretIn");
  const word = (hidden = isSecret) => `${hidden ? SECRET : "word"}${dice.fresh()}`;
  const entries = dice.shuffled(["a", "b", "c"]).slice(dice.below(3));
  const values = {
    integer: () => dice.fresh(),
    string: word,
    list: () => [word()],
    record: () => Object.fromEntries(entries.map((name) => [name, dice.fresh()])),
    union: () => dice.pick([{ kind: "disk", dir: word() }, { kind: "s3", key: word(true) }, { kind: "s3" }]),
    seconds: () => dice.pick([dice.fresh(), `${dice.fresh()}ms`]),
    items() {
      const urls = FILES.includes(kind) ? ["at ${.host}", "${.key}", "${..0.host}"] : [];
      return dice.times(1, 2, () => ({ host: word(), key: word(true), url: dice.pick([word(), ...urls]) }));
    },
    opaque: () => ({ [`n${dice.fresh()}`]: word() }),
    route: () =>
      dice.pick([
        { url: "ws:", key: word() },
        { url: "http:", key: word(true) },
      ]),
  };
  const value = values[key.type]();
  if (TEXTS.includes(kind) || LITERAL.includes(kind) || dice.chance(65)) return value;

  const peers = program.keys.filter((other) => other !== key && other.type === key.type);
  const references = FILES.includes(kind) && peers.length > 0 ? [{ refersTo: dice.pick(peers) }] : [];
  const edits = [{ $unset: true }, { $replace: value }, ...(Array.isArray(value) ? [{ $append: value }] : [])];
  return dice.pick([...edits, ...references, ...references]);
}

export function layerOf(dice, program, kind) {
  const keys = program.keys.filter(({ type }) => type !== "opaque" || CODE.includes(kind));
  const writes = dice.some(keys, 30).map((key) => ({ key, value: valueFor(dice, program, key, kind) }));
  const isReset = !TEXTS.includes(kind) && !LITERAL.includes(kind) && kind !== "dotted" && dice.chance(10);
  return { kind, writes, isReset, hasOldNames: dice.chance(50) };
}

/** Layers in the order of precedence. A load has one environment and one command line. */
export function layersOf(dice, program, kinds = ALL_KINDS) {
  const chosen = dice.times(0, 4, () => dice.pick(kinds));
  const isRepeated = (kind, index) =>
    ["unprefixed", "env", "flags", "node-config"].includes(kind) && chosen.indexOf(kind) < index;
  const rank = (kind) => (kind === "node-config" ? -2 : ABOVE.indexOf(kind));
  return chosen
    .filter((kind, index) => !isRepeated(kind, index))
    .sort((a, b) => rank(a) - rank(b))
    .map((kind) => layerOf(dice, program, kind));
}

/** Each write as a dotted path and a value. */
function pairsOf(program, { writes, hasOldNames }) {
  const renamesField = program.keys.some(({ oldPath }) => oldPath === "legacy.count");
  const oldPath = (key) => (renamesField ? key.path.replace(/^t\./, "legacy.") : key.path);
  const pathOf = (key) =>
    !hasOldNames ? key.path : key.path.startsWith("t.") ? oldPath(key) : oldPathOf(program, key);
  return writes.map(({ key, value }) => [pathOf(key), value.refersTo ? `\${${pathOf(value.refersTo)}}` : value]);
}

function nested(pairs, isReset) {
  const tree = {};
  for (const [path, value] of pairs) {
    const keys = path.split(".");
    const parent = keys
      .slice(0, -1)
      .reduce((mapping, key) => Object.assign(mapping, { [key]: { ...mapping[key] } })[key], tree);
    parent[keys.at(-1)] = value;
  }
  return isReset ? { ...tree, s: { $replace: tree.s ?? {} } } : tree;
}

/** The keys of a union get a variable or a flag each. Other lists and mappings are JSON. */
function textsOf(pairs) {
  const leaves = pairs.flatMap(([path, value]) =>
    value.kind ? Object.entries(value).map(([key, member]) => [`${path}.${key}`, member]) : [[path, value]],
  );
  return leaves.map(([path, value]) => [path, typeof value === "object" ? JSON.stringify(value) : String(value)]);
}

const variableFor = (path) => `APP_${path.replaceAll(".", "__").replace(/[A-Z]/g, "_$&").toUpperCase()}`;

/** One file for each write, as each is a layer of its own. */
const oneByOne = (pairs) => pairs.map((pair) => JSON.stringify(nested([pair])));

/** Writes a layer's files into a folder of its own, and gives its `source`, `env` or `argv`. */
export function written(program, layer, folder) {
  const pairs = pairsOf(program, layer);
  const tree = nested(pairs, layer.isReset);
  const file = (name, content) => folder.write(name, typeof content === "string" ? content : toYaml(content));
  const { s = {}, ...others } = tree;
  const variables = () => textsOf(pairs).map(([path, value]) => [variableFor(path), value]);
  const writers = {
    object: () => ({ source: tree }),
    data: () => ({ source: data({ ...tree, id: null }, { allow: ["s", "t", "level"] }) }),
    source: () => ({ source: source({ name: "store", read: () => tree }) }),
    text: () => ({ source: text(JSON.stringify(tree)) }),
    dotted: () => ({ source: text(JSON.stringify(nestedOnce(pairs))) }),
    yaml: () => ({ source: file("a.yaml", tree) }),
    extended: () => file("base.yaml", tree) && { source: file("a.yaml", { $extends: "base.yaml" }) },
    embedded: () => file("s.yaml", s) && { source: file("a.yaml", { ...others, s: "s.yaml" }) },
    patched: () => ({ source: file("a.yaml", { ...others, shared: s, s: { $patch: "shared" } }) }),
    directory() {
      for (const [index, content] of oneByOne(pairs).entries()) file(`${index + 10}.json`, content);
      return { source: folder.path };
    },
    profiles() {
      const documents = oneByOne(pairs);
      for (const name of ["default", "stage", "local"]) file(`${name}.json`, documents.pop() ?? "{}");
      return { source: profiles(folder.path, { fallback: "stage" }) };
    },
    discovered: () =>
      file("package.json", JSON.stringify({ laws: tree })) && {
        source: discover("laws", { from: folder.path, trusted: true }),
      },
    // From a process that has none of the libraries.
    shared() {
      const parent = createRegistry().configureSync({ sources: [file("a.yaml", tree)], env: {} });
      return { source: shared(JSON.parse(JSON.stringify(parent.share()))) };
    },
    overrides: () => ({ overrides: tree }),
    expanded() {
      const lines = variables().map(([name, value], index) => `${name}=\${PART_${index}}\nPART_${index}='${value}'\n`);
      return { source: dotenv(file(".env", lines.join("")), { expand: true }) };
    },
    unprefixed: () => ({
      env: Object.fromEntries(variables().map(([name, value]) => [name.slice(4).replaceAll("__", "_"), value])),
    }),
    "node-config"() {
      const documents = oneByOne(pairs);
      for (const name of ["default", "development", "local"]) file(`${name}.json`, documents.pop() ?? "{}");
      return { source: nodeConfig(folder.path) };
    },
    secrets() {
      for (const [path, value] of textsOf(pairs)) file(path, value);
      return { source: secrets(folder.path) };
    },
    dotenv: () => ({
      source: dotenv(
        file(
          ".env",
          variables()
            .map(([name, value]) => `${name}='${value}'\n`)
            .join(""),
        ),
      ),
    }),
    env: () => ({ env: Object.fromEntries(variables()) }),
    flags: () => ({ argv: textsOf(pairs).flatMap(([path, value]) => ["--set", `${path}=${value}`]) }),
  };
  return writers[layer.kind]();
}

/** `{ s: { "pool.max": 1 } }` */
function nestedOnce(pairs) {
  const tree = {};
  for (const [path, value] of pairs) {
    const [first, rest] = path.split(/\.(.*)/);
    // An open mapping would take a dotted key for one key, so only the root has them then.
    if (rest && first !== "s") tree[first] = { ...tree[first], [rest]: value };
    else tree[path] = value;
  }
  return tree;
}
