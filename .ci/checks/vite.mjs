// Vite on the server, with cotree left to Node and with cotree run through Vite, and vitest.
import { join } from "node:path";
import { run, scratch, step, write } from "../harness.mjs";
import { assertRuns } from "../projects.mjs";

const SERVE = `import { createServer } from "vite";
const server = await createServer({ logLevel: "error", server: { middlewareMode: true, ws: false, watch: null } });
await server.ssrLoadModule("./app.ts");
await server.close();`;

export function checkVite(projects) {
  for (const { name, esm } of projects) {
    write(esm, { "serve.js": SERVE });
    for (const isInlined of [false, true]) {
      const label = `${name}, ${isInlined ? "inlined" : "external"}`;
      const outDir = join(isInlined ? scratch : esm, "vite", name);
      write(esm, { "vite.config.js": `export default ${isInlined ? "{ ssr: { noExternal: true } }" : "{}"};` });
      step(`${label}: Vite's development server`, () => assertRuns(esm, "node", "serve.js"));
      step(`${label}: Vite's build`, () => {
        run(esm, "vite", "build", "--ssr", "app.ts", "--outDir", outDir);
        write(outDir, { "package.json": { type: "module" } });
        assertRuns(outDir, "node", "app.js");
      });
      step(`${label}: vitest`, () => run(esm, "vitest", "run", "vitest.test.ts"));
    }
  }
}
