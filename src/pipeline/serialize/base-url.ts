import { addQuery } from "./add-query.ts";
import { memoize } from "./memoize.ts";
import { INVALID_URL, originOf } from "./origin.ts";

const ABSOLUTE_URL = /^[\w+.-]+:\/\//;
const HOST_AND_PORT = /^[^/]+:\d/;
const STARTS_WITH_PATH = /^[^?#]/;

const startsWithOrigin = (url: string, origin: string): boolean =>
  url[origin.length] === "/" && url.startsWith(origin);

interface Base {
  /** `undefined` unless it is an http URL: a relative base takes the page's. */
  readonly origin: string | undefined;
  /** Puts the base before a route, with one slash between them. */
  readonly join: (route: string) => string;
}

const compileBase = /* @__PURE__ */ memoize((written): Base => {
  // A fragment would swallow the route, and a line break from a `.env` would hide a last slash.
  const baseUrl = written.replace(/#.*/s, "").trim();
  const [path = "", query = ""] = baseUrl.split(/\?(.*)/);
  const folder = path.replace(/\/*$/, "/");
  const join = (route: string): string => {
    if (ABSOLUTE_URL.test(route)) return route;
    const joined = STARTS_WITH_PATH.test(route) ? folder + route.replace(/^\/+/, "") : path + route;
    return addQuery(joined, query);
  };
  const origin = /^https?:\/\//.test(baseUrl) ? originOf(baseUrl, undefined) : undefined;
  return { origin, join: memoize(join) };
});

/** The options that say where a URL starts. */
export interface BaseOptions {
  /** Goes before a relative URL, joined with one slash. Its path is kept. */
  baseUrl?: string | URL | undefined;
  /** Lets a call leave the origin of `baseUrl`, with the same headers. */
  allowOtherOrigins?: boolean | undefined;
}

/** Puts the base, if there is one, before a relative URL. */
export const joinBase = (url: string, { baseUrl }: BaseOptions): string =>
  baseUrl ? compileBase(`${baseUrl}`).join(url) : url;

/** Throws unless `url` is valid, and on its base's origin. `page` resolves a relative one. */
export function checkOrigin(url: string, options: BaseOptions, page: string | undefined): void {
  const baseUrl = options.baseUrl && `${options.baseUrl}`;
  const home = baseUrl ? compileBase(baseUrl).origin : undefined;
  const origin = home && startsWithOrigin(url, home) ? home : originOf(url, page);
  if (baseUrl && !home && !ABSOLUTE_URL.test(url) && (!origin || HOST_AND_PORT.test(url)))
    throw new TypeError("baseUrl needs a scheme, such as http://");
  if (!origin) throw new TypeError(INVALID_URL);
  if (baseUrl && !options.allowOtherOrigins && origin !== (home ?? originOf(baseUrl, page)))
    throw new TypeError("not on the origin of baseUrl");
}
