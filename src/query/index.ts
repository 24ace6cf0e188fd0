export { createQueries } from "./create-queries.ts";
export type { Queries, QueriesOptions } from "./query-types.ts";
