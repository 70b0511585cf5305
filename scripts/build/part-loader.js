// The half of the parts that runs in users' programs. It goes into the main bundle of each package.
import { setTimeout } from "node:timers";

const PRELOAD_AFTER = 1000;

let build;
let lent;

/** `all` gives what parts import from outside themselves. `id` is that of this build. */
export function lend(id, all) {
  [build, lent] = [id, all];
}

function unavailable(name, cause) {
  const message = `cotree was replaced or removed while this process was starting, and lacks its part "${name}"; restart it`;
  return new Error(message, { cause });
}

/** Gives a part's exports, and runs it the first time. `read` only reads its file, and so does the method `read`. */
export function loaderOf(name, read) {
  let [file, exported, isStarting] = [];

  function load() {
    if (exported) return exported;
    if (!lent) throw new Error(`The part "${name}" is used while the main bundle is imported`);
    if (isStarting) throw new Error(`The part "${name}" and another need each other in order to start`);
    const { link } = load.read();
    isStarting = true;
    try {
      exported = link(lent());
    } finally {
      isStarting = false;
    }
    return exported;
  }

  load.read = () => {
    try {
      file ??= read();
    } catch (cause) {
      throw cause?.code === "MODULE_NOT_FOUND" ? unavailable(name, cause) : cause;
    }
    if (file.build !== build) throw unavailable(name);
    return file;
  };
  return load;
}

/** A deployment may replace the package under a running server. So a process that lasts reads all its files. */
export function preload(reads) {
  // In an application's bundle there are no files, and Jest and workerd load modules in their own way.
  const isLoadedByNode = typeof module._compile === "function";
  // A fake timer would be counted by the test that fakes it, and Deno's test runner takes any timer for a leak.
  const wouldDisturb = setTimeout.name !== "setTimeout" || process.versions.deno;
  if (!isLoadedByNode || wouldDisturb) return;
  setTimeout(() => {
    for (const read of reads) {
      try {
        read();
      } catch {
        // It is tried again, and reported, if it is ever needed.
      }
    }
  }, PRELOAD_AFTER).unref();
}
