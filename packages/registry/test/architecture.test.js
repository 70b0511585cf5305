import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const read = (path) => readFileSync(join(import.meta.dirname, path), "utf8");

test("each folder imports only from those that docs/architecture.md lists before it", () => {
  const order = Array.from(read("../../../docs/architecture.md").matchAll(/^\| `([a-z-]+)` \|/gm), ([, name]) => name);
  const files = readdirSync(join(import.meta.dirname, "../src"), { recursive: true }).filter((file) =>
    /[/\\].*\.ts$/.test(file),
  );
  const wrong = files.flatMap((file) => {
    const own = order.indexOf(file.split(/[/\\]/)[0]);
    const imported = Array.from(read(`../src/${file}`).matchAll(/from "(?:\.\.\/)+([a-z-]+)\//g), ([, name]) => name);
    return own < 0 ? file : imported.filter((name) => order.indexOf(name) > own).map((name) => `${file} -> ${name}`);
  });
  expect([files.length > 0, wrong]).toEqual([true, []]);
});
