import type { SourceSettings } from "../layers/read-source.js";
import type { Variables } from "../read/sources/variables.js";
import type { Resolvers } from "../resolve/references/resolvers.js";
import type { Dependencies } from "./dependencies.js";

/** What a loaded tree and all overlays on it have in common. */
export interface Context extends SourceSettings {
  /** The environment, over any .env files. */
  readonly variables: Variables;
  readonly resolvers: Resolvers;
  readonly dependencies: Dependencies;
  readonly isStrict: boolean;
  /** Runs a library's hooks so that any handle that they read shows the tree being built. */
  runHooks<Result>(tree: object, run: () => Result): Result;
}
