// What a library imports if it may be bundled. Under the `browser` condition, browser/define.ts takes its place.
/** typebox's builder of models. */
export { Type } from "typebox";
export { hydrate } from "./api/hydrate.js";
export { define, onChange, snapshot } from "./api/shared.js";
export type { Handle } from "./api/types.js";
export type { Spec } from "./catalog/spec.js";
export { ByteSize, Duration, Instance, type Kind, Opaque, Path, Secret } from "./schema/kinds.js";
