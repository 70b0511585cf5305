// The public functions. Each hands its arguments to the core that is in charge at that moment.

import { callerOf } from "../catalog/call-site.js";
import { Catalog, SPEC_KEYS } from "../catalog/catalog.js";
import type { AnySpec } from "../catalog/spec.js";
import { checkArgument, FUNCTION, OBJECT } from "../errors/options.js";
import { tracing } from "../errors/trace.js";
import { nest } from "../nodes/path.js";
import { Outline } from "../present/outline/outline.js";
import { sourceOf } from "../read/sources/source.js";
import type { FullOptions, Options } from "../runtime/loading/options.js";
import { type Listener, linkOf } from "../runtime/scopes/link.js";
import { getter } from "./configuration.js";
import { RegistryCore } from "./core.js";
import { featuresOfOptions, featuresOfSources, featuresOfSpec, requireFeatures } from "./features-used.js";
import { coreOfFirstRelease, specsForFirstRelease } from "./first-release.js";
import { CORE, type Core, type FullRegistry, type Main, SPECS } from "./protocol.js";
import type { Registry } from "./types.js";

export const coreOf = (registry: Registry): Core =>
  (registry as FullRegistry)[CORE]?.() ?? coreOfFirstRelease(registry as FullRegistry);

/** The catalog of a core. That of another copy is made again from its specs, less any keys that are newer than ours. */
export function catalogOf(core: Core): Catalog {
  if (core instanceof RegistryCore) return core.catalog;
  const catalog = new Catalog();
  for (const { spec } of core.calls()) {
    const known = Object.entries(spec).filter(([key]) => Object.hasOwn(SPEC_KEYS, key));
    catalog.define({ spec: Object.fromEntries(known) as unknown as AnySpec, site: undefined });
  }
  return catalog;
}

/** The core, if it can do all that an argument asks for. */
export function able<Argument>(
  core: Core,
  featuresOf: (argument: Argument) => string[],
  argument: Argument,
  field?: string,
): Core {
  if (!(core instanceof RegistryCore)) requireFeatures(core.features, featuresOf(argument), field);
  return core;
}

export function registryOf(core: () => Core): FullRegistry {
  function coreFor(options: FullOptions): Core {
    checkArgument("the options", options, OBJECT);
    return able(core(), featuresOfOptions, options);
  }
  function define(spec: AnySpec): object {
    return able(core(), featuresOfSpec, spec, spec?.field).define(spec, callerOf(define));
  }
  function snapshot(handle: unknown): unknown {
    return linkOf(handle).snapshot(snapshot);
  }
  async function withConfig(first: Options | Main | undefined, second?: Main): Promise<unknown> {
    const [options, fn] = typeof first === "function" ? [{}, first] : [first ?? {}, second as Main];
    return coreFor(options).withConfig(options, fn);
  }
  return {
    define: define as never,
    withConfig: tracing(withConfig) as never,
    overlay: (sources, fn) => able(core(), featuresOfSources, sources).overlay(sources, fn),
    configure: tracing(async (options: Options = {}) => coreFor(options).configure(options)),
    configureSync: (options = {}) => coreFor(options).configureSync(options),
    load: tracing(async (options: Options = {}) => coreFor(options).load(options)),
    current: () => core().current(),
    get: getter((path, entry) => core().read(path, entry)),
    explain: (path) => core().explain(path),
    override: (handle, values) =>
      sourceOf({ kind: "values", name: "override", values: nest(linkOf(handle).path, values) }),
    snapshot: snapshot as never,
    onChange(handle, listener) {
      const link = linkOf(handle);
      checkArgument("the listener of onChange", listener, FUNCTION);
      return link.subscribe(listener as Listener);
    },
    [CORE]: core,
    [SPECS]: () => specsForFirstRelease(new Outline(catalogOf(core()))),
  };
}

/** A registry of its own: its definitions, scopes and process-wide configuration are apart from all others. */
export function createRegistry(): Registry {
  const core = new RegistryCore();
  return registryOf(() => core);
}
