import { expect, test } from "vitest";
import { Secret, secrets, source, Type, text } from "../../dist/index.js";
import { application, failure, issues } from "../sandbox.js";
import { trial } from "./trial.js";

const model = Type.Object({ password: Secret({ default: "dev" }), apiKey: Secret({ default: "dev" }) });
const KEY_STORE = Buffer.from([0xfe, 0xed, 0xfe, 0xed, 0, 0, 0x80, 0xff, 1]);

function mounted(given, options) {
  const files = Object.fromEntries(Object.entries(given).map(([name, content]) => [`run/${name}`, content]));
  return trial(model, { spec: { environ: { DB_PASSWORD: "password" } }, files, sources: [secrets("run")], ...options });
}

test.each([
  ["db-password", "password"],
  ["Db_Password", "password"],
  ["app_it__password", "password"],
  ["app-it--api-key", "apiKey"],
  ["it/password", "password"],
  ["IT/api-key", "apiKey"],
])("the file %s sets %s", async (name, key) => {
  const { value, warnings } = await mounted({ [name]: "real\n" }, { strict: true });
  expect([value, warnings]).toEqual([{ password: "dev", apiKey: "dev", [key]: "real" }, []]);
});

test.each([
  ["DB_PASSWROD", "DB_PASSWORD"],
  ["dbpassword", "DB_PASSWORD"],
  ["db_password.txt", "DB_PASSWORD"],
  ["it/pasword", "it.password"],
  ["it_api_key", "it.apiKey"],
  ["app_it__pasword", "it.password"],
])("the file %s is a near miss for %s", async (name, meant) => {
  const { value, warnings } = await mounted({ [name]: "real" });
  expect([value.password, warnings]).toEqual(["dev", [expect.stringContaining(`did you mean ${meant}?`)]]);
});

test("other programs' files draw no warning, and do not break dump", async () => {
  const { config, warnings } = await mounted({
    "mq-password": "a",
    "kubernetes.io/serviceaccount/token": "b",
    "store.jks": KEY_STORE,
    "it/store.p12": KEY_STORE,
    large: Buffer.alloc(9 * 2 ** 20),
  });
  expect([Object.keys(config.dump()), warnings]).toEqual([["it", "mq-password"], []]);
});

test("a binary file for a key is an error", async () => {
  expect(await issues(mounted({ "it/password": KEY_STORE }))).toEqual([expect.stringMatching(/^encoding it.password/)]);
});

test("a library that is defined later finds its files", async () => {
  const { config, define } = await mounted({ "mq-password": "a", "mq/user": "b" });
  define({ field: "mq", model: Type.Object({ user: Secret(), pass: Secret() }), environ: { MQ_PASSWORD: "pass" } });
  expect(config.get("mq")).toEqual({ user: "b", pass: "a" });
});

test("a secret source hides all its values", async () => {
  const values = { it: { list: ["hunter22"] }, lab: { deep: { n: 1 } } };
  const sources = [source({ name: "vault", secret: true, read: () => values })];
  const { config } = await trial(Type.Object({ list: Type.Array(Type.String()) }), { sources });
  expect(config.dump()).toEqual({ it: { list: ["[secret]"] }, lab: { deep: { n: "[secret]" } } });
  expect(config.get()).toEqual(values);
});

test("SOPS ciphertext warns in a slice, and explains a mismatch", async () => {
  const cipher = "'ENC[AES256_GCM,data:x,iv:y,tag:z,type:str]'";
  const yaml = `it: { password: ${cipher} }\nsops: { mac: ${cipher} }`;
  expect((await trial(model, { yaml })).warnings).toEqual([expect.stringMatching(/^it\.password: .*sops/)]);
  await expect(trial(Type.Object({ password: Type.Integer() }), { yaml })).rejects.toThrow("still encrypted");
});

test("a file that stands for a variable can still be read by its own name, and is listed once", async () => {
  const box = application({ "s/db-password": "hunter22", "c.yaml": "server: { host: '${db-password}' }" });
  const config = await box.load({ sources: [secrets("s"), "c.yaml"], strict: true });
  expect(["db.password", "db-password", "server.host"].map((path) => config.get(path))).toEqual(
    Array(3).fill("hunter22"),
  );
  expect([Object.keys(config.dump()), config.dump().server.host, box.warnings]).toEqual([
    ["server", "db"],
    "[secret]",
    [],
  ]);
});

test("a variable that the application maps to a secret is one wherever it is used", async () => {
  const options = { env: { PW: "hunter22" }, environ: { PW: "db.password" } };
  const { message } = await failure(application().load({ ...options, sources: [text("server:\n  port: ${env:PW}")] }));
  expect(message).toContain("server.port");
  expect(message).not.toContain("hunter22");
});
