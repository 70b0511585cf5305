// Windows's own Node, under Wine. It is 22, because later ones do not start under Wine 8.
import { spawnSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scratch, step } from "../harness.mjs";
import { windowsNode } from "../nodes.mjs";
import { assertRead, CONFIG_FLAGS, PLATFORM_TESTS } from "../projects.mjs";

const HOME = join(scratch, "windows");
const env = {
  ...process.env,
  WINEPREFIX: join(HOME, "wine"),
  WINEARCH: "win64",
  WINEDEBUG: "-all",
  // Without .NET and a browser, Wine asks for no download.
  WINEDLLOVERRIDES: "mscoree,mshtml=",
};

/** The output of a command that must succeed. The streams are files, as Node cannot use a Unix pipe there. */
function wine(cwd, ...argv) {
  const [input, output] = [join(HOME, "input"), join(HOME, "output")];
  const streams = [openSync(input, "w+"), openSync(output, "w")];
  const { status, error } = spawnSync("wine", argv, { cwd, env, stdio: [...streams, streams[1]], timeout: 300_000 });
  for (const stream of streams) closeSync(stream);
  if (status !== 0) throw new Error(`wine ${argv.join(" ")} failed: ${error ?? ""}\n${readFileSync(output, "utf8")}`);
  return readFileSync(output, "utf8");
}

export function checkWine([{ esm, cjs }]) {
  const node = windowsNode(22);
  mkdirSync(HOME);
  wine(HOME, "wineboot", "--init");
  wine(HOME, "winecfg", "-v", "win10");
  step("Windows: import", () => assertRead(wine(esm, node, "built/app.js", ...CONFIG_FLAGS)));
  step("Windows: require", () => assertRead(wine(cjs, node, "built/app.js", ...CONFIG_FLAGS)));
  for (const file of [...PLATFORM_TESTS, "platform/windows.test.mjs"])
    step(`Windows: ${file}`, () => wine(esm, node, file));
  // It writes to its folder as it ends, and that is about to be removed.
  spawnSync("wineserver", ["--wait"], { env, timeout: 30_000 });
}
