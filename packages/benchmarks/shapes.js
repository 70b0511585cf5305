// Work of many kinds whose cost must grow with its size and no faster. Each gives its usual size, and a function that
// prepares that much work in a registry and returns the part to time.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { withConfig } from "@cotree/cli-bridge";
import { createRegistry, dotenv, Type } from "@cotree/registry";

const range = (count) => Array.from({ length: count }, (_, index) => index);
const objectOf = (count, entry) => Object.fromEntries(range(count).map(entry));
const numbers = (count) => Type.Object(objectOf(count, (n) => [`size${n}`, Type.Integer({ default: 1 })]));
const programs = (count) => objectOf(count, (n) => [`program${n}`, { size0: 2 }]);
const quietly = (registry, options) => registry.load({ env: {}, onWarning() {}, ...options });

function defineHost(registry, plugins) {
  const host = registry.define({ field: "server", model: numbers(5) });
  for (const n of range(plugins)) registry.define({ field: `server.plugin${n}`, model: numbers(5) });
  return host;
}

export const SHAPES = {
  "Renames in one definition": {
    usual: 200,
    prepare: (registry, count) => () => {
      const renamed = objectOf(count, (n) => [`limit${n}`, `size${n}`]);
      registry.define({ field: "pool", model: numbers(count), renamed });
      return quietly(registry, { sources: [{ pool: objectOf(count, (n) => [`limit${n}`, 2]) }] });
    },
  },

  "Plugins of one host": {
    usual: 200,
    prepare: (registry, count) => () => {
      defineHost(registry, count);
      return quietly(registry, { sources: [{ server: objectOf(count, (n) => [`plugin${n}`, { size0: 2 }]) }] });
    },
  },

  "Prefixed variables": {
    usual: 400,
    prepare: (registry, count) => () => {
      registry.define({ field: "pool", model: numbers(count) });
      return quietly(registry, { envPrefix: "APP", env: objectOf(count, (n) => [`APP_POOL__SIZE${n}`, "2"]) });
    },
  },

  "Mapped variables in any letter case, as on Windows": {
    usual: 400,
    prepare: (registry, count) => () => {
      const environ = objectOf(count, (n) => [`POOL_SIZE${n}`, `size${n}`]);
      registry.define({ field: "pool", model: numbers(count), environ });
      const values = objectOf(count, (n) => [`POOL_SIZE${n}`, "2"]);
      return quietly(registry, { env: new Proxy(values, { get: (_, name) => values[String(name).toUpperCase()] }) });
    },
  },

  "Copies of one variable in an expanded .env file": {
    usual: 400,
    prepare(registry, count) {
      const file = join(mkdtempSync(join(tmpdir(), "cotree-shape-")), ".env");
      process.once("exit", () => rmSync(dirname(file), { recursive: true }));
      writeFileSync(file, ["SIZE=2", ...range(count).map((n) => `APP_POOL__SIZE${n}=\${SIZE}`)].join("\n"));
      return () => {
        registry.define({ field: "pool", model: numbers(count) });
        return quietly(registry, { envPrefix: "APP", sources: [dotenv(file, { expand: true })] });
      };
    },
  },

  "Unknown keys": {
    usual: 400,
    prepare: (registry, count) => async () => {
      registry.define({ field: "pool", model: numbers(count) });
      const sources = [{ pool: objectOf(count, (n) => [`sise${n}`, 2]) }];
      const { issues } = await quietly(registry, { sources }).catch((error) => error);
      if (issues?.length !== count) throw new Error("not every key is reported");
    },
  },

  "Unknown variables": {
    usual: 400,
    prepare: (registry, count) => () => {
      registry.define({ field: "pool", model: numbers(count) });
      return quietly(registry, { envPrefix: "APP", env: objectOf(count, (n) => [`APP_POOL__WIDTH${n}`, "2"]) });
    },
  },

  "Unknown sections": {
    usual: 400,
    prepare: (registry, count) => () => {
      for (const n of range(count)) registry.define({ field: `library${n}`, model: numbers(1) });
      return quietly(registry, { sources: [programs(count)] });
    },
  },

  "Unknown flags": {
    usual: 400,
    prepare: (registry, count) => async () => {
      registry.define({ field: "pool", model: numbers(count) });
      const argv = range(count).map((n) => `--pool.width${n}=2`);
      const { issues } = await withConfig({ registry, argv, env: {}, exitOnError: false }, () => ({})).catch(
        (error) => error,
      );
      if (issues?.length !== count) throw new Error("not every flag is reported");
    },
  },

  "Missing keys that the application maps to variables": {
    usual: 400,
    prepare: (registry, count) => async () => {
      registry.define({ field: "pool", model: Type.Object(objectOf(count, (n) => [`size${n}`, Type.Integer()])) });
      const environ = objectOf(count, (n) => [`SIZE${n}`, `pool.size${n}`]);
      const { issues } = await quietly(registry, { environ }).catch((error) => error);
      if (issues?.length !== count) throw new Error("not every key is reported");
    },
  },

  "Libraries that map one variable": {
    usual: 400,
    prepare: (registry, count) => () => {
      for (const n of range(count))
        registry.define({ field: `library${n}`, model: numbers(1), environ: { SIZE: "size0" } });
      return quietly(registry, { env: { SIZE: "2" } });
    },
  },

  "Dotted keys and variables for sections with no model": {
    usual: 400,
    prepare: (registry, count) => () => {
      const sources = [programs(count), objectOf(count, (n) => [`program${n}.size1`, 2])];
      const env = objectOf(count, (n) => [`APP_PROGRAM${n}__SIZE0`, "3"]);
      return quietly(registry, { sources, envPrefix: "APP", env });
    },
  },

  "Libraries that are defined and read after the load, each with a prefixed variable": {
    usual: 20,
    async prepare(registry, count) {
      const env = objectOf(count, (n) => [`APP_LIBRARY${n}__SIZE0`, "2"]);
      await registry.configure({ envPrefix: "APP", env, onWarning() {} });
      return () => range(count).map((n) => registry.define({ field: `library${n}`, model: numbers(5) }).size0);
    },
  },

  "Isolated registries": {
    usual: 200,
    prepare: (_, count) => async () => {
      for (let made = 0; made < count; made++) {
        const registry = createRegistry();
        const pool = registry.define({ field: "pool", model: numbers(5) });
        await registry.withConfig({ env: {} }, async () => pool.size0);
      }
    },
  },

  // Only the plugins grow here, so the time should not.
  "Plugins beside 5,000 overlays of their host": {
    usual: 10,
    most: 2,
    async prepare(registry, count) {
      const host = defineHost(registry, count);
      await registry.configure({ env: {} });
      return () => range(5000).map((size0) => registry.overlay({ server: { size0 } }, () => host.size0));
    },
  },

  "Sections with no model beside 5,000 overlays of another": {
    usual: 200,
    most: 2,
    async prepare(registry, count) {
      await registry.configure({ sources: [programs(count)], env: {} });
      return () => range(5000).map((id) => registry.overlay({ tenant: { id } }, () => registry.get("tenant.id")));
    },
  },
};
