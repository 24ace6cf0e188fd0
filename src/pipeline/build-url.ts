import type { Call } from "./call.ts";
import { encodeQuery, toText } from "./encode-query.ts";

// The last branch swallows the query and the fragment, where braces and colons are just text.
const PLACEHOLDER = /{([^}]+)}|(?<=^|\/):([a-z_]\w*)|[?#].*/gi;

const addQuery = (url: string, search = ""): string =>
  search ? url.replace(/[^#]*/, (start) => start + (/\?/.test(start) ? "&" : "?") + search) : url;

/** Joins the base, fills the parameters and adds the query. Throws where there is no such URL. */
export const buildUrl = ({
  url,
  baseUrl,
  allowOtherOrigins,
  params,
  query,
  serializeQuery = encodeQuery,
  fetch,
}: Call): string => {
  if (baseUrl && !/^[\w+.-]+:\/\//.test(url)) {
    const [path, search] = `${baseUrl}`.split("?") as [string, string?];
    url = addQuery(
      /^[^?#]/.test(url) ? path.replace(/\/*$/, "/") + url.replace(/^\/*/, "") : path + url,
      search,
    );
  }
  if (params) {
    url = url.replace(PLACEHOLDER, (match, braced, bare) => {
      if (!(braced ??= bare)) return match;
      const text = toText(params[braced]);
      // A URL collapses dot segments however they are encoded, and so reaches another resource.
      if (/^\.?\.?$/.test(text)) throw new Error(`invalid param ${match}`);
      return encodeURIComponent(text);
    });
  }
  if (query) url = addQuery(url, `${serializeQuery(query as Record<string, unknown>)}`);

  // The caller's own fetch may know what a relative URL means, as SvelteKit's and Hono's do.
  const page = globalThis.location?.href ?? (fetch && "http://localhost");
  let origin;
  try {
    origin = new URL(url, page).origin;
  } catch {
    // The runtime's own message quotes the query, which may hold a secret.
    throw new Error("invalid URL, or relative with no baseUrl");
  }
  if (baseUrl && !allowOtherOrigins && origin !== new URL(baseUrl, page).origin) {
    throw new Error("not on the origin of baseUrl");
  }
  return url;
};
