// The functions of the browser's module. Where there is a full cotree, as under jsdom, they leave the work to that.
import { checkHydration } from "../api/hydration.js";
import { type Core, MEETING, SHARED } from "../api/protocol.js";
import type { Registry } from "../api/types.js";
import type { AnySpec } from "../catalog/spec.js";
import { isSameData } from "../nodes/data.js";
import { type Link, type Listener, linkOf } from "../runtime/scopes/link.js";
import { defaultsOf } from "./defaults.js";
import { handleOf } from "./handle.js";
import { hydratedOf } from "./hydrated.js";
import { readable } from "./unknown.js";

/** What all copies in a page share. To a full cotree that is imported later it is an older copy, which hands over. */
interface Page extends Pick<Core, "version" | "features" | "handOver"> {
  values?: unknown;
  /** Each notes its value, and gives the function that tells its listener of a change. */
  readonly watchers: Set<() => () => void>;
  readonly movers: Set<(core: Core) => void>;
}

const home = globalThis as { [MEETING]?: { readonly working: Page }; [SHARED]?: Registry };

function pageOf(): Page {
  const movers: Page["movers"] = new Set();
  function handOver(core: Core): boolean {
    for (const move of movers) move(core);
    return true;
  }
  home[MEETING] ??= { working: { version: "0.0.0-0", features: [], handOver, movers, watchers: new Set() } };
  return home[MEETING].working;
}

export function define(spec: AnySpec): object {
  if (home[SHARED]) return home[SHARED].define(spec as never) as object;
  const page = pageOf();
  const path = spec.field ? spec.field.split(".") : [];
  let known: [values: unknown, value: unknown] | undefined;
  let full: Link | undefined;

  function snapshot(): unknown {
    if (full) return full.snapshot();
    const { values } = page;
    if (!known || known[0] !== values)
      known = [values, readable(values ? hydratedOf(spec, path, values) : defaultsOf(spec), path)];
    return known[1];
  }

  function attempt(): unknown {
    try {
      return snapshot();
    } catch {
      return undefined;
    }
  }

  function subscribe(listener: Listener): () => void {
    if (full) return full.subscribe(listener);
    function watch(): () => void {
      const previous = attempt();
      return () => {
        const next = attempt();
        if (page.watchers.has(watch) && next !== undefined && !isSameData(next, previous)) listener(next, previous);
      };
    }
    let stop: (() => void) | undefined;
    function move(): void {
      stop = subscribe(listener);
    }
    page.watchers.add(watch);
    page.movers.add(move);
    return () => {
      page.watchers.delete(watch);
      page.movers.delete(move);
      stop?.();
    };
  }

  page.movers.add((core) => {
    full = linkOf(core.define(spec, undefined));
  });
  return handleOf(spec.model, { path, snapshot, subscribe, shown: () => full?.shown?.() });
}

export const snapshot = (handle: unknown): unknown => linkOf(handle).snapshot();

export const onChange = (handle: unknown, listener: Listener): (() => void) => linkOf(handle).subscribe(listener);

export function hydrate(values: unknown): void {
  checkHydration(values, home[SHARED]);
  if (home[SHARED]) return;
  const page = pageOf();
  const notices = [...page.watchers].map((watch) => watch());
  page.values = JSON.parse(JSON.stringify(values));
  for (const notify of notices) {
    try {
      notify();
    } catch (error) {
      console.error(error);
    }
  }
}
