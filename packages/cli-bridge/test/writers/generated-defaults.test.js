import { expect, test } from "vitest";
import { program } from "../program.js";

const ZOD = new URL("../../node_modules/zod/index.js", import.meta.url);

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

test.each([
  ["yaml", "c.yaml"],
  ["env", ".env"],
])("a template in %s does not empty a default whose items follow a transform", (format, file) => {
  const models = `import { define } from "@cotree/registry";
    import { z } from "${ZOD}";
    const admins = z.array(z.string().transform((name) => name.trim())).default(["root"]);
    define({ field: "s", model: z.object({ admins, port: z.int().default(1) }) });`;
  const { cotree, write } = program({ files: { "m.mjs": models } });
  const run = (...argv) => cotree([...argv, "--unprefixed-env", "-m", "m.mjs"]).stdout;
  write(file, run("template", "--format", format));
  expect(JSON.parse(run("dump", "-c", file, "--format", "json"))).toEqual({ s: { port: 1 } });
});

test("a transformed key within a default is required only once its mapping is given", () => {
  const models = `import { define } from "@cotree/registry";
    import { z } from "${ZOD}";
    const tls = z.object({ ca: z.string().transform((name) => name.length) }).default({ ca: 3 });
    define({ field: "s", model: z.object({ tls }) });`;
  const { cotree } = program({ files: { "m.mjs": models } });
  expect(cotree(["docs", "-m", "m.mjs"]).stdout).toMatch(/s\.tls\.ca.*if .*s\.tls.* is given/);
});
