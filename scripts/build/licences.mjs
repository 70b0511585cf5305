import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderOf } from "./bundle.mjs";

const read = (...path) => readFileSync(join(...path), "utf8").trim();

/** For a package with no licence file: the standard text, which TypeScript has, and the notices within its code. */
function apacheLicence({ name, author, license }, sources) {
  if (license !== "Apache-2.0") throw new Error(`${name} has no licence file`);
  const comments = sources.flatMap((source) => read(source).match(/\/\*.*?\*\//gs) ?? []);
  const notices = comments.filter((comment) => comment.includes("Copyright"));
  return [`By ${author}.`, read(folderOf("typescript"), "LICENSE"), ...notices].join("\n\n");
}

function noticeOf(folder, inputs) {
  const manifest = JSON.parse(read(folder, "package.json"));
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const sources = inputs.filter((input) => input.startsWith(folder));
  return `## ${manifest.name} ${manifest.version}\n\n${file ? read(folder, file) : apacheLicence(manifest, sources)}\n`;
}

/** Writes our licence, and that of every package that has code among the bundles' inputs. */
export function writeLicences(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...folders].map((folder) => noticeOf(folder, inputs));
  writeFileSync("dist/THIRD-PARTY-LICENSES.md", ["# Licences of bundled code\n", ...notices.sort()].join("\n"));
  copyFileSync("../../LICENSE", "LICENSE");
}
