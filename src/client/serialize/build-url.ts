import { ANY_ORIGIN } from "../../pipeline/send/send.ts";
import { addQuery } from "../../pipeline/serialize/add-query.ts";
import { checkOrigin, joinBase } from "../../pipeline/serialize/base-url.ts";
import { fillParams } from "../../pipeline/serialize/fill-params.ts";
import { refuseOnThrow } from "../../pipeline/serialize/refuse-on-throw.ts";
import type { AllOptions, RootStage } from "../options.ts";
import { encodeQuery } from "./encode-query.ts";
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

export const withQuery = (
  url: string,
  { query, serializeQuery = encodeQuery }: AllOptions,
): string => (query ? addQuery(url, `${serializeQuery(query as Record<string, unknown>)}`) : url);

/** The whole URL, for an entry that needs it without sending. Throws for a bad one. */
export const buildUrl = (route: string, options: AllOptions): string =>
  withQuery(locate(route, options, globalThis.location?.href), options);
