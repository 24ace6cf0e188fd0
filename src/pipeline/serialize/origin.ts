import { memoize } from "./memoize.ts";

const SCHEME_AND_HOST = /^https?:\/\/[^\s/?#\\]+(?=[/?#]|$)/;

function parseOrigin(url: string, page?: string): string | undefined {
  let parsed;
  try {
    parsed = new URL(url, page);
    return parsed.origin;
  } catch {
    // A polyfill's URL may have getters that throw, so the text decides. An address that is not
    // plainly written is an origin of its own, and so never passes for another.
    return parsed && (url.includes("//") ? (SCHEME_AND_HOST.exec(url)?.[0] ?? url) : page);
  }
}

const originOfHost = /* @__PURE__ */ memoize(parseOrigin);

/** The origin of `url` as seen from `page`, or `undefined` if it is no URL. */
export function originOf(url: string, page: string | undefined): string | undefined {
  // Nothing after the host can make a URL invalid, so each host is parsed only once.
  const host = SCHEME_AND_HOST.exec(url)?.[0];
  return host ? originOfHost(host) : parseOrigin(url, page);
}

export const INVALID_URL = "invalid URL, or relative with no baseUrl";
