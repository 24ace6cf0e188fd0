import { isUnder } from "./is-under.ts";

export const ORIGIN: RegExp = /^\w+:\/\/[^/?#]*/;

export const withoutQuery = (url: string): string => url.replace(/[?#].*/s, "");

export function parseUrl(url: string, base?: string): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

/** Decodes all but the characters that divide a URL, and the percent sign itself. */
function decode(escapes: string): string {
  try {
    return decodeURIComponent(escapes).replace(/[/?#%]/g, encodeURIComponent);
  } catch {
    return escapes.toUpperCase();
  }
}

/** One spelling for `/zoë`, `/zo%C3%AB` and `/zo%c3%ab`, and for a host in any case. */
export function normal(name: string): string {
  const url = ORIGIN.test(name) ? (parseUrl(name)?.href ?? name) : name;
  return url
    .replace(/#.*/s, "")
    .replace(/^(\w+:\/\/)[^/?]*@/, "$1")
    .replace(/(%[\da-f]{2})+/gi, decode);
}

/** `users` and `/users` are joined to a base URL alike. */
export const rooted = (name: string): string => (/^(\/|\w+:\/\/)/.test(name) ? name : `/${name}`);

export const queryOf = (name: string): URLSearchParams =>
  new URLSearchParams(/^[^?#]*\?([^#]*)/.exec(name)?.[1] ?? "");

/**
 * Whether invalidating `target` reaches the URL or path `name`. A path covers itself and all below
 * it. With a query, it covers that one path wherever it has those fields, in any order.
 */
export function covers(target: string | RegExp, name: string): boolean {
  if (typeof target !== "string") return name.search(target) >= 0;
  const [wanted, held] = [normal(rooted(target)), normal(rooted(name))];
  if (isUnder(held, wanted)) return true;
  if (!wanted.includes("?") || withoutQuery(wanted) !== withoutQuery(held)) return false;
  const fields = queryOf(name);
  return [...queryOf(target)].every(([field, text]) => fields.getAll(field).includes(text));
}
