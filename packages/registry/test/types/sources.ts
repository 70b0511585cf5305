import { Duration, data, define, discover, type Input, load, Opaque, profiles, Type } from "../../dist/index.js";
import { mock } from "../../dist/testing.js";

interface Plugin {
  name: string;
  run(): void;
}

const tool = define({
  field: "tool",
  model: Type.Object({ wait: Duration({ unit: "s" }), plugins: Type.Array(Opaque<Plugin>()) }),
  unknownKeys: "warn",
});
tool.plugins[0]?.run();

export const given: Input<typeof tool> = { wait: "5s", plugins: { $append: [{ name: "a", run() {} }] } };
// @ts-expect-error: there is no such key
export const wrong: Input<typeof tool> = { wiat: 1 };

mock(tool, given);
// @ts-expect-error: a duration is no boolean
mock(tool, { wait: true });

const found = discover("tool", { trusted: false });
export const user: string | undefined = found.files().user;
await load({
  sources: [found, profiles("config"), data({}, { at: tool, allow: ["wait"] })],
  overrides: [],
  lazy: true,
});
