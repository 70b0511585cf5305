// Makes up programs: a library `s` in two versions, its plugin, a library `t` that reads `s`, and a root.
// A program is plain data, so that it can be defined in several registries, and printed when a law fails.
import { z } from "zod";
import { Duration, Opaque, Type } from "../../dist/index.js";

/** The keys to choose from. `old` lists what a key may have been called in the first version, from the section on. */
const KEYS = [
  { path: "port", type: "integer", old: ["listen", "pool.door"] },
  { path: "host", type: "string", old: ["name", "net.address"] },
  { path: "token", type: "string", old: ["pass", "net.pass"], mayBeSecret: true },
  { path: "tags", type: "list", old: ["labels"] },
  { path: "limits", type: "record", old: ["quotas"] },
  { path: "pool.max", type: "integer", old: ["size", "pool.most"] },
  { path: "pool.idle", type: "integer", old: ["pool.ttl"] },
  { path: "pool.key", type: "string", old: ["poolkey"], mayBeSecret: true },
  { path: "store", type: "union", old: ["backend"] },
  { path: "wait", type: "seconds", old: ["delay", "pool.delay"] },
  { path: "peers", type: "items", old: ["nodes", "net.nodes"] },
  { path: "hook", type: "opaque", old: ["callback"], mayBeSecret: true },
];

const RULES = { list: ["append"], record: ["replace"], integer: ["sum"], items: ["append"] };

function keyOf(dice, { path, type, old, mayBeSecret }, hasRestart) {
  const versions = dice.pick([["older", "newer"], ["older", "newer"], ["older", "newer"], ["newer"], ["older"]]);
  const markedIn = (percent) => (dice.chance(percent) ? dice.pick(versions) : undefined);
  return {
    path: `s.${path}`,
    type,
    versions,
    oldPath: versions.length === 2 && dice.chance(50) ? `s.${dice.pick(old)}` : undefined,
    secretIn: mayBeSecret ? markedIn(70) : undefined,
    restartIn: hasRestart ? markedIn(35) : undefined,
    merge: dice.chance(25) ? RULES[type]?.[0] : undefined,
  };
}

export function programOf(dice, { hasRestart = false } = {}) {
  const dialect = () => dice.pick(["typebox", "typebox", "typebox", "zod", "zod for text"]);
  const version = (name) => ({ name, dialect: dialect(), lazy: dice.chance(20), warns: dice.chance(20) });
  const chosen = [KEYS[0], ...dice.some(KEYS.slice(1), 70)].map((key) => keyOf(dice, key, hasRestart));
  chosen[0].versions = ["older", "newer"];
  const versions = dice.shuffled([version("newer"), ...dice.some([version("older")], 70)]);
  const isDefined = (name) => versions.some((each) => each.name === name);
  const keys = chosen.filter((key) => key.versions.some(isDefined));
  const hasPool = keys.some(({ path, versions }) => path.startsWith("s.pool.") && versions.includes("newer"));

  const plugin = dice.chance(50) && { dialect: dialect(), lazy: dice.chance(20), isHostOpen: dice.chance(30) };
  const root = dice.chance(40) && { dialect: dialect(), isClosed: dice.chance(30) };
  const other = (path, type, more) => ({ path, type, versions: [], ...more });
  return {
    versions,
    isLazy: dice.chance(10),
    pool: {
      oldName: hasPool && dice.chance(40) ? "conn" : "pool",
      merge: dice.chance(20) ? "replace" : undefined,
      secretIn: dice.chance(10) ? dice.pick(versions).name : undefined,
      restartIn: hasRestart && dice.chance(20) ? dice.pick(versions).name : undefined,
    },
    plugin,
    root,
    reader: { dialect: dialect(), lazy: dice.chance(40), way: dice.pick(["transform", "codec", "refine", "merge"]) },
    keys: [
      ...keys,
      other("t.count", "integer", { oldPath: root && dice.chance(50) ? "legacy.count" : undefined }),
      other("t.note", "string"),
      other("t.route", "route"),
      other("t.pause", "seconds"),
      ...(plugin ? [other("s.plugin.id", "integer", { oldPath: "s.plugin.number" })] : []),
      ...(plugin ? [other("s.plugin.clientSecret", "string", { secretIn: "plugin" })] : []),
      ...(root ? [other("level", "integer", { oldPath: "verbosity" })] : []),
    ],
  };
}

