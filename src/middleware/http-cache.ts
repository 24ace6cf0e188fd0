import {
  CacheCore,
  skipsCache,
  type CacheMiddleware,
  type StorageOptions,
} from "./cache/cache-core.ts";
import type { CacheStore } from "./cache/store-shapes.ts";
import { Read, type Setup } from "./http-cache/read.ts";
import { wishesOf } from "./http-cache/stored-headers.ts";

/** The options of `httpCache`. */
export interface HttpCacheOptions extends StorageOptions {
  /** Follows the rules for a cache that serves many users, such as `s-maxage` and `private`. */
  shared?: boolean | undefined;
}

/** A caller who sets one of these has a copy of their own, and wants the server's word on it. */
const CONDITIONS = [
  "if-none-match",
  "if-modified-since",
  "if-match",
  "if-unmodified-since",
  "if-range",
];

/**
 * Keeps and revalidates replies as their headers say, by RFC 9111. List it after any middleware
 * that adds credentials, as they are part of its key.
 *
 * - A call skips it with an `idleTimeout`, an `as` that is `"response"` or a function, or a
 *   condition of its own, such as `If-None-Match`.
 * - `stale-while-revalidate` sends a request that outlives the call, for 30 seconds at most. Its
 *   failure is not reported.
 * - `stale-if-error` covers a NetworkError, 500, 502, 503 and 504.
 * - A redirected reply is kept only if `followRedirects` is listed before the cache.
 * - `only-if-cached` gives a 504 when nothing is stored.
 * - Partial replies and replies to a POST are not kept.
 */
export function httpCache(
  options: HttpCacheOptions & { store: CacheStore },
): CacheMiddleware<Promise<void>>;
export function httpCache(options?: HttpCacheOptions): CacheMiddleware;
export function httpCache({
  shared = false,
  ...options
}: HttpCacheOptions = {}): CacheMiddleware<unknown> {
  if (typeof shared !== "boolean") throw new TypeError("httpCache's shared must be true or false");
  const setup: Setup = {
    core: new CacheCore(shared ? "http-shared" : "http-private", options),
    isShared: shared,
    refreshing: new Map(),
  };
  return setup.core.middleware((request, next) => {
    const wishes = wishesOf(request.headers, request.cache);
    const isConditional = CONDITIONS.some((name) => request.headers.has(name));
    if (skipsCache(request) || wishes.has("no-store") || isConditional) return next(request);
    return new Read(setup, request, wishes, next).answer();
  });
}
