import { hasPlaceholder } from "../pipeline/serialize/fill-params.ts";
import type { AllOptions } from "./options.ts";

let hasWarned = false;

/** In axios `params` is the query. Here one with no placeholder is not sent, which is said once. */
export function warnOfParams(
  route: string,
  { baseUrl }: AllOptions,
  params: AllOptions["params"],
): void {
  if (!params || hasWarned) return;
  const given = params instanceof URLSearchParams ? Object.fromEntries(params) : params;
  for (const name in given) {
    if (hasPlaceholder(route, name) || given[name] === undefined) continue;
    if (hasPlaceholder(`${baseUrl}`, name)) continue;
    hasWarned = true;
    return console.warn(`surefetch: the URL has no {${name}} for params to fill; use query`);
  }
}
