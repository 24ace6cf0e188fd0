import type { AllOptions } from "../../client/options.ts";
import type { OutgoingRequest } from "../../client/send/middleware.ts";
import { covers, normal, ORIGIN, parseUrl, rooted, withoutQuery } from "../../http/covers.ts";
import { isUnder } from "../../http/is-under.ts";

/** What a reply can be dropped by. Every part is in its normal spelling. */
export interface Address {
  /** The URL without its query, which is what a write drops. */
  readonly resource: string;
  /** The URL, and the paths that a caller may know it by. */
  readonly names: readonly string[];
  /** The same as they were written, since a RegExp cannot be respelt. */
  readonly spellings: readonly string[];
}

/**
 * What to drop: one resource, a name and all below it, or what a pattern matches. A store drops all
 * that is `under` a name, which may be more than the target as it was `written`.
 */
export type Target =
  | { resource: string }
  | { under: string; written?: string }
  | { pattern: RegExp };

export const EVERYTHING: Target = { under: "" };

export { withoutQuery };

/** A URL resolved as fetch would do it, where that can be done. */
const absolute = (url: string): string => parseUrl(url, globalThis.location?.href)?.href ?? url;

export const resourceOf = (url: string): string => withoutQuery(normal(absolute(url)));

function pathsOf(url: string, base: string): string[] {
  const root = withoutQuery(base).replace(/\/+$/, "");
  return [url, url.replace(ORIGIN, ""), isUnder(url, root) ? url.slice(root.length) : url];
}

export function addressOf(request: OutgoingRequest & Pick<AllOptions, "baseUrl">): Address {
  const { url, route, baseUrl = "" } = request;
  const base = baseUrl && normal(absolute(`${baseUrl}`));
  const spellings = [...pathsOf(url, `${baseUrl}`), route];
  const names = [
    ...pathsOf(normal(absolute(url)), base),
    ...spellings.map(normal),
    normal(rooted(route)),
  ];
  return { resource: resourceOf(url), names: [...new Set(names)], spellings };
}

export function targetOf(given: string | URL | RegExp): Target {
  if (given instanceof RegExp) return { pattern: given };
  const written = `${given}`;
  if (!written) return EVERYTHING;
  // Entries are marked by their route as it was written, which may or may not begin with a slash.
  // So a route that has none is dropped by the path before its first parameter.
  const path =
    rooted(written) === written ? written : rooted(written).replace(/\/([^/?]*{|:).*/s, "/");
  return { under: normal(path), written };
}

/** What a write makes out of date: its URL, and those of that origin that its reply names. */
export function targetsOfWrite(url: string, response: Response | undefined): Target[] {
  const written = absolute(url);
  const answered = response?.url || written;
  const named = ["location", "content-location"].flatMap((header) => {
    const value = response && response.status < 400 && response.headers.get(header);
    return (value && parseUrl(value, answered)?.href) || [];
  });
  // Another origin must not be able to empty this one's entries (RFC 9111, section 4.4).
  const origin = parseUrl(written)?.origin;
  const others = [answered, ...named].filter((other) => parseUrl(other)?.origin === origin);
  return [...new Set([written, ...others].map(resourceOf))].map((resource) => ({ resource }));
}

export function isHit(target: Target, { resource, names, spellings }: Address): boolean {
  if ("resource" in target) return target.resource === resource;
  const wanted = "under" in target ? (target.written ?? target.under) : target.pattern;
  return !wanted || [...spellings, ...names].some((name) => covers(wanted, name));
}
