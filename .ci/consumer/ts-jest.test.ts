import { override, withConfig } from "@cotree/registry";
import { server } from "./library";

// @ts-expect-error: no such key
export const mistake = () => override(server, { prot: 1 });

test("a typed library reads its files", async () => {
  const port: number = await withConfig({ sources: ["config/a.yaml", "config/b.toml"] }, () => server.port);
  expect(port).toBe(2);
});
