import type { KeyPath } from "../nodes/path.js";
import { splitPath } from "../nodes/path.js";
import { dump } from "../output/dump.js";
import { explain } from "../output/explain.js";
import { save } from "../output/save.js";
import type { Configuration, Get } from "./api.js";
import { Overlay } from "./overlay.js";
import { readPath } from "./read.js";
import type { SessionView } from "./session.js";

/** `get`, for a function that reads a path. */
export function getter(read: (path: readonly string[]) => unknown): Get {
  return (path: KeyPath = "", fallback?: unknown) => {
    const value = read(splitPath(path));
    return value === undefined ? fallback : value;
  };
}

/** The public face of a view. Its functions need no `this`, so they may be passed around. */
export function configurationOf(view: SessionView): Configuration {
  const { session } = view;
  const configuration: Configuration = view.configuration ?? {
    get: getter((path) => readPath(view, path)),
    explain: (path) => explain(view.tree, splitPath(path)),
    dump: (options) => dump(view.tree, options?.reveal),
    save: async (path, options) => save(view.tree, path, options?.reveal),
    with: (sources) => configurationOf(new Overlay(view, sources)),
    run: (fn) => session.run(view, () => fn(configuration)),
    reload: () => session.reload(),
    close: async () => (view instanceof Overlay ? undefined : session.close()),
  };
  view.configuration = configuration;
  return configuration;
}
