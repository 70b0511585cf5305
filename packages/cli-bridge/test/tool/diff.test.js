import { linkSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { review, samplesOf } from "../review.js";

/** Each change as its path and both values. */
function changes(place, ...argv) {
  const { status, changes, issues } = place.ask(["diff", ...argv]);
  expect([status, issues]).toEqual([0, undefined]);
  return changes.map(({ path, before, after }) => [path, before?.value, after?.value]).sort();
}

test("another format, spelling, old name or an explicit default is no change", () => {
  const place = review({
    "a/old.yaml": "shop: { poolSize: '0x5', idle: 60s, data: ./data }",
    "b/new.toml": '[shop]\nport = 80\npool.max = 5\nidle = 60000\ndata = "data"',
  });
  expect(place.cotree(["diff", "a/old.yaml", "b/new.toml"])).toMatchObject({
    status: 0,
    stdout: "No value changes.\n",
  });
});

test("a row has the key, both values, the origin and the mark, also through a reference in a shared file", () => {
  const place = review({
    "base.yaml": "shop:\n  url: h:${.port}",
    "old.yaml": "shop: { name: a }",
    "new.yaml": 'shop: { port: 81 }\nlab: "\\e[31m"',
  });
  const { stdout } = place.cotree(["diff", "old.yaml", "new.yaml", "-c", "base.yaml"]);
  expect(stdout.split("\n").map((row) => row.split(/ {3,}/))).toEqual([
    ["shop.port", "80 -> 81", "new.yaml:1:15", "needs a restart"],
    ["shop.url", "h:80 -> h:81", "base.yaml:2:8"],
    ["lab", '(not set) -> "\\u001b[31m"', "new.yaml:2:6"],
    ["shop.name", "a -> (not set)", "was old.yaml:1:15"],
    [""],
  ]);
  expect(place.ask(["diff", "old.yaml", "new.yaml"]).changes.at(-1)).toEqual({
    path: "shop.name",
    before: { value: "a", origin: { kind: "file", file: place.path("old.yaml"), line: 1, column: 15 } },
  });
});

test("a changed secret is listed, and never shown", () => {
  const yaml = (secret) =>
    `lab: { key: ${secret} }\nshop: { token: "\${lab.key}", url: "pg://u:${secret}@h", users: [{ name: a, password: ${secret} }] }`;
  const found = changes(review({ "old.yaml": yaml("hunter22"), "new.yaml": yaml("hunter33") }), "old.yaml", "new.yaml");
  expect(found.map(([path]) => path)).toEqual(["lab.key", "shop.token", "shop.url", "shop.users"]);
  expect(JSON.stringify(found)).not.toContain("hunter");
});

test("if the program reads one of the two, the other takes its place, beneath what lies above", () => {
  const place = review({
    "old/1.yaml": "shop: { port: 1, name: a }",
    "new/2.yaml": "shop: { port: 2, url: b }",
    "top.yaml": "shop: { port: 3 }",
  });
  const expected = [
    ["shop.name", "a", undefined],
    ["shop.url", undefined, "b"],
  ];
  for (const read of ["old", "new"])
    expect(changes(place, "old", "new", "-c", read, "-c", "top.yaml")).toEqual(expected);
});

test.skipIf(process.platform === "win32")("a side and a shared file may be pipes", () => {
  const place = review({ "conf/new.yaml": "shop: { port: 2, data: d }" });
  const cotree = `"${process.execPath}" "${join(import.meta.dirname, "../../bin/cotree.js")}" -m libraries.mjs`;
  const command = `${cotree} diff <(echo 'shop: { data: d }') conf/new.yaml -c <(echo 'shop: { port: 1 }')`;
  expect(place.spawn("/bin/bash", ["-c", command]).stdout).toMatch(/^shop\.port +1 -> 2 .*\n$/);
});

test("what counts is what a library reads", () => {
  const module = `import { define } from "@cotree/registry";
    import { z } from "zod";
    define({ field: "it", model: z.object({ mode: z.string().toLowerCase(), since: z.coerce.date() }) });
    const transform = ({ url }) => ({ url: url.split("#")[0], part: url.split("#")[1] });
    define({ field: "link", model: z.object({ url: z.string(), part: z.string().optional() }), transform });`;
  const files = {
    "old.yaml": "it: { mode: A, since: 2030-01-01 }\nlink: { url: h#1 }",
    "new.yaml": "it: { mode: a, since: 2030-01-01T00:00:00Z }\nlink: { url: h#2 }",
  };
  expect(changes(review(files, { module }), "old.yaml", "new.yaml")).toEqual([["link.url", "h#1", "h#2"]]);
});

test("an invalid or missing side exits with 1, and a broken reference outside every slice is shown as written", () => {
  const place = review({ "a.yaml": "", "bad.yaml": "shop: { port: x }", "lab.yaml": "lab:\n  a: ${lab.b}" });
  expect(place.ask(["diff", "bad.yaml", "a.yaml"])).toMatchObject({ status: 1, issues: [{ path: "shop.port" }] });
  expect(place.ask(["diff", "a.yaml", "gone.yaml"])).toMatchObject({
    status: 1,
    issues: [{ code: "not-found", message: expect.stringContaining("gone.yaml"), origin: { name: "cotree diff" } }],
  });
  expect(changes(place, "a.yaml", "lab.yaml")).toEqual([["lab.a", undefined, "${lab.b}"]]);
});

test("no file differs from its saved form", async () => {
  const text = fc.oneof(
    fc.string({ unit: "grapheme", maxLength: 6 }).filter((each) => !each.includes("${")),
    fc.constantFrom(
      "no",
      "1.10",
      "007",
      "null",
      "",
      " a ",
      "a\nb\n",
      "$${shop0.port}",
      "${.port}",
      "${level}",
      "a.yaml",
    ),
  );
  const values = fc.record(
    {
      port: fc.oneof(fc.nat(), fc.constantFrom("80", "0x50")),
      title: text,
      token: text,
      idle: fc.constantFrom("90s", "1.5h", 250),
      data: fc.constantFrom("data", "../up", "/srv/data"),
      tags: fc.constantFrom([], ["b"], { $replace: [] }, { $prepend: ["1.0"] }),
      users: fc.array(fc.record({ name: fc.constantFrom("a", "~", "1") }), { maxLength: 2 }),
      poolSize: fc.integer(),
    },
    { requiredKeys: [], noNullPrototype: true },
  );
  const samples = samplesOf(fc.tuple(values, fc.constantFrom("yaml", "json", "json5")), 60);
  const files = samples.map(([field, [shop]]) => [`old/${field}.json`, JSON.stringify({ [field]: shop })]);
  const place = review({ ...Object.fromEntries(files), "new/.keep": "" }, { fields: samples.map(([field]) => field) });
  for (const [field, [, format]] of samples)
    await (await place.load(field, `old/${field}.json`)).save(`new/${field}.${format}`, { reveal: true });
  expect(changes(place, "old", "new")).toEqual([]);
  place.write("new/z.yaml", "shop0: { url: changed }");
  expect(changes(place, "old", "new")).toEqual([["shop0.url", undefined, "changed"]]);
});

test("a file is known by what it is, however it is spelled", () => {
  const place = review({
    "real/old.yaml": "shop: { name: gone, port: 1 }",
    "next/old.yaml": "shop: { port: 2 }",
    "top.yaml": "shop: { port: 9 }",
  });
  symlinkSync("real", place.path("link"), "junction");
  linkSync(place.path("real/old.yaml"), place.path("twin.yaml"));
  const sources = ["-c", "real/old.yaml", "-c", "top.yaml"];
  for (const old of ["link/old.yaml", "twin.yaml"])
    expect(changes(place, old, "next/old.yaml", ...sources)).toEqual([["shop.name", "gone", undefined]]);
  expect(changes(place, "next/old.yaml", "link/old.yaml", ...sources)).toEqual([["shop.name", undefined, "gone"]]);
  expect(changes(place, "link", "next", ...sources)).toEqual(changes(place, "real", "next", ...sources));
});
