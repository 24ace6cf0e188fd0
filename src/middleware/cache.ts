import type { OutgoingRequest, Send } from "../client/send/middleware.ts";
import {
  CacheCore,
  skipsCache,
  type CacheMiddleware,
  type CacheRequest,
  type StorageOptions,
} from "./cache/cache-core.ts";
import { sendWatched } from "./cache/credentials.ts";
import { isServerTrouble, type Load } from "./cache/load.ts";
import { askingAbout, confirmed, isAbout } from "./cache/revalidation.ts";
import type { CacheStore } from "./cache/store-shapes.ts";
import type { Flight, Landing } from "./flights.ts";
import { record, replay, type Recording } from "./recording.ts";

export type { CacheMiddleware, CacheStore };

/** The options of `cache`. */
export interface CacheOptions extends StorageOptions {
  /** How long a reply is served, in milliseconds. A call's `cacheTtl` overrides it. */
  ttl: number;
}

interface Meta {
  storedAt: number;
}

const keyOf = ({ url, headers, credentials, redirect }: OutgoingRequest): string =>
  JSON.stringify([url, credentials, redirect, ...headers]);

const says = (headers: Headers, directive: RegExp): boolean =>
  directive.test(headers.get("cache-control") ?? "");

/** A request for a newer reply has the place of the same request without that wish. */
function withoutNoCache(request: OutgoingRequest): OutgoingRequest {
  const headers = new Headers(request.headers);
  headers.delete("cache-control");
  headers.delete("pragma");
  return { ...request, headers };
}

/** Headers that are meant for one caller or one connection (RFC 9111, section 3.1). */
const UNSHARED_HEADERS = [
  "set-cookie",
  "authentication-info",
  "proxy-authenticate",
  "proxy-authentication-info",
  "connection",
  "keep-alive",
];

/** Whether a reply, such as a nonce, may answer no request but its own. */
const isForOneCaller = (headers: Headers): boolean =>
  says(headers, /no-store/i) || /(^|,)\s*\*\s*(,|$)/.test(headers.get("vary") ?? "");

/** A 202 says that the real answer is still to come. */
const isWorthKeeping = ({ head: { status } }: Recording): boolean => status < 300 && status !== 202;

/**
 * Joins identical GETs in flight, serves their replies for `ttl`, and then revalidates them by
 * ETag. List it after any middleware that adds credentials, as they are part of its key.
 *
 * - A call skips it with `cache: "no-store"`, an `idleTimeout`, or an `as` that is `"response"` or
 *   a function.
 * - A reply with `no-store` or `Vary: *` goes to one caller, and calls for its URL then do not wait
 *   for each other. One with `no-cache` is revalidated each time. A 202 is not kept.
 * - A request with `Cache-Control: no-cache` renews the reply. A 408, 429 or 5xx leaves it in
 *   place.
 * - When a redirect leads to another URL than before, the reply is fetched anew.
 * - In a browser, another origin must expose `ETag` and allow `If-None-Match` for revalidation.
 */
export function cache(
  options: CacheOptions & { store: CacheStore },
): CacheMiddleware<Promise<void>>;
export function cache(options: CacheOptions): CacheMiddleware;
export function cache({ ttl, ...options }: CacheOptions): CacheMiddleware<unknown> {
  if (!(ttl >= 0)) throw new RangeError("cache needs a ttl of 0 or more");
  const core = new CacheCore<Meta>("ttl", options);

  async function fly(
    stale: Recording | undefined,
    load: Load<Meta>,
    flight: Flight,
    request: CacheRequest,
    next: Send,
  ): Promise<Landing> {
    const etag = stale?.head.headers.get("etag");
    const plain = { ...request, signal: flight.signal };
    const response = await sendWatched(etag ? askingAbout(etag, plain) : plain, next, flight);
    if (!response.status) return { own: response };
    const isNotModified = stale && etag && response.status === 304;
    if (isNotModified && !isAbout(stale, response)) {
      return fly(undefined, load, flight, request, next);
    }

    const recording = isNotModified
      ? confirmed(stale, response.headers)
      : await record(response, Math.min(core.maxBytes, request.maxBytes ?? Infinity));
    const own = replay(recording);
    if (recording.rest || !flight.mayShare || load.wasOvertaken(recording)) return { own };
    const { headers } = recording.head;
    for (const name of UNSHARED_HEADERS) headers.delete(name);
    const isShared = !isForOneCaller(headers);
    const entry = { recording, expiresAt: Infinity, meta: { storedAt: Date.now() } };
    if (!recording.failure && !isServerTrouble(recording.head.status)) {
      await load.replace(flight, isShared && isWorthKeeping(recording) ? entry : undefined);
    }
    return isShared ? { own, shared: recording } : { own };
  }

  return core.middleware(async (request, next) => {
    if (skipsCache(request) || says(request.headers, /no-store/i)) return next(request);
    const { cacheTtl = ttl, cache: mode } = request;
    const saysNoCache = says(request.headers, /no-cache/i);
    const key = keyOf(saysNoCache ? withoutNoCache(request) : request);
    const place = await core.open(request, key);
    const [entry] = place.entries;
    const mustAsk = mode === "no-cache" || mode === "reload" || saysNoCache;
    if (
      entry &&
      !mustAsk &&
      Date.now() - entry.meta.storedAt < +cacheTtl &&
      !says(entry.recording.head.headers, /no-cache/i)
    ) {
      return replay(entry.recording);
    }
    // The answer to a caller's own condition is for that caller to read.
    const stale = request.headers.has("if-none-match") ? undefined : entry?.recording;
    return place.join({
      // An ordinary request that is under way may be older than what this caller knows.
      key: `${mustAsk} ${key}`,
      selects: () => true,
      fly: (flight, load) => fly(stale, load, flight, request, next),
      flyAlone: () => next(request),
    });
  });
}
