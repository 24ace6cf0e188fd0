import type { Middleware } from "../client/send/middleware.ts";
import { atEachHop, copyOf, withholdPrivate } from "./hops.ts";

/** The options of `followRedirects`. */
export interface FollowRedirectsOptions {
  /** Headers to drop when a redirect leaves the origin, besides `Authorization` and `Cookie`. */
  privateHeaders?: readonly string[] | undefined;
}

const isHeaderName = (name: unknown): boolean =>
  typeof name === "string" && /^[\w!#$%&'*+.^`|~-]+$/.test(name);

/**
 * Follows redirects as fetch does, and keeps `privateHeaders` from every origin but the first.
 * List it after any middleware that adds them.
 *
 * - It follows 20 redirects at most, and obeys a call's `redirect` option.
 * - Later middleware cannot put a private header back at another origin with `headers.set`, but can
 *   by building a new `Headers`.
 * - If a custom `fetch` ignores `redirect: "manual"`, a redirect is a NetworkError, but the headers
 *   have been forwarded by then.
 * - A call with `integrity` cannot be redirected, since each reply is checked.
 */
export function followRedirects({ privateHeaders = [] }: FollowRedirectsOptions = {}): Middleware {
  if (!Array.isArray(privateHeaders) || !privateHeaders.every(isHeaderName)) {
    throw new TypeError("followRedirects needs privateHeaders to be an array of header names");
  }
  const names = privateHeaders.map((name: string) => name.toLowerCase());

  return (next) =>
    atEachHop((request, journey) => {
      for (const name of names) journey.privateHeaders.add(name);
      return next(journey.hasLeftOrigin ? withholdPrivate(copyOf(request), journey) : request);
    });
}
