// Compiled, never run. Each `@ts-expect-error` fails the build if its line compiles.
import { edit, withConfig } from "@cotree/cli-bridge";
import { createRegistry } from "@cotree/registry";

export const count: number = await withConfig(
  { registry: createRegistry(), watch: true },
  async (_, { rest }) => rest.length,
);
export const first: string | undefined = await withConfig((_, { positionals }) => positionals[0]);

// @ts-expect-error: with `exitOnError: false`, `--help` gives undefined
export const always: number = await withConfig({ exitOnError: false }, () => 1);
// @ts-expect-error: a wrong option
await withConfig({ unknownFlags: "ignore" }, () => {});

await edit(new URL("file:///c.yaml"), { set: { "a.b": 1 }, unset: ["c"], registry: createRegistry() });
// @ts-expect-error: unset takes a list
await edit("c.yaml", { unset: "c" });
