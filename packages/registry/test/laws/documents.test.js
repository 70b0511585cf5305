import fc from "fast-check";
import { stringify as toToml } from "smol-toml";
import { expect, test } from "vitest";
import { stringify as toYaml } from "yaml";
import { ConfigError, createRegistry, dotenv, Type, text } from "../../dist/index.js";
import { application, sandbox } from "../sandbox.js";

const SCALE = Number(process.env.PROPERTY_SCALE ?? 1);
const holds = (numRuns, ...property) =>
  fc.assert(fc.asyncProperty(...property), { seed: 20_26, numRuns: numRuns * SCALE });
const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((each) => each.join(""));

const word = fc.stringMatching(/^[a-z][a-z0-9_-]{0,5}$/);
const plainText = fc.string({ unit: "grapheme", maxLength: 8 }).filter((string) => !string.includes("${"));
const treeOf = (key, leaf) => {
  const { map } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaf, fc.array(tie("value"), { maxLength: 3 }), tie("map")),
    map: fc.dictionary(key, tie("value"), { maxKeys: 4, noNullPrototype: true }),
  }));
  return map;
};
const tree = treeOf(word, fc.oneof(plainText, fc.integer(), fc.boolean(), fc.constantFrom(1.5, "1.10", "no", "")));
const read = async (box, ...sources) => (await box.load({ sources })).get();

test("an empty layer changes nothing, nor does a layer repeated", async () => {
  const box = sandbox();
  const empty = fc.constantFrom({}, text(""), text("# nothing"), text("{}", "json"), text("", "toml"));
  await holds(100, tree, tree, empty, async (a, b, nothing) => {
    expect(await read(box, nothing, a, nothing, b, b, nothing)).toEqual(await read(box, a, b));
  });
});

test("an overlay gives what one more source would", async () => {
  const box = application();
  const small = treeOf(
    fc.constantFrom("a", "b"),
    fc.oneof(fc.integer(), fc.constantFrom("${lab.a}", "x${server.port}", "${.b}", { $unset: true }, { $append: [1] })),
  );
  const layer = fc.record(
    {
      lab: small,
      other: small,
      server: fc.record({ port: fc.nat(9), host: fc.constant("${.port}") }, { requiredKeys: [] }),
    },
    { requiredKeys: [] },
  );
  const outcome = async (config) => {
    try {
      return (await config()).get();
    } catch (error) {
      return error.name;
    }
  };
  await holds(300, layer, layer, layer, async (...layers) => {
    const [a, b, c] = layers.map((each) => text(JSON.stringify(each), "json"));
    const base = await box.load({ sources: [a] });
    expect(await outcome(() => base.with(b).with(c))).toEqual(await outcome(() => box.load({ sources: [a, b, c] })));
  });
});

test("key order does not change references", async () => {
  const box = sandbox();
  await holds(
    100,
    fc.array(fc.nat(), { minLength: 1, maxLength: 30 }),
    fc.infiniteStream(fc.nat()),
    async (picks, ranks) => {
      const lines = [
        "k0: x",
        ...picks.map((pick, index) => `k${index + 1}: \${k${pick % (index + 1)}}${pick % 2 ? "." : ""}`),
      ];
      const shuffled = lines.map((line) => [ranks.next().value, line]).sort(([a], [b]) => a - b);
      const expected = await read(box, text(lines.join("\n")));
      expect(await read(box, text(shuffled.map(([, line]) => line).join("\n")))).toEqual(expected);
      expect(Object.values(expected).filter((value) => !/^x\.*$/.test(value))).toEqual([]);
    },
  );
});

test("a tree is the same as YAML, JSON or TOML", async () => {
  const box = sandbox();
  await holds(150, tree, async (data) => {
    for (const source of [text(toYaml(data)), text(JSON.stringify(data), "json"), text(toToml(data), "toml")])
      expect(await read(box, source)).toEqual(data);
  });
});

