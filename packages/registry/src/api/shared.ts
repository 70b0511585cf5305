import { meet } from "./meeting.js";
import type { Registry } from "./types.js";

/** The one registry of the process, whichever copy of cotree does its work. */
export const shared: Registry = meet();

/** Registers a library's slice of the tree, and gives a live, read-only handle to it. */
export const define: Registry["define"] = shared.define;

/** Loads, checks every slice, and runs `fn` in a scope where handles read the result. */
export const withConfig: Registry["withConfig"] = shared.withConfig;

/** Runs `fn` with more layers on top of the current ones, and returns what it returns. */
export const overlay: Registry["overlay"] = shared.overlay;

/** Loads and installs the process-wide configuration, closing the one that it replaces. */
export const configure: Registry["configure"] = shared.configure;

/** `configure` without waiting, so that modules imported after it can read their values at once. */
export const configureSync: Registry["configureSync"] = shared.configureSync;

/** Loads and checks a configuration without activating it. */
export const load: Registry["load"] = shared.load;

/** The configuration of the code that is running. */
export const current: Registry["current"] = shared.current;

/** Reads the current configuration by path, in unregistered sections too. Gives `fallback` for what is absent. */
export const get: Registry["get"] = shared.get;

/** The current value at a path, where it came from, and what it overrode. */
export const explain: Registry["explain"] = shared.explain;

/** A typed source with values for one slice: `overlay(override(server, { port: 0 }), test)`. */
export const override: Registry["override"] = shared.override;

/** The whole slice as a frozen value, which later reloads and overlays leave alone. */
export const snapshot: Registry["snapshot"] = shared.snapshot;

/** Calls `listener(next, previous)` after a reload changed the slice. Returns the function that unsubscribes. */
export const onChange: Registry["onChange"] = shared.onChange;
