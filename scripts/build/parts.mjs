// Node reads through all of a file before it runs any of it. So code that most programs never need goes into files of
// its own: the parts that a package lists in parts.js. The source imports from them as from any other file.
//
// A part is loaded at its first use, and the main bundle lends it all that it imports from outside. So each module
// exists once. links.mjs writes the code between them, and part-loader.js is what runs.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { bundle, isExternal, SUFFIX, survey } from "./bundle.mjs";
import { borrowed, hashOf, lender, linksOf, loaderName, standIn } from "./links.mjs";
import { MANIFEST } from "./manifest.mjs";
import { tryOut } from "./try-out.mjs";

const posix = (path) => path.replaceAll(sep, "/");
const SOURCES = readdirSync("src", { recursive: true })
  .map((file) => `src/${posix(file)}`)
  .filter((file) => file.endsWith(".ts") && !file.endsWith(".d.ts"))
  .sort();

const fileOf = (part) => `parts/${part}${SUFFIX}`;

/** Gives the bundle the generated `modules`, and in place of some source files what `replacementOf` makes. */
const linking = (replacementOf, modules = {}) => ({
  name: "parts",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^parts:/ }, ({ path }) => ({ path: path.slice("parts:".length), namespace: "parts" }));
    onResolve({ filter: /^\.\/(?:parts|vendor)\//, namespace: "parts" }, ({ path }) => ({ path, external: true }));
    onResolve({ filter: /^getters$/, namespace: "parts" }, ({ importer }) => ({
      path: importer,
      namespace: "getters",
      sideEffects: false,
    }));
    onLoad({ filter: /^/, namespace: "getters" }, ({ path }) => ({ contents: replacementOf(path).getters }));
    onLoad({ filter: /^/, namespace: "parts" }, ({ path }) => ({
      contents: modules[path] ?? replacementOf(path).code,
      resolveDir: ".",
    }));
    // By way of another name, so that no source map gives generated code for a source file.
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = posix(relative(".", path));
      return replacementOf(source) && { contents: `export * from "parts:${source}";` };
    });
  },
});

/** A part may start after a deployment has removed the packages that it imports. So it borrows those too. */
const borrowing = (packages) => ({
  name: "packages",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[^.]/ }, ({ path, kind }) =>
      kind === "import-statement" && isExternal(path) ? { path, namespace: "package" } : null,
    );
    onLoad({ filter: /^/, namespace: "package" }, ({ path }) => {
      packages.add(path);
      return { contents: `module.exports = $lent["${path}"];` };
    });
  },
});

function loaders(names, vendored) {
  const reading = (file) => `() => require("./${file}")`;
  const reads = [...names.map((part) => `${loaderName(part)}.read`), ...vendored.map(reading)];
  const runtime = JSON.stringify(join(import.meta.dirname, "part-loader.js"));
  return [
    `import { lend, loaderOf, preload } from ${runtime};`,
    ...names.map((part) => `const ${loaderName(part)} = loaderOf("${part}", ${reading(fileOf(part))});`),
    `$parts = { ${names.map(loaderName)} };`,
    `preload([${reads}]);`,
    `export { lend, ${names.map(loaderName)} };`,
  ].join("\n");
}

/** A part runs only when one of its exports is used, so an import for its effect would do nothing. */
function refuseBareImports(partOf) {
  for (const source of SOURCES) {
    for (const [, path] of readFileSync(source, "utf8").matchAll(/^import "(\..*)\.js";/gm)) {
      const target = posix(join(source, "..", `${path}.ts`));
      if (partOf(target) && partOf(target) !== partOf(source))
        throw new Error(`${source} imports ${target} for its effect, but a part runs only when an export is used`);
    }
  }
}

function refuseCopies(inputsOfParts, isOwned) {
  const all = inputsOfParts.flat().filter((source) => SOURCES.includes(source) && !isOwned(source));
  const copied = all.find((source, index) => all.indexOf(source) !== index);
  if (copied) throw new Error(`Only parts import ${copied}, so each would get a copy; list it in parts.js`);
}

/** Writes the bundle `file` for a module with these `contents`, and its `parts` beside it. Gives the paths of all that went into them. */
export async function bundleInParts(file, contents, parts) {
  const names = Object.keys(parts);
  const partOf = (source) => names.find((part) => parts[part].some((start) => source.startsWith(`src/${start}`)));
  refuseBareImports(partOf);
  const links = (await Promise.all(SOURCES.map((source) => linksOf(source, partOf(source))))).flat();
  const linksIn = (source) => links.filter((link) => link.source === source);
  const build = hashOf(JSON.stringify([MANIFEST, parts, SOURCES.map((source) => readFileSync(source, "utf8"))]), 12);
  const packages = new Set();

  function mainOptions(lent, vendored) {
    const modules = { loaders: loaders(names, vendored), lender: lender(lent, [...packages].sort(), build) };
    // These come first, so that all which is lent is ready before any other module runs.
    const first = 'import "parts:loaders"; import "parts:lender"; export const loaders = $parts;';
    return {
      stdin: { contents: `${first}\n${contents}`, resolveDir: "." },
      banner: { js: '"use strict"; var $parts;' },
      plugins: [linking((source) => partOf(source) && standIn(linksIn(source), partOf(source)), modules)],
    };
  }

  const main = await survey(file, mainOptions([], []));
  const isOwned = (source) => SOURCES.includes(source) && (partOf(source) || main.inputs.includes(source));

  function partOptions(part) {
    const own = links.filter((link) => link.part === part);
    if (own.length === 0) throw new Error(`The part ${part} has no files`);
    const exports = own.map(({ name, key, source }) => `export { ${name} as ${key} } from "./${source}";`);
    const isBorrowed = (source) => isOwned(source) && partOf(source) !== part;
    return {
      stdin: { contents: exports.join("\n"), resolveDir: "." },
      banner: { js: `"use strict"; exports.build = "${build}"; exports.link = ($lent) => { const module = {};` },
      footer: { js: "return module.exports; };" },
      plugins: [linking((source) => (isBorrowed(source) ? borrowed(linksIn(source)) : undefined)), borrowing(packages)],
    };
  }

  const inputs = await Promise.all(names.map((part) => bundle(fileOf(part), partOptions(part))));
  refuseCopies(inputs, isOwned);
  const code = names.map((part) => readFileSync(join("dist", fileOf(part)), "utf8")).join();
  const keys = new Set(code.match(/(?<=\$lent\s*\.\s*)[\w$]+/g));
  const lent = links.filter(({ key }) => keys.has(key));
  inputs.push(await bundle(file, mainOptions(lent, [...main.vendored.keys()].sort())));
  tryOut(file);
  return inputs.flat();
}