test("splitting a tree into embedded files changes nothing", async () => {
  const box = sandbox();
  const Node = Type.Object({
    name: Type.String(),
    kids: Type.Array(Type.Ref("Node")),
    map: Type.Record(Type.String(), Type.Ref("Node")),
  });
  box.define({ field: "root", model: Type.Cyclic({ Node }, "Node") });
  const nodeOf = (depth) => {
    const kid = depth > 0 && nodeOf(depth - 1);
    return fc.record({
      name: word,
      kids: kid ? fc.array(kid, { maxLength: 3 }) : fc.constant([]),
      map: kid ? fc.dictionary(word, kid, { maxKeys: 2 }) : fc.constant({}),
    });
  };
  await holds(40, nodeOf(2), fc.infiniteStream(fc.boolean()), async (root, choices) => {
    let count = 0;
    function split(value, directory) {
      if (typeof value === "string") return value;
      const name = choices.next().value ? `d${count++}/part.json` : undefined;
      const inner = name ? `${directory}${name.split("/")[0]}/` : directory;
      let content = Object.fromEntries(Object.entries(value).map(([key, member]) => [key, split(member, inner)]));
      if (Array.isArray(value)) content = Object.values(content);
      if (name) box.write(directory + name, JSON.stringify(content));
      return name ?? content;
    }
    box.write("main.json", JSON.stringify({ root: split(root, "") }));
    expect(await read(box, "main.json")).toEqual({ root });
  });
});

test("what is saved loads to equal values, whatever its strings contain", async () => {
  const box = application();
  const awkward = joined(
    [
      "$",
      "${",
      "}",
      "env:",
      "file:",
      "server",
      ".port",
      ".",
      "extends",
      "patch",
      "<<",
      ": ",
      " #",
      "\n",
      "\r",
      " ",
      "-",
      "1",
      "e3",
      "m",
      "no",
      "~",
      "'",
      '"',
      "\\",
      "\0",
      "\x85",
      "\u2028",
      "\ufeff",
      "\ud800",
      "__proto__",
      "c.yaml",
    ],
    5,
  );
  const string = fc.oneof(awkward, fc.string({ unit: "binary", maxLength: 5 }), fc.constant("k".repeat(1100)));
  const lab = treeOf(
    string,
    fc.oneof(
      string,
      fc.constant(null),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
      fc.boolean(),
    ),
  );
  await holds(150, lab, fc.array(string), fc.constantFrom("out.yaml", "out.json"), async (data, tags, target) => {
    const config = await box.load({ sources: [{ lab: data, server: { tags } }] });
    await config.save(target);
    expect(await read(box, target)).toEqual(config.get());
  });
});

test("no input throws anything but ConfigError", async () => {
  const box = application({ "part.yaml": "size: 1" });
  const keys = [
    "server",
    "db",
    "port",
    "pool",
    "tags",
    "users",
    "limits",
    "name",
    "0",
    "db.pool",
    "server.users.0",
    "$extends",
    "$patch",
    "$append",
    "$replace",
    "$unset",
    "__proto__",
    "",
  ];
  const leaves = [
    "part.yaml",
    "in.txt",
    ".",
    "\0",
    "file://x",
    "${db}",
    "${.port}",
    "${....a}",
    "${file:.}",
    "${env:A:-${server}}",
    "db<-server",
    "",
    1,
    true,
    null,
  ];
  const structured = treeOf(fc.constantFrom(...keys), fc.constantFrom(...leaves)).map((data) => JSON.stringify(data));
  const noise = joined(
    [...keys, ...leaves, ..."[]{}:,=\"'#-|>?!*&%\\", ": ", "\n", "\n  ", "<<", "---", "!!set ", "!!omap ", "!!binary "],
    14,
  );
  const content = fc.oneof({ arbitrary: structured, weight: 4 }, { arbitrary: noise, weight: 4 }, fc.uint8Array());
  await holds(
    1000,
    content,
    fc.constantFrom("in.txt", "in.txt", "in.json", "in.toml", ".env"),
    noise,
    async (bytes, name, variable) => {
      box.write(name, bytes);
      try {
        const config = await box.load({
          sources: [name === ".env" ? dotenv(name) : name],
          env: name === ".env" ? { APP_USERS: variable } : {},
        });
        for (const key of Object.keys(config.dump())) config.explain([key]);
        config.get();
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
      }
    },
  );
});

