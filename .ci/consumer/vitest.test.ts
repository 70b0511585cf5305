import { withConfig } from "@cotree/cli-bridge";
import { expect, test } from "vitest";
import { server } from "./library.js";

test("a library reads files and modules", async () => {
  const sources = ["config/a.yaml", "config/d.mjs", "config/e.cjs"];
  const read = await withConfig({ sources, argv: [], exitOnError: false }, () => server.read);
  expect(read).toEqual({ "a.yaml": true, "d.mjs": true, "e.cjs": true });
});
