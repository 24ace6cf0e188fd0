import { env } from "$env/dynamic/public";
import { createClient, getBlob, getJson, postJson } from "surefetch";
import { cache, progress } from "surefetch/middleware";
import { ndjson, paginate, sse } from "surefetch/stream";

const calls = {
  get: (url, fetch) => getJson(url, { fetch, query: { q: "é &" }, retry: { delay: 0 } }),
  post: (url, fetch) => postJson(url, { name: "Ada" }, { fetch }),
  own: (_, fetch) => getJson("/own", { fetch }),
  ownPages: (_, fetch) => Array.fromAsync(paginate("/own", { fetch })),
  blob: async (url, fetch) => (await getBlob(url, { fetch })).map(({ size }) => size),
  cache: (url, fetch) => createClient({ fetch, middleware: [cache({ ttl: 1000 })] }).getJson(url),
  progress: (url, fetch) => getJson(url, { fetch, middleware: [progress({ onDownload() {} })] }),
  ndjson: (url, fetch) => Array.fromAsync(ndjson(url, { fetch })),
  sse: async (url, fetch) => {
    const events = await Array.fromAsync(sse(url, { fetch, reconnect: false }));
    return events.map((event) => event.map(({ data }) => data));
  },
  link: (url, fetch) => Array.fromAsync(paginate(url, { fetch })),
  cursor: (url, fetch) =>
    Array.fromAsync(paginate(url, { fetch, next: (page) => page < 2 && { query: { page } } })),
};

const show = ([value, error]) => (error ? `${error.name}: ${error.message}` : `${value}`);

export async function load({ fetch, params }) {
  const outcome = await calls[params.name](`${env.PUBLIC_API_URL}/data`, fetch);
  return { text: ("ok" in outcome ? [outcome] : outcome).map(show).join(", ") };
}
