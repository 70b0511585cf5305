import { expect, test } from "vitest";
import { definitions } from "../dist/index.js";
import { issues, sandbox } from "./sandbox.js";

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
