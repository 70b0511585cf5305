import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { review } from "../review.js";

const FILES = { "c.yaml": "shop:\n  poolSize: 5\n  token: hunter22\n" };

test("only migrate loads yaml", () => {
  const place = review({
    ...FILES,
    "tell.mjs": `import { createRequire } from "node:module";
      const files = () => Object.keys(createRequire(import.meta.url).cache);
      process.on("exit", () => console.error("yaml:", files().some((file) => /node_modules.yaml\\b/.test(file))));`,
  });
  const env = { NODE_OPTIONS: `--import ${pathToFileURL(place.path("tell.mjs"))}` };
  expect(place.cotree(["check", "-c", "c.yaml"], env).stderr).toContain("yaml: false");
  expect(place.cotree(["migrate", "c.yaml"], env).stderr).toContain("yaml: true");
});

test.each(["LOG_STREAM", "LOG_TOKENS"])("migrate prints no more for %s, which yaml would heed", (name) => {
  const place = review(FILES);
  const { stdout } = place.cotree(["migrate", "c.yaml"], { [name]: "stdout" });
  expect(stdout).toContain("rename shop.poolSize");
  expect(stdout).toBe(place.cotree(["migrate", "c.yaml"]).stdout);
});
