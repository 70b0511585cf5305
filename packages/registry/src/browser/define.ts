// `@cotree/registry/define` under the `browser` condition. It has the names, and so the types, of ../define.ts.
export { Type } from "typebox";
export { ByteSize, Duration, Instance, Opaque, Path, Secret } from "../schema/kinds.js";
export { define, hydrate, onChange, snapshot } from "./registry.js";
