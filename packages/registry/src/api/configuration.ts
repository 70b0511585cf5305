import { BOOLEAN, checkArgument, checkOptions, FUNCTION, KEY_PATH, PATH } from "../errors/options.js";
import { tracing } from "../errors/trace.js";
import { type KeyPath, splitPath } from "../nodes/path.js";
import { dump, dumpInputs } from "../present/dump.js";
import { explain } from "../present/explain.js";
import { publicValues } from "../present/public.js";
import { save } from "../present/save.js";
import { share } from "../present/share.js";
import { type Dumpable, INPUTS, type Source, type SourceSpec, specsOf } from "../read/sources/source.js";
import { Overlay } from "../runtime/loading/overlay.js";
import type { View } from "../runtime/loading/session.js";
import { observed, validSlice } from "./read.js";
import { readPath } from "./read-path.js";
import type { Configuration, Get } from "./types.js";

const nameOfOverlay = () => "overlay";

export const overlaySpecs = (sources: Source | readonly Source[]): SourceSpec[] => specsOf(sources, nameOfOverlay);

function checkedPath(path: KeyPath): string[] {
  checkArgument("a path", path, KEY_PATH);
  return splitPath(path);
}

/** `get`, for a function that reads a path. That is also told which function the program called. */
export function getter(read: (path: readonly string[], entry: Get) => unknown): Get {
  return function get(path: KeyPath = "", fallback?: unknown) {
    const value = read(checkedPath(path), get as Get);
    return value === undefined ? fallback : value;
  } as Get;
}

function reveals(options: { readonly reveal?: boolean } | undefined): boolean {
  checkOptions(options ?? {}, { reveal: BOOLEAN });
  return options?.reveal === true;
}

const reload = tracing(({ session }: View) => session.reload());
const close = tracing(async (view: View) => (view instanceof Overlay ? undefined : view.session.close()));

/** The public object for a view. Its functions need no `this`, so they may be passed around. */
export function configurationOf(view: View): Configuration {
  if (view.configuration) return view.configuration as Configuration;
  // Naming a function after its symbol would take a twentieth of an overlay's time.
  const inputs = () => observed(view, dumpInputs);
  const configuration: Configuration & Dumpable = {
    get: getter((path) => readPath(view, path)),
    explain: (path) => observed(view, (tree) => explain(tree, checkedPath(path))),
    dump: (options) => observed(view, (tree) => dump(tree, reveals(options))),
    public: () => observed(view, (tree) => publicValues(tree, (definition) => validSlice(view, definition))),
    share: () => observed(view, share),
    async save(path, options) {
      checkArgument("the path of save()", path, PATH);
      save(view.tree, path, reveals(options));
    },
    with: (sources) => configurationOf(new Overlay(view, overlaySpecs(sources))),
    run(fn) {
      checkArgument("the function to run", fn, FUNCTION);
      return view.session.run(view, () => fn(configuration));
    },
    reload: () => reload(view),
    close: () => close(view),
    [INPUTS]: inputs,
  };
  view.configuration = configuration;
  return configuration;
}
