// Bundles and minifies. File by file, our code and typebox would take several times longer to import.
import { cpSync, existsSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join, parse, relative, resolve, sep } from "node:path";
import { build } from "esbuild";
import { MANIFEST } from "./manifest.mjs";
import { typebox } from "./typebox.mjs";

const require = createRequire(resolve("package.json"));
export const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));
const isIn = (folder, file) => file.startsWith(resolve(folder) + sep);

/** How the names of the bundles of our own code end. By this a `ConfigError` tells our frames from its caller's. */
export const SUFFIX = ".cotree.cjs";

const OPTIONS = {
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20.19",
  external: Object.keys(MANIFEST.dependencies).filter((name) => !(name in MANIFEST.inlinedDependencies)),
  // The packages' ES builds: they can be tree-shaken, and they ask Node for nothing.
  mainFields: ["module", "main"],
  // Minified code compiles a third faster. Source maps let `--enable-source-maps` show our own source in traces.
  // Syntax stays as written: webpack 5.114 minifies esbuild's short form of some conditions into the wrong logic.
  minifyIdentifiers: true,
  minifyWhitespace: true,
  lineLimit: 160,
  sourcemap: true,
  legalComments: "none",
  metafile: true,
};

/** Whether an import names a package that stays outside the bundles, or one of its subpaths. */
export const isExternal = (path) => OPTIONS.external.some((name) => `${path}/`.startsWith(`${name}/`));

/** Once an application has bundled us as an ES module, `require` throws. So Node's modules get a second way in. */
const builtins = {
  name: "builtins",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:/ }, ({ path, kind }) =>
      kind === "require-call" ? { path, external: true } : { path, namespace: "builtin" },
    );
    onLoad({ filter: /^/, namespace: "builtin" }, ({ path }) => ({
      contents: [
        `let whole; try { whole = require("${path}") } catch { whole = process.getBuiltinModule("${path}") }`,
        "export default whole;",
        ...Object.keys(require(path)).map((name) => `export const ${name} = /* @__PURE__ */ (() => whole.${name})();`),
      ].join("\n"),
    }));
  },
};

/** A file in src/vendor that has a package's name stands in for that package. */
const standIns = {
  name: "stand-ins",
  setup({ onResolve }) {
    onResolve({ filter: /^[\w-]+$/ }, ({ path, importer }) => {
      const standIn = resolve("src/vendor", `${path}.ts`);
      return isIn("src", importer) && !isIn("src/vendor", importer) && existsSync(standIn) ? { path: standIn } : null;
    });
  },
};

/** Of the manifest, the source needs only the version. */
const manifest = {
  name: "manifest",
  setup({ onLoad }) {
    onLoad({ filter: /package\.json$/ }, ({ path }) => ({
      contents: JSON.stringify({ version: JSON.parse(readFileSync(path, "utf8")).version }),
      loader: "json",
    }));
  },
};

/** Leaves each `require` in src/vendor to run time. For code that we ship, it notes in `vendored` the file to write. */
const onDemand = (file, vendored) => ({
  name: "on-demand",
  setup({ onResolve }) {
    onResolve({ filter: /^/ }, ({ path, kind, importer, resolveDir }) => {
      if (kind !== "require-call" || !isIn("src/vendor", importer)) return null;
      if (isBuiltin(path) || isExternal(path)) return null;
      const target = `vendor/${parse(path).name}.cjs`;
      vendored.set(target, { path, resolveDir });
      return { path: `./${relative(dirname(file), target).replaceAll(sep, "/")}`, external: true };
    });
  },
});

/** `inputs` are the paths of all that goes into a file of dist/, and `vendored` the files that it loads on demand. */
async function compile(file, { plugins: own = [], ...options }) {
  const vendored = new Map();
  const plugins = [standIns, ...own, builtins, typebox, manifest, onDemand(file, vendored)];
  const { metafile } = await build({ ...OPTIONS, plugins, outfile: join("dist", file), ...options });
  return { inputs: Object.keys(metafile.inputs), vendored };
}

export const survey = (file, options) => compile(file, { ...options, write: false });

const written = new Set();

/** Writes a file of dist/, and the files that it loads on demand. Gives the paths of all that went into them. */
export async function bundle(file, options) {
  if (written.has(file)) return [];
  written.add(file);
  const { inputs, vendored } = await compile(file, options);
  for (const [target, { path, resolveDir }] of vendored) {
    const stdin = { contents: `export * from "${path}";`, resolveDir };
    if (path.endsWith(".cjs")) cpSync(join(resolveDir, path), join("dist", target));
    else inputs.push(...(await bundle(target, { stdin, sourcemap: false })));
  }
  return inputs;
}

/** The names that a source file exports, without its types. */
export async function exportsOf(source) {
  const isPassingOn = /^export \* from/m.test(readFileSync(source, "utf8"));
  const following = isPassingOn && { bundle: true, packages: "external", platform: "node" };
  const options = { format: "esm", metafile: true, write: false, logLevel: "error" };
  const { metafile } = await build({ ...options, ...following, entryPoints: [source] });
  return Object.values(metafile.outputs)[0].exports;
}
