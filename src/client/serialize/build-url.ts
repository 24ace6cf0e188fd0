import { ANY_ORIGIN } from "../../pipeline/send/send.ts";
import { addQuery, readyQuery } from "../../pipeline/serialize/add-query.ts";
import { checkOrigin, joinBase } from "../../pipeline/serialize/base-url.ts";
import { fillParams } from "../../pipeline/serialize/fill-params.ts";
import { refuseOnThrow } from "../../pipeline/serialize/refuse-on-throw.ts";
import type { AllOptions, RootStage } from "../options.ts";
import { encodeQuery, fieldsOf, isIterable } from "./encode-query.ts";
import { toText } from "./plain-value.ts";

/** Joins the base and fills the parameters. `page` is the document's address. Throws for a bad URL. */
function locate(route: string, options: AllOptions, page: string | undefined): string {
  const joined = joinBase(route, options);
  const url = options.params ? fillParams(joined, options.params, toText) : joined;
  // The caller's own fetch may know what a relative URL means, as SvelteKit's and Hono's do.
  checkOrigin(url, options, page ?? (options.fetch && ANY_ORIGIN));
  return url;
}

/** Puts the base URL and the path parameters in place. With no page, a relative URL is left to fetch. */
export const resolveUrl: RootStage<string, string> = /* @__PURE__ */ refuseOnThrow(
  (route, { options }) => locate(route, options, globalThis.location?.href ?? ANY_ORIGIN),
);

/** A serializer takes a record. That cannot hold a name twice, so such pairs go one by one. */
function toRecords(query: object): object[] {
  if (!isIterable(query)) return [query];
  const pairs = fieldsOf(query, "query");
  const record = Object.fromEntries(pairs);
  return Object.keys(record).length < pairs.length
    ? pairs.map(([name, value]) => ({ [name]: value }))
    : [record];
}

/** The text after the `?`. */
export function queryText({ query, serializeQuery }: AllOptions): string {
  if (!query) return "";
  if (typeof query === "string") return readyQuery(query);
  if (!serializeQuery) return encodeQuery(query);
  return joinQueries(toRecords(query).map((record) => `${serializeQuery(record as {})}`));
}

export const joinQueries = (texts: readonly string[]): string => texts.filter(Boolean).join("&");

/** The whole URL, for an entry that needs it without sending. Throws for a bad one. */
export const buildUrl = (route: string, options: AllOptions): string =>
  addQuery(locate(route, options, globalThis.location?.href), queryText(options));
