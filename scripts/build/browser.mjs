// A subpath with a `browser` condition has a second source, in src/browser/. A `node:` import there fails the build.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { typebox } from "./typebox.mjs";

/** The files that both builds share throw through `configError`, whose full form needs Node. */
const smallErrors = {
  name: "small-errors",
  setup({ onResolve }) {
    // Nodes need more of it. The browser has none, so that import is dropped with them.
    onResolve({ filter: /\/config-error\.js$/ }, ({ path, importer }) =>
      importer === resolve("src/nodes/node.ts")
        ? { path, external: true, sideEffects: false }
        : { path: resolve("src/browser/config-error.ts") },
    );
  },
};

/** Of a file that both builds share, only what is called goes in. */
const onlyWhatIsUsed = {
  name: "only-what-is-used",
  setup({ onResolve }) {
    onResolve({ filter: /^\..*\.js$/ }, ({ path, importer, resolveDir }) =>
      importer.endsWith(".ts") ? { path: resolve(resolveDir, path.replace(/js$/, "ts")), sideEffects: false } : null,
    );
  },
};

export async function bundleForBrowser(entry) {
  const options = {
    entryPoints: [`src/browser/${entry}.ts`],
    bundle: true,
    platform: "browser",
    target: "es2022",
    legalComments: "none",
    plugins: [smallErrors, onlyWhatIsUsed, typebox],
  };
  // The application's bundler drops typebox if it is not used. Jest takes the CommonJS file, and cannot load typebox.
  await build({ ...options, format: "esm", external: ["typebox"], outfile: `dist/browser/${entry}.js` });
  await build({ ...options, format: "cjs", minify: true, lineLimit: 160, outfile: `dist/browser/${entry}.cjs` });
  for (const extension of ["d.cts", "d.ts"])
    writeFileSync(`dist/browser/${entry}.${extension}`, `export * from "../types/${entry}.js";\n`);
}
