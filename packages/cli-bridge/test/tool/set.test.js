import { expect, test } from "vitest";
import { review } from "../review.js";

test("set and unset change a file, and print nothing", () => {
  const place = review({ "c.yaml": "shop:\n  port: 80x # public\n  title: a\n" });
  const set = place.cotree(["set", "c.yaml", "shop.port=81", "shop.url=a=b", 'shop.users={"name":"007"}']);
  expect([set.status, set.stdout + set.stderr, place.cotree(["unset", "c.yaml", "shop.name"]).status]).toEqual([
    0,
    "",
    0,
  ]);
  expect(place.read("c.yaml")).toBe('shop:\n  port: 81 # public\n  url: "a=b"\n  users:\n    - name: "007"\n');
});

test("with no model, text gets the type of the value that it replaces", () => {
  const module = 'import { define } from "@cotree/registry"; define({ field: "free" });';
  const place = review({ "c.yaml": "free: { a: 1, b: x }" }, { module });
  place.cotree(["set", "c.yaml", "free.a=2", "free.b=2"]);
  expect(place.read("c.yaml")).toBe('free: { a: 2, b: "2" }');
});

test("under a patch, the last selected stage is changed", () => {
  const place = review({ "c.yaml": "base: { shop: { port: 1 } }\nprod: { shop: { port: 2 } }\n" });
  place.cotree(["set", "c.yaml", "shop.port=3", "--patch", "prod<-base"]);
  expect(place.read("c.yaml")).toBe("base: { shop: { port: 3 } }\nprod: { shop: { port: 2 } }\n");
});

test.each([
  [["set", "c.yaml", "shop.port=many"], 1, "expected an integer"],
  [["set", "c.yaml", "shop.tokne=hunter2"], 1, 'did you mean "token"?'],
  [["set", "c.yaml", "shop.users=[hunter2"], 1, "JSON"],
  [["set", "c.yaml", "hunter2"], 2, "path.to.key=value"],
  [["set", "c.yaml"], 2, "cotree set FILE server.port=80"],
  [["set", ".", "shop.port=1"], 1, "not a regular file"],
  [["unset", "c.yaml", "shop.token=hunter2"], 2, "takes paths"],
])("%j exits with %i", (argv, code, words) => {
  const place = review({ "c.yaml": "shop: {}" });
  const { status, stderr } = place.cotree(argv);
  expect([status, stderr, place.read("c.yaml")]).toEqual([code, expect.stringContaining(words), "shop: {}"]);
  expect(stderr).not.toContain("hunter2");
});
