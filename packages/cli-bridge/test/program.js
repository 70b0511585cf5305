import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { folder } from "../../registry/test/sandbox.js";

const PACKAGE = join(import.meta.dirname, "..");

/** A folder with the test libraries and an application, `app.mjs`, that prints what `main` returns. */
export function program({ files, options = "", main = "(config) => config.dump({ reveal: true })" } = {}) {
  const place = folder({
    "libraries.mjs": readFileSync(join(import.meta.dirname, "libraries.mjs")),
    "app.mjs": `import { withConfig } from "@cotree/cli-bridge";
      import { define, Type } from "@cotree/registry";
      import { mail, server } from "./libraries.mjs";
      const options = { name: "app", optionsMap: { "--port": "server.port" }, ${options} };
      console.log(JSON.stringify(await withConfig(options, ${main})));`,
    ...files,
  });
  mkdirSync(place.path("node_modules/@cotree"), { recursive: true });
  const links = { "@cotree/cli-bridge": ".", "@cotree/registry": "../registry", commander: "node_modules/commander" };
  for (const [name, target] of Object.entries(links))
    symlinkSync(join(PACKAGE, target), place.path(`node_modules/${name}`), "junction");

  const spawn = (command, argv, env) =>
    spawnSync(command, argv, { cwd: place.cwd, env: { DB_URL: "u", ...env }, encoding: "utf8", maxBuffer: 1e8 });
  return {
    ...place,
    spawn,
    run: (argv = [], env = {}) => spawn(process.execPath, ["app.mjs", ...argv], env),
    cotree: (argv, env) =>
      spawn(process.execPath, [join(PACKAGE, "bin/cotree.js"), ...argv], { COTREE_MODULE: "libraries.mjs", ...env }),
  };
}
