import { createApi } from "surefetch/api";
import { nodeTransport } from "surefetch/node";
import { createQueries } from "surefetch/query";
import { counting, serve } from "./server.ts";

/** A cache on an API with no endpoints. It sends through undici, as a DOM's fetch is a stand-in. */
export async function queriesFor(options = {}, ...handlers) {
  const { url, requests } = await serve(...(handlers.length ? handlers : [counting()]));
  const api = createApi({ baseUrl: url, retry: 0, fetch: nodeTransport() });
  const queries = createQueries(api, options);
  const get = async (path = "/a", ...rest) =>
    (await queries.fetch(`GET ${path}`, ...rest)).match(
      (value) => value,
      ({ name }) => name,
    );
  return { url, requests, api, queries, get };
}
