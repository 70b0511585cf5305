import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { etcd } from "../../dist/etcd.js";
import * as cotree from "../../dist/index.js";
import { mock } from "../../dist/testing.js";
import { trial } from "../layers/trial.js";
import { failure, project, sandbox } from "../sandbox.js";

const { createRegistry, definitions, dotenv, file, secrets, source, text, Type } = cotree;
const nothing = () => {};
const SAMPLES = { text: "x", number: 5, boolean: true, list: [5], object: { x: 5 }, function: nothing };

/** Calls a function with each option set to each type but the ones that it takes. */
function refusesWrongTypes(call, takes) {
  test.each(Object.entries(takes))("%s", async (name, right) => {
    for (const [type, value] of Object.entries(SAMPLES).filter(([each]) => !right.split(" ").includes(each))) {
      const { issues } = await failure(() => call({ [name]: value })).catch((error) => {
        throw new Error(`${name} as ${type}: ${error.message}`);
      });
      expect(issues[0].code).toMatch(/^(usage|definition)$/);
      expect(issues[0].message).toContain(name);
    }
  });
}

const LOADING = {
  sources: "list",
  envvar: "text",
  env: "object",
  envPrefix: "text",
  environ: "",
  patch: "text",
  cwd: "text",
  strict: "boolean",
  global: "boolean",
  watch: "boolean",
  formats: "",
  resolvers: "",
  onWarning: "function",
  onError: "function",
};
const read = () => ({});
const loaded = () => sandbox().load();

describe.each([
  ["load", (options) => createRegistry().load(options), LOADING],
  ["configure", (options) => createRegistry().configure(options), LOADING],
  ["configureSync", (options) => createRegistry().configureSync(options), LOADING],
  ["withConfig", (options) => createRegistry().withConfig(options, nothing), LOADING],
  [
    "a resolver",
    (options) => createRegistry().load({ resolvers: { vault: { resolve: nothing, ...options } } }),
    { resolve: "function", secret: "boolean", timeout: "number" },
  ],
  [
    "define",
    (options) => createRegistry().define({ field: "it", ...options }),
    {
      field: "text",
      model: "object boolean",
      environ: "",
      flags: "",
      renamed: "",
      removed: "",
      lazy: "boolean",
      transform: "function",
      validate: "function",
      onLoad: "function",
    },
  ],
  [
    "a variable",
    (options) => createRegistry().define({ field: "it", environ: { A: { path: "a", ...options } } }),
    { path: "text", required: "boolean", parse: "function" },
  ],
  ["file", (options) => file("a", options), { optional: "boolean", format: "text", at: "text" }],
  ["dotenv", (options) => dotenv("a", options), { optional: "boolean" }],
  ["secrets", (options) => secrets("a", options), { optional: "boolean" }],
  [
    "source",
    (options) => source({ name: "a", read, ...options }),
    { name: "text", read: "function", watch: "function", secret: "boolean" },
  ],
  [
    "etcd",
    (options) => etcd({ endpoints: "http://127.0.0.1:1", key: "k", ...options }),
    { key: "text", format: "text", auth: "list object", timeout: "number" },
  ],
  ["dump", async (options) => (await loaded()).dump(options), { reveal: "boolean" }],
  ["save", async (options) => (await loaded()).save("a.yaml", options), { reveal: "boolean" }],
  [
    "Path",
    (options) => createRegistry().define({ field: "it", model: cotree.Path(options) }),
    { exists: "text boolean" },
  ],
])("a wrong type of option is refused by %s", (_, call, takes) => refusesWrongTypes(call, takes));

test.each([
  ["load", () => createRegistry().load("a.yaml")],
  ["configure", () => createRegistry().configure(["a.yaml"])],
  ["withConfig", () => createRegistry().withConfig({}, 5)],
  ["define", () => createRegistry().define("it")],
  ["definitions", () => definitions(5)],
  ["file", () => file(5)],
  ["the options of file", () => file("a", "yaml")],
  ["dotenv", () => dotenv({})],
  ["secrets", () => secrets(["a"])],
  ["text", () => text({})],
  ["the format of text", () => text("", {})],
  ["source", () => source(read)],
  ["etcd", () => etcd({ endpoints: 5, key: "k" })],
  ["get", () => createRegistry().get(5)],
  ["explain", () => createRegistry().explain({})],
  ["overlay", () => createRegistry().overlay({}, 5)],
  ["the sources of overlay", () => createRegistry().overlay(5, nothing)],
  ["onChange", () => createRegistry().onChange("it", 5)],
  ["the subject of onChange", () => createRegistry().onChange(5, nothing)],
  ["snapshot", () => createRegistry().snapshot(5)],
  ["override", () => cotree.override(5, {})],
  ["mock", () => mock(5)],
  ["with", async () => (await loaded()).with(5)],
  ["run", async () => (await loaded()).run(5)],
  ["save", async () => (await loaded()).save(5)],
])("a wrong type of argument is refused by %s", async (_, call) => {
  expect((await failure(call)).issues[0].code).toMatch(/^(usage|definition)$/);
});

test("cwd may be a URL, and an absent option may be null, or false for a text", async () => {
  const box = sandbox({ "c.yaml": "n: 1" });
  const config = await box.load({ cwd: pathToFileURL(`${box.cwd}/`), patch: false, envPrefix: null, formats: null });
  expect(config.get()).toEqual({ n: 1 });
});

test.each([
  [() => false, 1],
  [(_) => "too large", 1],
  [() => true, 0],
  [(_, _report) => false, 0],
])("validate: %s draws %i warnings", async (validate, count) => {
  expect((await trial(Type.Object({}), { spec: { validate } })).warned(/report/)).toHaveLength(count);
});

test("a reference in a default written in code stays text, with a warning", async () => {
  const model = Type.Object({ a: Type.String({ default: "${env:A}" }), b: Type.String({ default: "${level}" }) });
  const { value, warned } = await trial(model, { env: { A: "1" } });
  expect([value, warned()]).toEqual([{ a: "${env:A}", b: "${level}" }, ["it.a"]]);
});

test("a rejecting parse or resolver does not end the process, and a warning outlives an exit", () => {
  const { node } = project({
    "app.mjs": `import { configure, configureSync, define, text } from "@cotree/registry";
      const reject = () => Promise.reject(new Error("no"));
      define({ field: "server", environ: { N: { path: "n", parse: reject } } });
      try {
        configureSync({ env: { N: "1" }, sources: [text("server:\\n  a: \${vault:a}")], resolvers: { vault: reject } });
      } catch (error) {
        console.log(error.issues.length);
      }
      await new Promise((resolve) => setTimeout(resolve));
      configureSync({ sources: [{ sever: {} }] });
      process.exit(7);`,
  });
  const { status, stdout, stderr } = node(["app.mjs"]);
  expect([status, stdout, stderr.match(/did you mean "server"/g)?.length]).toEqual([7, "2\n", 1]);
});
