/** typebox's builder of models, bundled so that it imports quickly. */
export { Type } from "typebox";
export { data } from "./api/data.js";
export { type DiscoverSource, discover } from "./api/discover.js";
export type { Input } from "./api/input.js";
export { createRegistry } from "./api/registry.js";
export {
  configure,
  configureSync,
  current,
  define,
  explain,
  get,
  load,
  onChange,
  overlay,
  override,
  snapshot,
  withConfig,
} from "./api/shared.js";
export type { Configuration, Handle, Options, Registry } from "./api/types.js";
export type { Spec } from "./catalog/spec.js";
export { ConfigError } from "./errors/config-error.js";
export type { Issue, IssueCode, Origin } from "./errors/issue.js";
export type { Explanation } from "./present/explanation.js";
export { definitions } from "./read/definitions-file/definitions.js";
export {
  dotenv,
  file,
  profiles,
  type Source,
  type SourceObject,
  secrets,
  shared,
  source,
  text,
} from "./read/sources/source.js";
export { ByteSize, Duration, Instance, type Kind, Opaque, Path, Secret } from "./schema/kinds.js";
