import * as v from "valibot";
import { timeout } from "./clients.ts";
import { AUTHORIZATION, TOKEN, type QUERY } from "./everyday-call.ts";
import { UserSchema } from "./payloads.ts";

type Query = typeof QUERY;

/** Gives the validated user. It rejects on a bad status or a reply that fails the schema. */
export type GetUser = (id: string, query: Query) => Promise<unknown>;
type Load = (baseUrl: string, isCanned: boolean) => Promise<GetUser>;

const headers = { authorization: AUTHORIZATION };
const toUser = (value: unknown): unknown => v.parse(UserSchema, value);
const userPath = (id: string): string => `users/${encodeURIComponent(id)}`;
const userUrl = (baseUrl: string, id: string, { team, page }: Query): string =>
  `${baseUrl}/${userPath(id)}?${new URLSearchParams({ team, page: String(page) })}`;

function unwrap(result: { ok: boolean; value: unknown; error: unknown }): unknown {
  if (!result.ok) throw result.error;
  return result.value;
}

function ourClient({ createClient }: typeof import("surefetch"), defaults: object): GetUser {
  const client = createClient({ timeout, ...defaults });
  return (id, query) =>
    client.getJson("/users/{id}", { params: { id }, query, schema: UserSchema }).then(unwrap);
}

async function ourApi(defaults: object): Promise<GetUser> {
  const { createApi, defineEndpoints, typed } = await import("surefetch/api");
  const endpoints = defineEndpoints({
    "GET /users/{id}": { query: typed<Query>(), response: UserSchema },
  });
  const api = createApi(endpoints, { timeout, ...defaults });
  return (id, query) => api.get("/users/{id}", { params: { id }, query }).then(unwrap);
}

async function ourNodeApi(defaults: object): Promise<GetUser> {
  const { nodeTransport } = await import("surefetch/node");
  return ourApi({ fetch: nodeTransport(), ...defaults });
}

/** Here the auth header comes from `bearerAuth` alone. */
async function authAndLog(): Promise<unknown[]> {
  const { bearerAuth, logger } = await import("surefetch/middleware");
  return [bearerAuth({ token: TOKEN }), logger({ sink: () => {} })];
}

/** Loaded on demand, so that a process holds one client only. All but bare fetch have a timeout. */
export const fetchClients: Record<string, Load> = {
  "bare fetch": async (baseUrl) => async (id, query) => {
    const response = await fetch(userUrl(baseUrl, id, query), { headers });
    if (!response.ok) throw new Error(`${response.status}: ${await response.text()}`);
    return toUser(await response.json());
  },
  async ofetch(baseURL) {
    const client = (await import("ofetch")).ofetch.create({ baseURL, headers, timeout });
    return (id, query) => client(userPath(id), { query }).then(toUser);
  },
  async ky(baseUrl) {
    const client = (await import("ky")).default.create({
      baseUrl: `${baseUrl}/`,
      headers,
      timeout,
    });
    return (id, searchParams) => client.get(userPath(id), { searchParams }).json(UserSchema);
  },
  async axios(baseURL, isCanned) {
    const adapter = isCanned ? "fetch" : "http";
    const client = (await import("axios")).default.create({ baseURL, headers, timeout, adapter });
    return (id, params) => client.get(userPath(id), { params }).then(({ data }) => toUser(data));
  },
  // It has no base URL, parameters or query of its own.
  async "fetch-safe"(baseUrl) {
    const { getJson } = await import("fetch-safe");
    const schema = { parse: toUser };
    return (id, query) =>
      getJson(userUrl(baseUrl, id, query), { headers, timeout, schema }).then(unwrap);
  },
  // Like fetch-safe, its helpers have no base URL or parameters.
  async mini(baseUrl) {
    const { getJson } = await import("surefetch/mini");
    return (id, query) =>
      getJson(`${baseUrl}/${userPath(id)}`, { headers, timeout, query, schema: UserSchema }).then(
        unwrap,
      );
  },
  async getJson(baseUrl) {
    const { getJson } = await import("surefetch");
    return (id, query) =>
      getJson("/users/{id}", {
        baseUrl,
        headers,
        timeout,
        params: { id },
        query,
        schema: UserSchema,
      }).then(unwrap);
  },
  client: async (baseUrl) => ourClient(await import("surefetch"), { baseUrl, headers }),
  api: (baseUrl) => ourApi({ baseUrl, headers }),
};

/** These do not go through fetch, so they cannot be given a canned reply. */
export const nodeClients: Record<string, Load> = {
  async "undici.request"(baseUrl) {
    const { request } = await import("undici");
    return async (id, query) => {
      const { statusCode, body } = await request(userUrl(baseUrl, id, query), {
        headers,
        headersTimeout: timeout,
        bodyTimeout: timeout,
      });
      if (statusCode >= 300) throw new Error(`${statusCode}: ${await body.text()}`);
      return toUser(await body.json());
    };
  },
  "node-client": async (baseUrl) => ourClient(await import("surefetch/node"), { baseUrl, headers }),
  "node-api": (baseUrl) => ourNodeApi({ baseUrl, headers }),
  "node-client+middleware": async (baseUrl) =>
    ourClient(await import("surefetch/node"), { baseUrl, middleware: await authAndLog() }),
  "node-api+middleware": async (baseUrl) => ourNodeApi({ baseUrl, middleware: await authAndLog() }),
};
