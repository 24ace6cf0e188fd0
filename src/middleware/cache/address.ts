import type { AllOptions } from "../../client/options.ts";
import type { OutgoingRequest } from "../../client/send/middleware.ts";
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

/** What to drop: one resource, a name and all below it, or what a pattern matches. */
export type Target = { resource: string } | { under: string } | { pattern: RegExp };

export const EVERYTHING: Target = { under: "" };

const ORIGIN = /^\w+:\/\/[^/?#]*/;

export const withoutQuery = (url: string): string => url.replace(/[?#].*/s, "");

function parse(url: string, base?: string): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

/** A URL resolved as fetch would do it, where that can be done. */
const absolute = (url: string): string => parse(url, globalThis.location?.href)?.href ?? url;

/** Decodes all but the characters that divide a URL, and the percent sign itself. */
function decode(escapes: string): string {
  try {
    return decodeURIComponent(escapes).replace(/[/?#%]/g, encodeURIComponent);
  } catch {
    return escapes.toUpperCase();
  }
}

/** One spelling for `/zoë`, `/zo%C3%AB` and `/zo%c3%ab`, and for a host in any case. */
function normal(name: string): string {
  const url = ORIGIN.test(name) ? (parse(name)?.href ?? name) : name;
  return url
    .replace(/#.*/s, "")
    .replace(/^(\w+:\/\/)[^/?]*@/, "$1")
    .replace(/(%[\da-f]{2})+/gi, decode);
}

export const resourceOf = (url: string): string => withoutQuery(normal(absolute(url)));

function pathsOf(url: string, base: string): string[] {
  const root = withoutQuery(base).replace(/\/+$/, "");
  return [url, url.replace(ORIGIN, ""), isUnder(url, root) ? url.slice(root.length) : url];
}

export function addressOf(request: OutgoingRequest & Pick<AllOptions, "baseUrl">): Address {
  const { url, route, baseUrl = "" } = request;
  const base = baseUrl && normal(absolute(`${baseUrl}`));
  const spellings = [...pathsOf(url, `${baseUrl}`), route];
  const names = [...pathsOf(normal(absolute(url)), base), ...spellings.map(normal)];
  return { resource: resourceOf(url), names: [...new Set(names)], spellings };
}

export const targetOf = (given: string | URL | RegExp): Target =>
  given instanceof RegExp ? { pattern: given } : { under: normal(`${given}`) };

/** What a write makes out of date: its URL, and those of that origin that its reply names. */
export function targetsOfWrite(url: string, response: Response | undefined): Target[] {
  const written = absolute(url);
  const answered = response?.url || written;
  const named = ["location", "content-location"].flatMap((header) => {
    const value = response && response.status < 400 && response.headers.get(header);
    return (value && parse(value, answered)?.href) || [];
  });
  // Another origin must not be able to empty this one's entries (RFC 9111, section 4.4).
  const origin = parse(written)?.origin;
  const others = [answered, ...named].filter((other) => parse(other)?.origin === origin);
  return [...new Set([written, ...others].map(resourceOf))].map((resource) => ({ resource }));
}

export function isHit(target: Target, { resource, names, spellings }: Address): boolean {
  if ("resource" in target) return target.resource === resource;
  if ("under" in target) return !target.under || names.some((name) => isUnder(name, target.under));
  return [...spellings, ...names].some((name) => name.search(target.pattern) >= 0);
}
