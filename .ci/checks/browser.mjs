// The Vite application of the examples, and the manual's recipe for Next, in Chromium.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, scratch, step, write } from "../harness.mjs";
import { install, tarballOf } from "../projects.mjs";

const WEB = ["banner.js", "index.html", "main.js", "server.js"];

/** The page of a server that is started with these variables and this command. */
const visit = (cwd, variables, ...command) =>
  run(cwd, "env", ...variables, "node", join(root, ".ci/visit.mjs"), ...command);

export function checkBrowser(projects) {
  for (const { name, esm, prefix } of projects) {
    const cwd = join(esm, "web");
    const source = (file) => readFileSync(join(root, "packages/example-libs/web", file), "utf8");
    write(cwd, Object.fromEntries(WEB.map((file) => [file, source(file).replaceAll("@cotree/", prefix)])));
    step(`${name}: one bundle of Vite serves two deployments`, () => {
      run(cwd, "vite", "build");
      for (const text of ["Sale", "</script><script>document.body.remove()</script><!-- $'"]) {
        const page = visit(cwd, [`BANNER_TEXT=${text}`, "BANNER_EDITOR_KEY=hunter22"], "node", "server.js");
        const shown = text.replaceAll("<", "&lt;").replaceAll(">", "&gt;");
        assert.ok(page.includes(`<p id="banner">${shown} (every 30000 ms)</p>`), page);
        assert.match(page, /<p id="default">Welcome<.*<p id="key">banner\.editorKey: is not public/s);
        assert.doesNotMatch(page, /hunter22/);
      }
    });
  }
}

export function checkNext() {
  const cwd = join(scratch, "next");
  const manual = readFileSync(join(root, "docs/frameworks.md"), "utf8");
  const blocks = manual.matchAll(/^```\w+ title="([^"]+)" next\n(.*?)^```$/gms);
  write(cwd, { "package.json": {}, ...Object.fromEntries(Array.from(blocks, ([, name, code]) => [name, code])) });
  install(cwd, [tarballOf("registry"), "next@16", "react@19", "react-dom@19"]);
  step("the recipe for Next", () => {
    run(cwd, "env", "NEXT_TELEMETRY_DISABLED=1", "npx", "next", "build");
    write(cwd, { "config.yaml": "shop: { currency: EUR, apiKey: hunter22 }" });
    const page = visit(
      cwd,
      ["NEXT_TELEMETRY_DISABLED=1"],
      "node_modules/.bin/next",
      "start",
      "-H",
      "127.0.0.1",
      "-p",
      "0",
    );
    assert.match(page, /<p>5 EUR<\/p>/);
    assert.doesNotMatch(page, /hunter22/);
  });
}