test("the quick reader of YAML gives the full parser's values, spellings, positions and refusals", async () => {
  const words = (list) => fc.constantFrom(...list.split(" "));
  const noise = joined([..."a1-.:#'\" ,[]{}&*!|>%@?=<\\_\t\u00a0\u0085\u2028\u205f\ufeff😀", ": ", " #", ", "], 4);
  const ordinary = fc.oneof(
    words("a 1 -1 -0 007 +1. .5 1e3 0x1F 0o17 0X1 -0x1 .inf -.Inf .NaN .Nan ~ null True 9007199254740993 1.10"),
    words("a:b a#b http://h:1/p -a --a ... --- é 日本 😀 a\u205f a\u1680 \u3000a a\u00a0 a\u2028b \u200ba <<"),
    words(String.raw`"" '' 'a''b' '''' "a\"b\\" "\n\t\/\u00e9" "\ud83d\ude00" "\x41\e" "\q" '\' "é" '$a' "'"`),
    fc.constantFrom("a b", "a  ", '"a # b"', "'a: b'", '"a\tb"', "a - b", 'a "b"'),
  );
  const key = fc.oneof(
    { arbitrary: words("a b c d e.f null $g 0 h/i"), weight: 12 },
    { arbitrary: ordinary, weight: 6 },
    noise,
  );
  const gap = fc.constantFrom("", " ", " ", "  ");
  const flowOf = (open, member, close) =>
    fc
      .tuple(
        gap,
        fc.array(member, { maxLength: 3 }),
        fc.constantFrom(", ", ", ", ",", " , "),
        fc.constantFrom("", "", "", ","),
        gap,
      )
      .map(([before, members, comma, last, after]) => open + before + members.join(comma) + last + after + close);
  const { inline } = fc.letrec((tie) => ({
    inline: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: ordinary, weight: 5 },
      noise,
      flowOf("[", tie("inline"), "]"),
      flowOf(
        "{",
        fc.tuple(key, tie("inline")).map((pair) => pair.join(": ")),
        "}",
      ),
    ),
  }));
  const ending = fc.constantFrom("", "", "", "", "", "", " ", " # c", "#c", "\n", "\n# c", "\n   # c\t\u2028", "\n  ");
  const indented = (lines, indent) => lines.map((line) => line && indent + line);
  const blockScalar = fc
    .tuple(words("| | |- > > >- |+ >2"), ending, fc.array(fc.oneof(ordinary, ordinary, gap, noise), { maxLength: 4 }))
    .map(([header, end, lines]) => [header + end, ...indented(lines, "  ")]);
  // A value is its lines, of which the first follows the key or the dash.
  const { value, block } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: fc.tuple(inline, ending).map((parts) => [parts.join("")]), weight: 3 },
      ending.map((end) => [end]),
      blockScalar,
      fc.tuple(ending, tie("block"), gap).map(([end, lines, indent]) => [end, ...indented(lines, indent)]),
    ),
    entry: fc
      .tuple(key, tie("value"))
      .map(([name, [first, ...rest]]) => [`${name}: ${first}`.replace(/: $/, ":"), ...rest]),
    item: fc.oneof(
      tie("value").map(([first, ...rest]) => [`- ${first}`, ...rest]),
      tie("entry").map(([first, ...rest]) => [`- ${first}`, ...indented(rest, "  "), "  z: 1"]),
      inline.map((item) => [`-  - ${item}`]),
    ),
    block: fc
      .oneof(...["entry", "item"].map((kind) => fc.array(tie(kind), { minLength: 1, maxLength: 2 })))
      .map((each) => each.flat()),
  }));
  const opening = fc.constantFrom("", "", "", "", "---\n", "# c\n\n--- # c\n", "---\n---\n", "--- ", "---#\n");
  const whole = fc
    .tuple(
      opening,
      fc.oneof(
        value,
        block.map((lines) => ["", ...indented(lines, "  ")]),
      ),
    )
    .map(([start, lines]) => `${start}top: ${lines.join("\n")}`);
  const damaged = fc
    .tuple(whole, fc.nat(), fc.nat(2), fc.oneof(noise, fc.constantFrom("\n", " ", "\n ")))
    .map(
      ([content, at, cut, put]) =>
        content.slice(0, at % content.length) + put + content.slice((at % content.length) + cut),
    );

  // Under a model of strings, each scalar gives its spelling.
  const [untyped, typed] = [createRegistry(), createRegistry()];
  const Text = Type.Union([
    Type.Null(),
    Type.String(),
    Type.Array(Type.Ref("Text")),
    Type.Record(Type.String(), Type.Ref("Text")),
  ]);
  typed.define({ field: "top", model: Type.Cyclic({ Text }, "Text") });
  const places = (config, data, path) => [
    config.explain(path).origin,
    ...(data && typeof data === "object"
      ? Object.entries(data).map(([name, member]) => places(config, member, [...path, name]))
      : []),
  ];
  const outcome = (box, content) =>
    box
      .load({ sources: [text(content)], env: {}, onWarning() {} })
      .then((config) => [config.get(), places(config, config.get(), [])])
      .catch((error) => error.name);
  await holds(
    3000,
    fc.oneof(
      whole,
      whole,
      damaged,
      tree.map((data) => toYaml({ top: data })),
    ),
    async (content) => {
      // The quick reader gives up at a document's end marker.
      for (const box of [untyped, typed])
        expect(await outcome(box, `${content}\n`)).toEqual(await outcome(box, `${content}\n...\n`));
    },
  );
});