/** The path of a key in the first version. */
export function oldPathOf(program, { path, oldPath = path }) {
  return oldPath.replace(/^s\.pool\./, `s.${program.pool.oldName}.`);
}

/** Whether a definition marks the key or the mapping around it. `mark` is `secretIn` or `restartIn`. */
export function isMarked(program, key, mark) {
  const isDefined = (name) => name === "plugin" || program.versions.some((each) => each.name === name);
  const version = program.pool[mark];
  const pathIn = (each) => (version === "older" ? (each.oldPath ?? each.path) : each.path);
  const isInPool = key.versions.includes(version) && pathIn(key).startsWith("s.pool.");
  return isDefined(key[mark]) || isInPool;
}

const sum = (below, above) => below + above;
const variants = (object, literal, text, secret) => [
  object({ kind: literal("disk"), dir: text, key: text }),
  object({ kind: literal("s3"), bucket: text, key: secret }),
];
const peer = (object, text, secret) => object({ host: text, url: text, key: secret });

const DIALECTS = {
  typebox: {
    integer: (marks) => Type.Integer({ default: 1, ...marks }),
    string: (marks) => Type.String({ default: "none", ...marks }),
    list: (marks) => Type.Array(Type.String(), { default: ["base"], ...marks }),
    record: (marks) => Type.Record(Type.String(), Type.Integer(), { default: {}, ...marks }),
    union(marks) {
      const [text, secret] = [Type.String({ default: "none" }), Type.String({ default: "none", writeOnly: true })];
      return Type.Union(variants(Type.Object, Type.Literal, text, secret), { default: { kind: "disk" }, ...marks });
    },
    seconds: (marks) => Duration({ unit: "s", default: 2, ...marks }),
    items(marks) {
      const [text, secret] = [Type.String({ default: "none" }), Type.String({ default: "none", writeOnly: true })];
      return Type.Array(peer(Type.Object, text, secret), { default: [], ...marks });
    },
    opaque: (marks) => Type.Optional(Opaque(marks)),
    object: (members, marks) => Type.Object(members, marks),
    open: (members) => Type.Object(members, { additionalProperties: true }),
    closed: (members) => Type.Object(members, { additionalProperties: false }),
    anyOf: Type.Union,
    optional: Type.Optional,
    decode: Type.Decode,
    refine: Type.Refine,
  },
  zod: {
    integer: (marks) =>
      z
        .int()
        .default(1)
        .meta({ ...marks }),
    string: (marks) =>
      z
        .string()
        .default(marks?.default ?? "none")
        .meta({ ...marks }),
    list: (marks) =>
      z
        .array(z.string())
        .default(["base"])
        .meta({ ...marks }),
    record: (marks) =>
      z
        .record(z.string(), z.int())
        .default({})
        .meta({ ...marks }),
    union(marks) {
      const text = z.string().default("none");
      const union = z.discriminatedUnion("kind", variants(z.object, z.literal, text, text.meta({ writeOnly: true })));
      return union.prefault({ kind: "disk" }).meta({ ...marks });
    },
    seconds: (marks) =>
      z
        .number()
        .default(2)
        .meta({ "x-kind": "duration", unit: "s", ...marks }),
    items(marks) {
      const text = z.string().default("none");
      const list = z.array(peer(z.object, text, text.meta({ writeOnly: true })));
      return list.default([]).meta({ ...marks });
    },
    opaque: (marks) => z.optional(z.unknown().meta({ "x-kind": "opaque", ...marks })),
    object: (members, marks) => (marks ? z.object(members).prefault({}).meta(marks) : z.object(members)),
    open: z.looseObject,
    closed: z.strictObject,
    anyOf: z.union,
    optional: z.optional,
    decode: (model, decode) => model.transform(decode),
    refine: (model, check) => model.refine(check),
  },
};

/** Each number that is given reaches zod as text. */
const fromText = (value) => (typeof value === "number" ? Number.NaN : value && Number(value));
DIALECTS["zod for text"] = {
  ...DIALECTS.zod,
  integer: (marks) => z.preprocess(fromText, z.int().default(1)).meta({ ...marks }),
};

