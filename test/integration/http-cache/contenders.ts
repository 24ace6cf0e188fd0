import { Agent, fetch as undiciFetch, interceptors } from "undici";

/** A `fetch` that sends through a client with this middleware, and gives back any reply whole. */
async function through(choose) {
  const { createClient } = await import("../../../dist/index.js");
  const middleware = choose(await import("../../../dist/middleware/index.js"));
  return async (url, init = {}) => {
    let copy;
    const keepCopy = (next) => async (request) => {
      const response = await next(request);
      const { status, headers } = response;
      const text = await response.text();
      // The suite's server uses the status 999, which no Response can be made with.
      copy = { status, headers, text: async () => text };
      return new Response(null, { status: 204 });
    };
    const client = createClient({ retry: 0, middleware: [keepCopy, middleware] });
    (await client.request(url, { ...init, as: "text" })).toValueOrThrow();
    return copy;
  };
}

function undici(type) {
  const dispatcher = new Agent().compose(interceptors.cache({ type }));
  return (url, init) => undiciFetch(url, { ...init, dispatcher });
}

/** Each gives a `fetch` that has a private cache. */
export const contenders = {
  httpCache: () => through(({ httpCache }) => httpCache()),
  undici: () => undici("private"),
};
