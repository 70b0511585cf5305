export { allowOrigin, cors } from "./cors.js";
export { cache, cached } from "./file-cache.js";
export { type Middleware, serve, server } from "./http-server.js";
export { log, logging } from "./logger.js";
