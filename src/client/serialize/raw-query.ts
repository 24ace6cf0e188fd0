import { tryResult } from "../../result/try-result.ts";

// A query is kept as text here. URLSearchParams would lose each escaped byte that is not UTF-8.

/** The `name=value` pairs of a query, as they are written. */
export const rawPairs = (query: string): string[] =>
  query.replace(/^\?/, "").split("&").filter(Boolean);

/** A pair's name, unescaped. One whose bytes are not UTF-8 stays as it is written. */
export function nameOf(pair: string): string {
  const name = pair.split("=")[0]!.replaceAll("+", " ");
  return tryResult(() => decodeURIComponent(name)).toValueOr(name);
}

const unescapeBytes = (text: string): string =>
  text
    .replaceAll("+", " ")
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** The same text for queries that differ only in their escapes, or in the order of their names. */
export function comparableQuery(query: string): string {
  const pairs = rawPairs(query).map((pair): [name: string, value: string] => {
    const [name = "", ...value] = pair.split("=");
    return [unescapeBytes(name), unescapeBytes(value.join("="))];
  });
  pairs.sort(([a], [b]) => Number(a > b) - Number(a < b));
  return JSON.stringify(pairs);
}
