// Where variables ignore letter case, as on Windows.
import { expect, test } from "vitest";
import { Secret, Type, text } from "../../dist/index.js";
import { sandbox } from "../sandbox.js";

function caseless(real) {
  const spelled = (name) => Object.keys(real).find((key) => key.toLowerCase() === String(name).toLowerCase());
  return new Proxy(real, { get: (_, name) => real[spelled(name)] });
}

async function dumped({ environ, other, ...options }) {
  const box = sandbox();
  box.define({ field: "db", model: Type.Object({ key: Secret() }), environ });
  box.define({ field: "log", model: Type.Object({ tag: Type.Optional(Type.String()) }), environ: other });
  const config = await box.load(options);
  expect(config.get("db.key")).toBe("hunter22");
  return JSON.stringify(config.dump());
}

const SPELLINGS = ["API_KEY", "Api_Key", "api_KEY"];
const TRIPLES = SPELLINGS.flatMap((a) => SPELLINGS.flatMap((b) => SPELLINGS.map((c) => [a, b, c])));

test.each(TRIPLES)("a secret that is set as %s and mapped as %s is hidden as %s", async (set, mapped, asked) => {
  const shared = { env: caseless({ [set]: "hunter22" }), environ: { [mapped]: "key" } };
  expect(await dumped({ ...shared, sources: [text(`lab: "x\${env:${asked}}"`)] })).not.toContain("hunter");
  expect(await dumped({ ...shared, other: { [asked]: "tag" } })).not.toContain("hunter");
});

test("so is one with a prefix in another case", async () => {
  const options = { env: caseless({ App_Db__Key: "hunter22" }), envPrefix: "APP" };
  expect(await dumped({ ...options, sources: [text('lab: "x${env:APP_DB__KEY}"')] })).not.toContain("hunter");
});

test.skipIf(process.platform === "win32")("elsewhere two spellings are two variables", async () => {
  const options = { env: { OTHER: "", API_KEY: "hunter22", api_key: "plain" }, environ: { API_KEY: "key" } };
  expect(await dumped({ ...options, sources: [text("lab: ${env:api_key}")] })).toContain('"lab":"plain"');
});
