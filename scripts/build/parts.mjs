// Node reads through all of a file before it runs any of it. So code that most programs never call goes into files of
// its own: the parts that a package lists in parts.js. The source imports from them as from any other file.
//
// In the main bundle, each function of a part is a stand-in. The first call loads the part, and lends it all that it
// imports from outside. So each module exists once, and nothing but a `function` can be imported from a part.
import { readdirSync, readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { bundle, exportsOf, inputsOf } from "./bundle.mjs";

const posix = (path) => path.replaceAll(sep, "/");
const SOURCES = readdirSync("src", { recursive: true })
  .map((file) => `src/${posix(file)}`)
  .filter((file) => file.endsWith(".ts"))
  .sort();

const functionsIn = (source) =>
  new Set(
    Array.from(readFileSync(source, "utf8").matchAll(/^export (?:async )?function\*? (\w+)/gm), ([, name]) => name),
  );

/** Gives other contents to some source files. Those may import from "parts", which holds `loaders`. */
const replacing = (contentsOf, loaders) => ({
  name: "parts",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^parts$/ }, ({ path }) => ({ path, namespace: "parts" }));
    onResolve({ filter: /^\.\/parts\//, namespace: "parts" }, ({ path }) => ({ path, external: true }));
    onLoad({ filter: /^/, namespace: "parts" }, () => ({ contents: loaders, resolveDir: "." }));
    onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const lines = await contentsOf(posix(relative(".", path)));
      return lines && { contents: lines.join("\n") };
    });
  },
});

/** Writes the bundle `file` for a module with these `contents`, and its `parts` beside it. Gives the paths of all that went into them. */
export async function bundleInParts(file, contents, parts) {
  const names = Object.keys(parts);
  const partOf = (source) => names.find((part) => parts[part].some((start) => source.startsWith(`src/${start}`)));
  const idOf = (source) => `$${SOURCES.indexOf(source)}`;

  function standInsFor(source) {
    const part = partOf(source);
    const standIn = (name) => `export function ${name}(...all) { return part().${idOf(source)}.${name}(...all); }`;
    return (
      part && [`import { $${names.indexOf(part)} as part } from "parts";`, ...Array.from(functionsIn(source), standIn)]
    );
  }

  /** `lent` has keys such as `scalar$12`: the name of an export, and the id of its file. */
  function mainOptions(lent) {
    const loaders = [
      ...lent.map((key) =>
        key.replace(/(\w+)\$(\d+)/, (_, name, id) => `import { ${name} as ${key} } from "./${SOURCES[id]}";`),
      ),
      `const lent = () => ({ ${lent} });`,
      ...names.map(
        (part, id) =>
          `let part${id}; export const $${id} = () => (part${id} ??= require("./parts/${part}.cjs")(lent()));`,
      ),
    ];
    // First, so that all which is lent is ready before a module can call a part.
    const stdin = { contents: `import "parts"; ${contents}`, resolveDir: "." };
    return { stdin, plugins: [replacing(standInsFor, loaders.join("\n"))] };
  }

  const inMain = await inputsOf(file, mainOptions([]));

  function partOptions(part) {
    async function borrowedFrom(source) {
      const owner = partOf(source);
      if (owner ? owner === part : !SOURCES.includes(source) || !inMain.includes(source)) return undefined;
      const borrow = (name) => `export const ${name} = /* @__PURE__ */ (() => $lent.${name}${idOf(source)})();`;
      return Array.from(owner ? functionsIn(source) : await exportsOf(source), borrow);
    }
    const own = SOURCES.filter((source) => partOf(source) === part);
    if (own.length === 0) throw new Error(`The part ${part} has no files`);
    return {
      stdin: {
        contents: own.map((source) => `export * as ${idOf(source)} from "./${source}";`).join("\n"),
        resolveDir: ".",
      },
      banner: { js: 'module.exports = ($lent) => { "use strict"; const module = {};' },
      footer: { js: "return module.exports; };" },
      plugins: [replacing(borrowedFrom)],
    };
  }

  const inputs = await Promise.all(names.map((part) => bundle(`parts/${part}.cjs`, partOptions(part))));
  const unlisted = inputs
    .flat()
    .find((source) => SOURCES.includes(source) && !partOf(source) && !inMain.includes(source));
  if (unlisted) throw new Error(`Only parts import ${unlisted}, so each would get a copy; list it in parts.js`);
  const code = names.map((part) => readFileSync(`dist/parts/${part}.cjs`, "utf8")).join();
  const lent = [...new Set(code.match(/(?<=\$lent\s*\.\s*)\w+\$\d+/g))].sort();
  return [...inputs.flat(), ...(await bundle(file, mainOptions(lent)))];
}
