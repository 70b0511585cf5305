import { expect, test } from "vitest";
import { program } from "../program.js";

const MODELS = `import { define, Type } from "@cotree/registry";
  define({ field: "s", model: Type.Object({ id: Type.String({ default: () => crypto.randomUUID() }), port: Type.Integer({ default: 1 }) }) });`;

test.each([
  ["yaml", "c.yaml"],
  ["env", ".env"],
])("a template in %s does not fix a default that a function gives", (format, file) => {
  const { cotree, write } = program({ files: { "m.mjs": MODELS } });
  const run = (...argv) => cotree([...argv, "--unprefixed-env", "-m", "m.mjs"]).stdout;
  write(file, run("template", "--format", format));
  const originOf = (path) => JSON.parse(run("explain", path, "-c", file, "--format", "json")).origin.kind;
  expect([originOf("s.id"), originOf("s.port")]).toEqual(["default", "file"]);
});
