import { expect, test } from "vitest";
import { definitions } from "../../dist/index.js";
import { issues, sandbox } from "../sandbox.js";

const FILE = `# The web interface
ui:
  # Where to
  # listen
  addr: 0.0.0.0 # IPv4 only
  port:
    oc_default: 8888
    oc_schema: { type: Integer, min: 1, max: "9000" }
  ratio: 1.0
  version: { oc_default: 1.10, oc_schema: { type: string, regex: '[\\d\\_.]+' } }
  mode: { oc_default: null, oc_schema: { type: string, nullable: true, allowed: [a, b] } }
  title: { oc_schema: { type: string, minlength: 2 } }
  units:
    - { id: { oc_default: 0, oc_schema: { max: 16 } }, name: basic }
    - { id: 1 }
net:
  wifi: { name: wlan0, oc_schema: link }
  wired: { name: eth0, up: true, oc_schema_id: link }
  key: { oc_schema: { type: string, required: yes } }
`;

function defined(content = FILE) {
  const box = sandbox({ "defs.yaml": content });
  const entries = definitions(box.path("defs.yaml"));
  for (const entry of entries) box.define(entry);
  return { ...box, entries };
}

test("values are defaults, and comments describe", async () => {
  const box = defined();
  expect((await box.load({ sources: [{ net: { key: "k" } }] })).get()).toEqual({
    ui: {
      addr: "0.0.0.0",
      port: 8888,
      ratio: 1,
      version: "1.10",
      mode: null,
      units: [
        { id: 0, name: "basic" },
        { id: 1, name: "basic" },
      ],
    },
    net: { wifi: { name: "wlan0", up: true }, wired: { name: "eth0", up: true }, key: "k" },
  });
  expect(box.entries[0].model).toMatchObject({
    description: "The web interface",
    properties: { addr: { description: "Where to listen IPv4 only" } },
  });
});

test("values imply types, and every rule is checked", async () => {
  const ui = { port: 9001, ratio: 0.5, version: "1x", mode: "c", title: "t", units: [{ id: 17 }, { nmae: "x" }] };
  const paths = (await issues(defined().load({ sources: [{ ui, net: { wifi: { up: "maybe" } } }] }))).map(
    (issue) => issue.split(" ")[1],
  );
  expect(paths).toEqual([
    "ui.port",
    "ui.version",
    "ui.mode",
    "ui.title",
    "ui.units.0.id",
    "ui.units.1.nmae",
    "net.wifi.up",
    "net.key",
  ]);
});

test.each([
  ["oc_schema: { coerce: int }", 23],
  ["oc_schema: { type: date }", 29],
  ["oc_schema: { type: string, min: 1 }", 37],
  ["oc_schema: { type: string, regex: '(' }", 44],
  ["oc_schema: { required: 2 }", 33],
  ["oc_schema: nowhere", 21],
  ["oc_defualt: 1", 10],
  ["oc_default: 1, max: 2", 25],
])("%s is refused with its position", async (entry, column) => {
  const [issue, ...more] = await issues(() => defined(`a:\n  key: { ${entry} }`));
  expect([issue, more]).toEqual([expect.stringMatching(new RegExp(`^definition .*defs.yaml:2:${column}$`)), []]);
});

test("references expand, as in any local file, and have the type of what they name", async () => {
  const box = defined(`it:
  password: \${oc_env:PW}
  port: { oc_default: "\${env:PORT:-80}", oc_schema: { type: integer } }
  same: \${.port}
  outside: \${lab.n}
  beside: \${file:token}
  overridden: \${env:UNSET}
  template: \${level}`);
  box.write("token", "t\n");
  const config = await box.load({
    cwd: "/",
    env: { PW: "007" },
    sources: [{ lab: { n: 1 }, it: { overridden: "x" } }],
  });
  expect([config.get("it"), box.warnings]).toEqual([
    { password: "007", port: 80, same: 80, outside: 1, beside: "t", overridden: "x", template: "${level}" },
    [],
  ]);
  expect(config.with({ it: { port: 81 } }).get("it.same")).toBe(81);
});

test("a missing variable and a bad default have their position in the file", async () => {
  const box = defined("it:\n  a: ${env:A}\n  b: { oc_default: 0, oc_schema: { min: 1 } }");
  expect(await issues(box.load())).toEqual(["reference it.a defs.yaml:2:6", "definition it.b defs.yaml:3:20"]);
});

test.each(["required: true", "nullable: false", "required: true, type: string"])(
  "a null default does not satisfy %s",
  async (rules) => {
    const box = defined(`it:\n  a: { oc_default: null, oc_schema: { ${rules} } }`);
    expect(await issues(box.load())).toEqual(["required it.a default"]);
    expect(await issues(box.load({ sources: [{ it: { a: null } }] }))).toEqual(["invalid-value it.a sources[0]"]);
    expect((await box.load({ sources: [{ it: { a: "x" } }] })).get("it.a")).toBe("x");
  },
);

test("one fraction in a list makes all its peers numbers", async () => {
  const config = await defined("it:\n  a: [1, 0.5]\n  b: [{ n: 1 }, { n: 0.5 }]").load();
  expect(config.get("it")).toEqual({ a: [1, 0.5], b: [{ n: 1 }, { n: 0.5 }] });
});

test("the rules schema, allow_unknown and secret", async () => {
  const box = defined(`it:
  ports: { oc_default: [], oc_schema: { schema: { type: integer, min: 1 } } }
  user: { oc_schema: { type: dict, schema: { id: { type: integer, required: true } } } }
  limits: { a: 1, oc_schema: { allow_unknown: { type: integer } } }
  extra: { a: 1, oc_schema: { allow_unknown: true } }
  key: { oc_default: hunter22, oc_schema: { secret: true } }`);
  const it = { ports: ["1"], user: { id: "2" }, limits: { b: "3" }, extra: { b: "4" } };
  expect((await box.load({ sources: [{ it }] })).dump().it).toEqual({
    ports: [1],
    user: { id: 2 },
    limits: { a: 1, b: 3 },
    extra: { a: 1, b: "4" },
    key: "[secret]",
  });
  const found = await issues(box.load({ sources: [{ it: { ports: [0], user: {}, limits: { b: "x" } } }] }));
  expect(found.map((issue) => issue.split(" ")[1])).toEqual(["it.ports.0", "it.user.id", "it.limits.b"]);
});

test.each([
  ["{ .type: int, .default: 1 }", true],
  ["{ default: 1, doc: The port }", true],
  ["{ default: 1, format: port, env: PORT }", true],
  ["{ type: integer, default: 1 }", true],
  ["{ type: redis, default: true }", false],
  ["{ default: en, format: short }", false],
  ["[{ type: integer, default: 1 }]", false],
])("%s looks like another tool's dialect: %s", async (entry, warns) => {
  const box = defined(`it:\n  key: ${entry}`);
  await box.load({ strict: true });
  expect(box.warnings).toEqual(warns ? [expect.stringMatching(/^it\.key: .*defs\.yaml:2:\d+ looks like/)] : []);
});

test.each([
  [".type: dict\n.children: {}", "1:1"],
  ["type: object\nproperties: {}", "2:1"],
  ["it:\n  password: !env PW", "2:18"],
])("the file %j is refused with its position", async (content, position) => {
  expect(await issues(() => defined(content))).toEqual([`definition defs.yaml:${position}`]);
});
