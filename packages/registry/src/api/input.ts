import type { Overrides } from "../schema/infer.js";
import type { HandleTypes } from "./types.js";

/** What a source may give for a handle's slice, as in `Input<typeof server>`: any part of it, as it is written. */
export type Input<Handle> = Handle extends HandleTypes<infer _, infer Written> ? Overrides<Written> : never;
