import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folder } from "../../../registry/test/sandbox.js";
import { edit } from "../../dist/index.js";
import { Author, keysOf, registryOfFiles } from "./files.js";

/** The values after one change. A mapping that is always there is left empty. */
function changed(values, { path, value }) {
  const copy = structuredClone(values);
  const keys = keysOf(path);
  const outer = keys.slice(0, -1).reduce((data, key) => data[key], copy);
  const key = keys.at(-1);
  if (value !== undefined) outer[key] = value;
  else if (Array.isArray(outer)) outer.splice(Number(key), 1);
  else if (key === "tls") outer[key] = {};
  else delete outer[key];
  return copy;
}

function isSubsequence(part, whole) {
  let at = 0;
  for (const character of part) {
    at = whole.indexOf(character, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

const commentsIn = (text) => text.match(/c\d+c/g) ?? [];
const linesOf = (text) => text.split(/\r?\n/);

/** An old value gives way to the new, and all before and after it stays. */
function expectReplaced(before, after, { value, end }) {
  const tagged = /^(?:&\w+ )?(?:!!str )?/.exec(before.slice(value))[0];
  expect(after.slice(0, value)).toBe(before.slice(0, value));
  expect(after.slice(after.length - (before.length - end))).toBe(before.slice(end));
  expect(after.slice(value).startsWith(tagged.replace("!!str ", ""))).toBe(true);
}

/** Nothing goes but the inside of empty braces, and at most one old line is touched. */
function expectAdded(before, after) {
  const isEmptyBraces = /\{\s*\}|\[\s*\]/.test(before);
  expect(isSubsequence(isEmptyBraces ? before.replace(/\s*(?:\{\s*\}|\[\s*\])/g, "") : before, after)).toBe(true);
  const lines = new Set(linesOf(after));
  expect(linesOf(before).filter((line) => !lines.has(line)).length).toBeLessThanOrEqual(isEmptyBraces ? 3 : 1);
}

/** Outside the lines of the entries, all stays but a comma, and a list or a mapping that is left empty. */
function expectRemoved(before, after, spans) {
  const lineOf = (offset) => linesOf(before.slice(0, offset)).length - 1;
  const isOwn = (line) => spans.some(({ start, end }) => lineOf(start) <= line && line <= lineOf(end));
  const others = linesOf(before).filter((_, line) => !isOwn(line));
  expect(commentsIn(after)).toEqual(expect.arrayContaining(commentsIn(others.join())));
  const bare = (text) => text.replace(/[\s,]/g, "");
  expect(isSubsequence(bare(others.join("")), bare(after))).toBe(true);
  const lines = new Set(linesOf(after));
  expect(others.filter((line) => line !== "" && !lines.has(line)).length).toBeLessThanOrEqual(2 * spans.length);
}

test("an edit changes the value asked for, no other, and no other byte", { timeout: 600_000 }, async () => {
  const place = folder();
  const registry = registryOfFiles();
  const load = async (name) => {
    const config = await registry.load({ cwd: place.cwd, sources: [name], env: {}, onWarning() {} });
    return config.dump();
  };
  const counts = { replaced: 0, added: 0, removed: 0, refused: 0 };

  async function trial(numbers) {
    const author = new Author(numbers);
    const { name, text: before, spans, repeated } = author.file();
    place.write(name, before);
    const values = await load(name);
    const change = author.change(values);
    const { path, value } = change;
    const request = value === undefined ? { unset: [path] } : { set: { [path]: value } };
    const error = await edit(place.path(name), { ...request, registry }).catch((thrown) => thrown);
    const after = readFileSync(place.path(name), "utf8");
    const isWithin = (inner) => `${inner}.`.startsWith(`${path}.`);
    const own = Object.keys(spans).filter(isWithin);
    try {
      if (repeated.some(isWithin)) {
        counts.refused++;
        expect([error?.message, after]).toEqual([expect.stringContaining("anchor"), before]);
        return;
      }
      expect(error).toBeUndefined();
      expect(await load(name)).toEqual(changed(values, change));
      expect(after.startsWith("\ufeff")).toBe(before.startsWith("\ufeff"));
      if (before.includes("\r\n")) expect(after).not.toMatch(/(?<!\r)\n/);
      const isOneLine = path in spans && !before.slice(spans[path].value, spans[path].end).includes("\n");
      if (value === undefined && own.length === 0) expect(after).toBe(before);
      else if (own.length === 0) {
        counts.added++;
        expectAdded(before, after);
      } else if (value !== undefined && isOneLine && !(typeof value === "object" && !Array.isArray(value))) {
        counts.replaced++;
        expectReplaced(before, after, spans[path]);
      } else {
        counts.removed++;
        expectRemoved(
          before,
          after,
          own.map((each) => spans[each]),
        );
      }
    } catch (failure) {
      failure.message += `\n${name} ${JSON.stringify(request)}\n${before}\n-----\n${after}`;
      throw failure;
    }
  }

  const numRuns = 300 * Number(process.env.PROPERTY_SCALE ?? 1);
  const streams = fc.sample(fc.infiniteStream(fc.nat()), { seed: 20_26, numRuns, unbiased: true });
  for (const numbers of streams) await trial(numbers);
  expect(Object.entries(counts).filter(([, count]) => count === 0)).toEqual([]);
});
