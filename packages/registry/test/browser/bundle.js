// Bundles a program for the browser as an application would, and runs it in a realm that has nothing of Node.
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";

export async function bundled(contents, options) {
  const stdin = { contents, resolveDir: join(import.meta.dirname, "../..") };
  const common = { stdin, bundle: true, platform: "browser", format: "esm", minify: true, write: false };
  return (await build({ ...common, ...options })).outputFiles[0].text;
}

const script = bundled(
  'import * as cotree from "@cotree/registry/define"; globalThis.copies = [...(globalThis.copies ?? []), cotree];',
  { format: "iife" },
);

/** The exports of the browser's module in a new page, with those of a second copy as `other`. */
export async function page(globals = {}) {
  const code = await script;
  const [cotree, other] = runInNewContext(`${code};${code};copies`, { TextEncoder, ...globals });
  return { ...cotree, other };
}
