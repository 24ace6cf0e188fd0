import { connection } from "next/server";
import { createQueries } from "surefetch/query";
import { API, apiWith, show } from "../../lib/shared.jsx";

const queries = createQueries(apiWith({ baseUrl: API, cache: "no-store" }));

export default async function Page() {
  // TanStack Query reads the clock, which cacheComponents allows only in a request.
  if (process.env.CACHE_COMPONENTS) await connection();
  return show(await queries.fetch("GET /count/{name}", { params: { name: "no-store-query" } }));
}
