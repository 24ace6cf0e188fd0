/** A record of values, or a ready query string. */
export type QueryInput = object | string;

/** Text that is a query already. Only what a URL would lose is escaped: white space, and a `#`. */
export const readyQuery = (text: string): string =>
  text.replace(/^\?/, "").replace(/[\s#]/g, encodeURIComponent);

/** Adds to the URL's own query, before its fragment. */
export function addQuery(url: string, query: string): string {
  if (!query) return url;
  const hash = url.indexOf("#");
  const start = hash < 0 ? url : url.slice(0, hash);
  return start + (start.includes("?") ? "&" : "?") + query + url.slice(start.length);
}
