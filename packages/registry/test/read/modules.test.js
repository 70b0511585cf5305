import { describe, expect, test } from "vitest";
import { project } from "../sandbox.js";

// In real processes, as vitest has a module loader of its own. An overlay reads its sources synchronously.
const PRELUDE = `import { renameSync, symlinkSync, writeFileSync } from "node:fs";
  import { load } from "@cotree/registry";
  const empty = await load();
  const issueOf = ({ issues: [{ code, message }] }) => ({ code, message });
  const awaited = (file) => load({ sources: [file] }).then((config) => config.get("a"), issueOf);
  function atOnce(file) { try { return empty.with(file).get("a"); } catch (error) { return issueOf(error); } }
  function link(target, name) { symlinkSync(target, "next"); renameSync("next", name); }
  const seen = [];`;

function seenBy(script, files = {}) {
  const { node } = project({ ...files, "main.mjs": `${PRELUDE}\n${script}\nconsole.log(JSON.stringify(seen));` });
  const { stdout, stderr } = node(["main.mjs"]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

describe.each([
  ["c.mjs", "awaited", "export default"],
  ["c.mjs", "atOnce", "export default"],
  ["c.cjs", "awaited", "module.exports ="],
  ["c.cjs", "atOnce", "module.exports ="],
  ["c.js", "atOnce", "module.exports ="],
])("%s, read %s", (name, read, exporting) => {
  const look = `seen.push(await ${read}("${name}"));`;
  const write = (value) => `writeFileSync("${name}", "${exporting} { a: ${value} };");`;

  test("follows a link that is swapped, and swapped back", () => {
    const files = { [`one/${name}`]: `${exporting} { a: 1 };`, [`two/${name}`]: `${exporting} { a: 2 };` };
    const swaps = `for (const folder of ["one", "two", "one"]) { link(folder, "..data"); ${look} }`;
    expect(seenBy(`link("..data/${name}", "${name}"); ${swaps}`, files)).toEqual([1, 2, 1]);
  });

  test("is run again when it changes, and only then", () => {
    const counted = "globalThis.runs = (globalThis.runs ?? 0) + 1";
    expect(seenBy([write(7), look, write(counted), look, look, write(7), look].join("\n"))).toEqual([7, 1, 1, 7]);
  });

  test("recovers from a failure, and fails after a success", () => {
    const seen = seenBy([write("missing"), look, write(1), look, write("]"), look, write(2), look].join("\n"));
    expect(seen.map((entry) => entry.code ?? entry)).toEqual(["syntax", 1, "syntax", 2]);
  });
});

test("two versions with the same text each get their own neighbours", () => {
  const module = 'export { default } from "./values.mjs";';
  const files = {
    "one/c.mjs": module,
    "one/values.mjs": "export default { a: 1 };",
    "two/c.mjs": module,
    "two/values.mjs": "export default { a: 2 };",
  };
  const script = `for (const to of ["one", "two"]) { link(to, "now"); seen.push(await awaited("now/c.mjs")); }`;
  expect(seenBy(script, files)).toEqual([1, 2]);
});

test("top-level await is refused by name where nothing can wait, and works elsewhere", () => {
  const script = `seen.push(atOnce("c.mjs"), await awaited("c.mjs"), atOnce("c.mjs"));
    writeFileSync("c.mjs", "export default { a: 2 };");
    seen.push(atOnce("c.mjs"));`;
  const refusal = { code: "usage", message: expect.stringMatching(/^c\.mjs .*top-level await/) };
  expect(seenBy(script, { "c.mjs": "export default { a: await 1 };" })).toEqual([refusal, 1, refusal, 2]);
});
