import type { AllOptions } from "../client/options.ts";
import { joinQueries, queryText } from "../client/serialize/build-url.ts";
import { encodeQuery } from "../client/serialize/encode-query.ts";
import { hasPlaceholder } from "../pipeline/serialize/fill-params.ts";

/** The fields of a key's own query that a parameter fills, as in `GET /search?q={text}`. */
export type KeyQuery = readonly (readonly [field: string, param: string])[];

/** Takes those fields out of a route, as the pipeline fills nothing after the `?`. */
export function splitKeyQuery(route: string): [route: string, keyQuery?: KeyQuery] {
  const [path = "", query = ""] = route.split(/\?(.*)/s);
  const keyQuery: [string, string][] = [];
  const fixed = query.split("&").filter((pair) => {
    const [, field, param] = /^([^=]+)={([^}]+)}$/.exec(pair) ?? [];
    return !(field && param && !hasPlaceholder(path, param) && keyQuery.push([field, param]));
  });
  if (!keyQuery.length) return [route];
  return [fixed.length ? `${path}?${fixed.join("&")}` : path, keyQuery];
}

/** The params that are left for the path. */
export const pathParams = (params: object, keyQuery: KeyQuery): AllOptions["params"] =>
  Object.fromEntries(
    Object.entries(params).filter(([name]) => !keyQuery.some(([, param]) => param === name)),
  );

/** Options that write those fields before the rest of the query. */
export function withKeyQuery(
  options: AllOptions,
  keyQuery: KeyQuery,
  checkedParams: unknown,
): AllOptions {
  const params: Record<string, unknown> = Object.assign({}, options.params, checkedParams);
  const filled = encodeQuery(
    Object.fromEntries(keyQuery.map(([field, param]) => [field, params[param]])),
  );
  return { ...options, query: joinQueries([filled, queryText(options)]) };
}
