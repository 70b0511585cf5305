import { ConfigError, createRegistry } from "@cotree/registry";
import { describe, expect, test } from "vitest";
import { configureSync, withConfig } from "../dist/index.js";

const SAMPLES = { text: "x", number: 5, boolean: true, list: [5], object: { x: 5 }, function: () => {} };

/** For each option, the samples that it takes. The last few stand for those that the registry checks. */
const TAKES = {
  argv: [],
  configArgument: [],
  optionsMap: [],
  name: ["text"],
  description: ["text"],
  unknownFlags: [],
  registry: [],
  patch: ["text"],
  envPrefix: ["text"],
  envvar: ["text"],
  environ: [],
  global: ["boolean"],
};

describe.each([
  ["withConfig", (options) => withConfig(options, () => {})],
  ["configureSync", configureSync],
])("%s", (_, start) => {
  async function refusal(options) {
    try {
      await start({ argv: [], env: {}, registry: createRegistry(), exitOnError: false, ...options });
    } catch (error) {
      if (error instanceof ConfigError) return error.issues[0].message;
      throw error;
    }
    return "accepted";
  }

  test.each(Object.entries(TAKES))("refuses %s of a wrong type, also for --help", async (name, takes) => {
    for (const type of Object.keys(SAMPLES).filter((each) => !takes.includes(each)))
      for (const argv of [[], ["--help"]]) expect(await refusal({ argv, [name]: SAMPLES[type] }), type).toContain(name);
  });

  test.each([[{ "--port": { path: "a.b" } }], [{ "--port -n": "a.b" }], [{ "--port,-n": "a.b" }], [{ "--port": "" }]])(
    "refuses the optionsMap %j",
    async (optionsMap) => expect(await refusal({ optionsMap })).toMatch(/optionsMap|flag/),
  );
});
