import { expect, test } from "vitest";

// Every name here is kept for good. Add one only on purpose, and remove none.
test("the public names", async () => {
  expect(
    Object.keys(await import("../../dist/index.js"))
      .sort()
      .join(" "),
  ).toBe(
    "ByteSize ConfigError Duration Instance Opaque Path Secret Type configure configureSync createRegistry current data define definitions " +
      "discover dotenv explain file get load onChange overlay override profiles secrets shared snapshot source text withConfig",
  );
  expect(Object.keys(await import("../../dist/etcd.js"))).toEqual(["etcd"]);
  expect(Object.keys(await import("../../dist/testing.js"))).toEqual(["mock", "reset"]);
});
