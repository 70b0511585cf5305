// In the browser's build this stands in for errors/config-error.ts, whose report needs Node.
import type { ConfigError, configError as full } from "../errors/config-error.js";

export const configError: typeof full = (code, message, origin = { kind: "default" }, keys = []) => {
  const path = keys.join(".");
  return Object.assign(new Error(path ? `${path}: ${message}` : message), {
    name: "ConfigError",
    issues: [{ code, path, message, origin }],
    [Symbol.for("cotree.ConfigError")]: true,
  }) as ConfigError;
};
