import type { Middleware, OutgoingRequest } from "../client/send/middleware.ts";
import { headerText } from "../client/serialize/headers.ts";
import type { Awaitable } from "../result/awaitable.ts";
import { personal } from "./cache/credentials.ts";
import { atEachHop, copyOf, withholdPrivate } from "./hops.ts";

/** The part of tough-cookie's `CookieJar` that `cookies` uses. */
export interface CookieJarLike {
  getCookieString(url: string): Awaitable<string>;
  setCookie(cookie: string, url: string, options: { ignoreError: boolean }): unknown;
}

/** The options of `cookies`. */
export interface CookiesOptions {
  /** Holds the cookies, and decides which of them go to a URL. */
  jar: CookieJarLike;
}

const nameOf = (pair: string): string => pair.split("=")[0]!.trim();

/** The request's own cookies, and then those of the jar that have other names. */
function mergeCookies(own: string | null, stored: string): string {
  if (!own) return stored;
  const taken = new Set(own.split(";").map(nameOf));
  return [own, ...stored.split("; ").filter((pair) => !taken.has(nameOf(pair)))].join("; ");
}

async function withCookies(request: OutgoingRequest, jar: CookieJarLike): Promise<OutgoingRequest> {
  // A cache further in cannot tell two jars apart while they hold the same cookies, or none.
  const outgoing = Object.assign(copyOf(request), { cacheTtl: false });
  const stored = await jar.getCookieString(request.url);
  if (stored) {
    // The runtime's own refusal would quote the cookies.
    const cookie = headerText(mergeCookies(request.headers.get("cookie"), stored), "cookie");
    outgoing.headers.set("cookie", cookie);
  }
  return outgoing;
}

/** Headers that lack `getSetCookie` join the lines with commas, which dates have too. */
const setCookiesOf = (
  headers: Pick<Headers, "get"> & { getSetCookie?: () => string[] },
): string[] =>
  headers.getSetCookie?.() ?? headers.get("set-cookie")?.split(/,\s*(?=[^\s;,=]+=)/) ?? [];

/**
 * Sends the cookies of a jar and stores those of the reply, at every hop of a redirect.
 *
 * A call's own `Cookie` header is sent too, and wins where names clash. A cookie that the jar
 * rejects is ignored, and a jar that throws gives a CallbackError. It may be listed before or after
 * `followRedirects`.
 */
export function cookies({ jar }: CookiesOptions): Middleware {
  if (typeof jar?.getCookieString !== "function" || typeof jar.setCookie !== "function") {
    throw new TypeError("cookies needs a jar with getCookieString and setCookie");
  }

  return personal((next) =>
    atEachHop(async (request, journey) => {
      if (request.credentials === "omit") return next(withholdPrivate(copyOf(request), journey));
      const response = await next(withholdPrivate(await withCookies(request, jar), journey));
      const url = response.redirected ? response.url : request.url;
      // One by one, since a later line may replace an earlier one.
      for (const cookie of setCookiesOf(response.headers)) {
        await jar.setCookie(cookie, url, { ignoreError: true });
      }
      return response;
    }),
  );
}
