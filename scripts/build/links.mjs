// The code that stands in for a source file in each bundle but the one that holds it. Each export is linked in one of
// three ways, so that it behaves as it does between ES modules:
//
//   a function of a part            a stand-in, which loads the part when it is called
//   a constant of the main bundle   copied when a part starts; so are its classes and functions
//   anything else                   a getter, which is asked at each use and loads the part if it has to
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { exportsOf } from "./bundle.mjs";

const FUNCTION = /^export (?:async )?function\*? ([\w$]+)/gm;
const CONSTANT = /^export (?:const|class|abstract class) ([\w$]+)/gm;

export const hashOf = (text, length) => createHash("sha256").update(text).digest("hex").slice(0, length);

/** The exports of a file. A `key` such as `indexOf$3fa2` tells one from those of the same name in other files. */
export async function linksOf(source, part) {
  const code = readFileSync(source, "utf8");
  const declared = (pattern) => Array.from(code.matchAll(pattern), ([, name]) => name);
  const fixed = [...declared(FUNCTION), ...(part ? [] : declared(CONSTANT))];
  return (await exportsOf(source)).map((name) => ({
    source,
    part,
    name,
    key: `${name}$${hashOf(source, 4)}`,
    isLive: !fixed.includes(name),
  }));
}

export const loaderName = (part) => `$${part.replace(/\W/g, "_")}`;

/** esbuild makes each use of a name from a CommonJS module a read of its property. That is how a getter gets asked. */
function withGetters(links, lines, holder) {
  const live = links.filter(({ isLive }) => isLive);
  const getters = live.map(({ name, key }) => `get ${name}() { return ${holder}.${key}; }`);
  const passingOn = live.length > 0 ? [`export { ${live.map(({ name }) => name)} } from "getters";`] : [];
  return { code: [...lines, ...passingOn].join("\n"), getters: `module.exports = { ${getters} };` };
}

/** A file of a part, as the main bundle sees it. */
export function standIn(links, part) {
  const functions = links
    .filter(({ isLive }) => !isLive)
    .map(({ name, key }) => `export function ${name}(...all) { return $part().${key}(...all); }`);
  const lines = [`import { ${loaderName(part)} as $part } from "parts:loaders";`, ...functions];
  return withGetters(links, lines, `$parts.${loaderName(part)}()`);
}

/** A file of the main bundle or of another part, as a part sees it. */
export function borrowed(links) {
  const copies = links
    .filter(({ isLive }) => !isLive)
    .map(({ name, key }) => `export const ${name} = /* @__PURE__ */ (() => $lent.${key})();`);
  return withGetters(links, copies, "$lent");
}

/** The module of the main bundle that gives parts what they borrow. */
export function lender(links, packages, build) {
  const imports = links.map(({ name, key, source }) => `import { ${name} as ${key} } from "./${source}";`);
  const members = links.map(({ key, isLive }) => (isLive ? `get ${key}() { return ${key}; }` : key));
  return [
    'import { lend } from "parts:loaders";',
    ...imports,
    `const $packages = { ${packages.map((path) => `"${path}": require("${path}")`)} };`,
    `lend("${build}", () => Object.assign({ ${members} }, $packages));`,
  ].join("\n");
}
