import type { QueryInput } from "../pipeline/serialize/add-query.ts";
import type { AllOptions } from "./options.ts";
import { joinQueries, queryText } from "./serialize/build-url.ts";
import { fieldsOf, isIterable, toRecord } from "./serialize/encode-query.ts";
import { nameOf, rawPairs } from "./serialize/raw-query.ts";

const namesIn = (query: QueryInput): string[] =>
  typeof query === "string"
    ? rawPairs(query).map(nameOf)
    : fieldsOf(query, "query").map(([name]) => name);

function without(query: QueryInput, names: ReadonlySet<string>): QueryInput {
  if (typeof query !== "string")
    return fieldsOf(query, "query").filter(([name]) => !names.has(name));
  return joinQueries(rawPairs(query).filter((pair) => !names.has(nameOf(pair))));
}

/** Lays a query over an inherited one, name by name. Pairs keep their order, and text its spelling. */
export function mergeQuery(
  inherited: QueryInput,
  own: QueryInput,
  serializeQuery: AllOptions["serializeQuery"],
): QueryInput {
  if (!isIterable(inherited) && !isIterable(own))
    return { ...toRecord(inherited, "query"), ...toRecord(own, "query") };
  const both = [without(inherited, new Set(namesIn(own))), own].filter(Boolean);
  return both.some((query) => typeof query === "string")
    ? joinQueries(both.map((query) => queryText({ query, serializeQuery })))
    : both.flatMap((query) => fieldsOf(query, "query"));
}
