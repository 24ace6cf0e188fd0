/** A record of values, or a ready query string. */
export type QueryInput = object | string;

/** Adds to the URL's own query, before its fragment. */
export function addQuery(url: string, query: string): string {
  const [start = ""] = url.split("#");
  return query ? start + (start.includes("?") ? "&" : "?") + query + url.slice(start.length) : url;
}
