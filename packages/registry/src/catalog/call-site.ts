// Which code called cotree. Capturing a frame is cheap; all that is made of it waits until a message needs it.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { printable, shortPath } from "../errors/report.js";
import { framesBelow } from "../errors/trace.js";

/** A frame of V8's stack. Runtimes other than Node lack some of its methods. */
export interface CallSite {
  getFileName(): string | null | undefined;
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
  getScriptNameOrSourceURL?(): string | null | undefined;
  getScriptHash?(): string;
  getFunctionName?(): string | null;
  getEnclosingLineNumber?(): number | null;
}

/** A function of the public API, which marks where the user's part of the stack begins. */
export type Entry = (...parameters: never[]) => unknown;

const addressOf = (site: CallSite) => site.getScriptNameOrSourceURL?.() ?? site.getFileName() ?? "";

/** The frame that called `entry`, or the first of the user's among the `depth` nearest. */
export function callerOf(entry: Entry, depth = 1): CallSite | undefined {
  const frames: CallSite[] = framesBelow(entry, depth);
  return depth === 1 ? frames[0] : frames.find((frame) => !/^(?:node:|$)/.test(addressOf(frame)));
}

/** The file, without the query that a development server adds for each edit. */
function fileOf(site: CallSite): string {
  const address = addressOf(site).replace(/\?[^/]*$/, "");
  return address.startsWith("file:///") ? fileURLToPath(address) : address;
}

/** `src/pool.js:12`, or with no line `src/pool.js` */
export function describeSite(site: CallSite | undefined, hasLine = true): string | undefined {
  const file = site && fileOf(site);
  return file ? printable(shortPath(file)) + (hasLine ? `:${site.getLineNumber()}` : "") : undefined;
}

/** The installed package that holds the calling file. */
export function packageOf(site: CallSite | undefined): { readonly name: string; readonly label: string } | undefined {
  const folder = site && /^.*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(fileOf(site))?.[0];
  if (!folder) return undefined;
  try {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    return typeof name === "string" ? { name, label: printable(version ? `${name}@${version}` : name) } : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a call stands in no function, other than the one that Node, Vite or Jest wraps around a module. */
export function isInModuleBody(site: CallSite | undefined): boolean {
  const isWrapper = [null, "eval", "Object.<anonymous>"].includes(site?.getFunctionName?.() ?? null);
  return isWrapper && (site?.getEnclosingLineNumber?.() ?? Infinity) <= 1;
}

/**
 * Whether `later` comes from a new evaluation of the module that made the `earlier` call. A changed text or address
 * proves it. Two calls at different places of one text are two libraries in a bundle. The very same call may be a
 * helper that serves several libraries at start-up, so it counts only if the earlier one `mayBeOver`.
 */
export function isEvaluatedAgain(earlier: CallSite | undefined, later: CallSite | undefined, mayBeOver: boolean) {
  if (!earlier || !later || fileOf(later) === "" || fileOf(earlier) !== fileOf(later)) return false;
  const hash = later.getScriptHash?.();
  if (addressOf(earlier) !== addressOf(later) || earlier.getScriptHash?.() !== hash) return true;
  const isSameCall =
    earlier.getLineNumber() === later.getLineNumber() && earlier.getColumnNumber() === later.getColumnNumber();
  return mayBeOver && (isSameCall || !hash);
}