/** A union whose branch only a refinement tells. */
function routeOf({ object, refine, string, anyOf, optional }) {
  const branch = (start, marks) =>
    object({
      url: refine(string(), (url) => url.startsWith(start)),
      via: string({ default: start }),
      key: string(marks),
    });
  return optional(anyOf([branch("ws"), branch("http", { writeOnly: true })]));
}

function marksIn(version, { secretIn, restartIn, merge }) {
  return {
    ...(secretIn === version && { writeOnly: true }),
    ...(restartIn === version && { restart: true }),
    ...(merge && { merge: merge === "sum" ? sum : merge }),
  };
}

const inSection = (path) => path.split(".").slice(1).join(".");

function versionOf(program, { name, dialect, lazy, warns }) {
  const build = DIALECTS[dialect];
  const own = program.keys.filter(({ versions }) => versions.includes(name));
  const [members, mappings] = [{}, {}];
  for (const key of own) {
    const [, first, second] = (name === "older" ? oldPathOf(program, key) : key.path).split(".");
    if (second) mappings[first] ??= {};
    (second ? mappings[first] : members)[second ?? first] = build[key.type](marksIn(name, key));
  }
  for (const [key, inner] of Object.entries(mappings))
    members[key] = build.object(inner, key === "net" ? {} : marksIn(name, program.pool));
  const spec = {
    field: "s",
    lazy,
    unknownKeys: warns ? "warn" : undefined,
    model: program.plugin.isHostOpen ? build.open(members) : build.object(members),
  };
  if (name === "older") return spec;

  const renames = own.filter(({ oldPath }) => oldPath).map((key) => [oldPathOf(program, key), key.path].map(inSection));
  if (program.pool.oldName !== "pool") renames.push([program.pool.oldName, "pool"]);
  return { ...spec, renamed: Object.fromEntries(renames), removed: { gone: "do without" }, environ: { PORT: "port" } };
}

/** `t`, whose own code reads the handle of `s`. */
function readerOf({ reader: { dialect, lazy, way } }, port) {
  const build = DIALECTS[dialect];
  const withPort = (text) => `${text}:${port()}`;
  const count = build.integer(way === "merge" ? { merge: (below, above) => below + above + port() } : {});
  const members = {
    count: way === "refine" ? build.refine(count, (n) => n === 1 || (n + port()) % 5 > 0) : count,
    note: way === "codec" ? build.decode(build.string(), withPort) : build.string(),
    route: routeOf(build),
    pause: build.seconds(),
  };
  const transform = way === "transform" ? (value) => ({ ...value, note: withPort(value.note) }) : undefined;
  return { field: "t", lazy, model: build.object(members), transform };
}

function pluginOf({ plugin: { dialect, lazy } }) {
  const build = DIALECTS[dialect];
  const model = build.object({ id: build.integer(), clientSecret: build.string({ writeOnly: true }) });
  return { field: "s.plugin", lazy, model, renamed: { number: "id" } };
}

function rootsOf({ root: { dialect, isClosed }, keys }) {
  const build = DIALECTS[dialect];
  const model = build[isClosed ? "closed" : "object"]({ level: build.integer() });
  const roots = [{ field: "", model, renamed: { verbosity: "level" } }];
  const renamesField = keys.some(({ oldPath }) => oldPath === "legacy.count");
  return renamesField ? [...roots, { field: "", renamed: { legacy: "t" } }] : roots;
}

export const FIELDS = ["s", "s.plugin", "t", ""];

/** Defines the program with its fields in this order, and gives each handle under a name. */
export function defineAll(registry, program, order = FIELDS, afterField = () => {}) {
  const handles = {};
  const specs = {
    ...Object.fromEntries(program.versions.map((version) => [version.name, versionOf(program, version)])),
    reader: readerOf(program, () => handles.newer.port),
    ...(program.plugin && { plugin: pluginOf(program) }),
    ...(program.root && Object.fromEntries(rootsOf(program).map((spec, index) => [`root${index}`, spec]))),
  };
  for (const field of order) {
    for (const [name, spec] of Object.entries(specs)) if (spec.field === field) handles[name] = registry.define(spec);
    afterField(Object.values(handles));
  }
  return Object.fromEntries(Object.keys(specs).map((name) => [name, handles[name]]));
}
