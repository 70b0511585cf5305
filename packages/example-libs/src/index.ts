export { cache, cached } from "./file-cache.js";
export { serve, server } from "./http-server.js";
export { log, logging } from "./logger.js";
