// The first release knows neither of a `Core` nor of handing over. This is how it and later copies work together.

import type { AnySpec } from "../catalog/spec.js";
import { ConfigError } from "../errors/config-error.js";
import { olderCopyError } from "../errors/older-copy.js";
import type { Outline } from "../present/outline/outline.js";
import type { OutlineKey } from "../present/outline/outline-key.js";
import type { Source } from "../read/sources/source.js";
import { INSPECT } from "../resolve/masking.js";
import type { FullOptions } from "../runtime/loading/options.js";
import { isCallable, withProxy } from "../runtime/scopes/handle.js";
import { linkOf } from "../runtime/scopes/link.js";
import { modelOf } from "../schema/model-of.js";
import { type Core, type FullRegistry, SPECS } from "./protocol.js";

const callables = new WeakMap<object, object>();

/** Its handle for one scalar cannot be called. */
function callable(handle: object): object {
  const known = callables.get(handle) ?? withProxy(() => {}, linkOf(handle), Reflect.get(handle, INSPECT));
  callables.set(handle, known);
  return known;
}

const defined = (sources: Source | readonly Source[]) => [sources].flat().filter((source) => source !== undefined);

/** It refuses a key that it does not know even if that is `undefined`. */
const given = <Options extends object>(options: Options): Options =>
  Object.fromEntries(
    Reflect.ownKeys(options).flatMap((key) =>
      Reflect.get(options, key) === undefined ? [] : [[key, Reflect.get(options, key)]],
    ),
  ) as Options;

const plain = (options: FullOptions) =>
  given({ ...options, sources: Array.isArray(options.sources) ? defined(options.sources) : options.sources });

function lacks(feature: string): () => never {
  return () => {
    throw olderCopyError(feature);
  };
}

/** A registry of the first release, as the `Core` of later ones. */
export function coreOfFirstRelease(registry: FullRegistry): Core {
  return {
    version: "0.0.0",
    features: [],
    define(spec) {
      try {
        const handle = registry.define(given(Object(spec)) as never) as object;
        return isCallable(modelOf(spec.model, spec.field)) ? callable(handle) : handle;
      } catch (error) {
        const isConflict = error instanceof ConfigError && error.issues[0]?.code === "conflict";
        throw isConflict ? olderCopyError("several definitions of one section", [spec.field]) : error;
      }
    },
    withConfig: (options, fn) => registry.withConfig(plain(options), fn),
    configure: (options) => registry.configure(plain(options)),
    load: (options) => registry.load(plain(options)),
    overlay: (sources, fn) => registry.overlay(defined(sources), fn),
    current: registry.current,
    explain: registry.explain,
    read: (path) => registry.get(path),
    calls: () => registry[SPECS]().map((spec) => ({ spec, site: undefined })),
    handOver: () => false,
    configureSync: lacks("configureSync"),
    loadSync: lacks("configureSync"),
    mock: lacks("mock"),
    reset: lacks("reset"),
    inspect: lacks("cotree diff, migrate and --lax"),
    adopt: lacks("taking over"),
    adoptEarlyRead: lacks("taking over"),
  };
}

function schemaOf(key: OutlineKey): object {
  const { model, children, item } = key;
  const branches = model.branches.map((branch) => {
    if (branch.type === "object") {
      const properties = Object.fromEntries(children.map((child) => [child.name, schemaOf(child)]));
      const required = children.filter((child) => child.isRequired && !child.variant).map(({ name }) => name);
      return { type: "object", properties, required, additionalProperties: item ? schemaOf(item) : false };
    }
    if (branch.type === "array") return { type: "array", items: item ? schemaOf(item) : true };
    if (branch.keyword("x-kind")) return { "x-kind": branch.type };
    return branch.type === "enum" ? { enum: branch.members } : branch.type === "any" ? {} : { type: branch.type };
  });
  const own = {
    description: key.description,
    default: children.length > 0 ? undefined : key.default,
    writeOnly: key.isSecret,
  };
  return branches.length === 1 ? { ...branches[0], ...own } : { anyOf: branches, ...own };
}

/** For the cli-bridge of the first release, which wants one JSON Schema a field to make its flags and help from. */
export function specsForFirstRelease(outline: Outline): AnySpec[] {
  return outline.sections.map((key) => {
    const inside = ({ name, path }: { name: string; path: readonly string[] }) => [
      name,
      path.slice(key.path.length).join("."),
    ];

    return {
      field: key.path.join("."),
      model: schemaOf(key),
      lazy: key.isLazy,
      environ: Object.fromEntries(outline.settersIn(key, "variables").map(inside)),
      flags: Object.fromEntries(outline.settersIn(key, "flags").map(inside)),
    };
  });
}
