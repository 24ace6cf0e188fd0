export { bearerAuth, type BearerAuthOptions } from "./bearer-auth.ts";
export { cache, type CacheMiddleware, type CacheOptions } from "./cache.ts";
export { logger, type LogEntry, type LoggerOptions } from "./logger.ts";
export { progress, type Progress, type ProgressOptions } from "./progress.ts";
