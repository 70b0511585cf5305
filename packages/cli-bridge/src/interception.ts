import type { Options, Registry } from "@cotree/registry";

// The `cotree` command may import a module that starts an application. That application must not run, and its
// options are the best account of how it loads. The symbol is global, as the module may use another copy of cotree.

export interface Intercepted {
  readonly registry?: Registry | undefined;
  readonly loading?: Options;
  readonly configArgument?: string | undefined;
  readonly builtinFlags?: readonly string[] | undefined;
  readonly optionsMap?: Readonly<Record<string, string>> | undefined;
}

const INTERCEPTOR: unique symbol = Symbol.for("cotree.v1.interceptor");
const home = globalThis as { [INTERCEPTOR]?: (application: Intercepted) => void };

/** What `configureSync` throws to stop its module, as it cannot wait for ever. */
export const INTERCEPTED: unique symbol = Symbol("the cotree command has stopped this module");

/** From now on `withConfig` never settles, and gives its options to the returned promise. */
export function intercept(): Promise<Intercepted> {
  return new Promise((resolve) => {
    home[INTERCEPTOR] = resolve;
  });
}

export function isIntercepted(application: Intercepted): boolean {
  home[INTERCEPTOR]?.(application);
  return INTERCEPTOR in home;
}
