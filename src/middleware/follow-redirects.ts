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
