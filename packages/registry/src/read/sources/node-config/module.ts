// Reads a module of a node-config folder, which may export an object, named values, or a function that gives an object.

import { createRequire } from "node:module";
import { isModuleNamespaceObject } from "node:util/types";
import { ConfigError } from "../../../errors/config-error.js";
import { codeOf, hookIssue } from "../../../errors/issue.js";
import { isPlainObject, isPromise, type PlainObject, scalarOf } from "../../../nodes/data.js";
import { abandon, invalid, invalidAt, type Node } from "../../../nodes/node.js";
import type { KeyList } from "../../../nodes/path.js";
import type { Place } from "../../../nodes/place.js";
import { fromForeignData } from "../../formats/foreign-data.js";
import { readRequired } from "../modules.js";
import { placeOfFile, type Reader } from "../reader.js";
import { Getter } from "./getters.js";

const DEFERRED = "deferred values (defer, deferConfig) are not supported; compute the value in the model's transform";
const RAW = "raw values (raw) are not supported; give the object without raw()";
const ASYNC =
  "asynchronous values (promises, asyncConfig, top-level await) are not supported; fetch them in a source()";
const NO_UTIL = "node-config's util is not supported; do without it";
const NO_TYPESCRIPT =
  "this version of Node cannot run TypeScript; use Node 22.18 or later, or run it with --import tsx";

/** What our `defer` and `raw` give. */
class Unsupported {
  constructor(readonly message: string) {}
}

function refusalOf(value: unknown): string | undefined {
  if (value instanceof Unsupported) return value.message;
  if (isPromise(value)) {
    // Nothing will wait for it, and a rejection that nothing handles ends the process.
    value.then(undefined, () => {});
    return ASYNC;
  }
  // These come from node-config's own helpers, where a module still imports them.
  const { name } = Object(Object(value).constructor);
  return name === "DeferredConfig" ? DEFERRED : name === "RawConfig" ? RAW : undefined;
}

function leafOf(at: Place, value: unknown): Node {
  const refusal = refusalOf(value);
  return refusal ? invalidAt(at, "usage", refusal) : scalarOf(at, value);
}

function memberOf(holder: PlainObject, key: string, path: KeyList | undefined): unknown {
  const get = Object.getOwnPropertyDescriptor(holder, key)?.get;
  const toNode = (value: unknown, at: Place) =>
    value === undefined ? scalarOf(at, value) : fromForeignData(value, at, leafOf);
  return get && path ? new Getter(get, holder, path, toNode) : holder[key];
}

function valuesOf(exported: unknown, at: Place): unknown {
  const isWrapped = isModuleNamespaceObject(exported) || Object(exported).__esModule;
  const main: unknown = isWrapped ? (Object(exported).default ?? { ...Object(exported) }) : exported;
  if (typeof main !== "function") return main;
  return main({
    defer: () => new Unsupported(DEFERRED),
    raw: () => new Unsupported(RAW),
    util: new Proxy({}, { get: () => abandon(at, "usage", NO_UTIL) }),
  });
}

function failure(error: unknown, at: Place): Node {
  return invalid(at, [{ ...hookIssue("the module", error, undefined, at.from.origin), code: "source" }]);
}

function moduleDocument(exported: unknown, at: Place): Node {
  try {
    const values = valuesOf(exported, at);
    const isAcceptable = isPlainObject(values) || isPromise(values) || values === undefined || values === null;
    if (isAcceptable) return fromForeignData(values, at, leafOf, memberOf);
    return invalidAt(at, "source", "the module must export a plain object, or a function that returns one");
  } catch (error) {
    if (error instanceof ConfigError) throw error;
    return failure(error, at);
  }
}

/** The values of a module. It is always required, never awaited, as in node-config. */
export function readConfigModule(path: string, reader: Reader): Node {
  const at = placeOfFile(path);
  return readRequired(path, reader, (run) => {
    try {
      return moduleDocument(run(), at);
    } catch (error) {
      if (codeOf(error) === "ERR_REQUIRE_ASYNC_MODULE") abandon(at, "usage", ASYNC);
      const runsTypeScript = Object(process.features).typescript || ".ts" in createRequire(path).extensions;
      if (path.endsWith(".ts") && !runsTypeScript) abandon(at, "usage", NO_TYPESCRIPT);
      throw error;
    }
  });
}
