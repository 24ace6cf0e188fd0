// Programs that compiled with a released version, and so must always compile.
import { createClient, type Client } from "surefetch";
import { createApi, type Api, type UntypedApi } from "surefetch/api";
import { createClient as createNodeClient } from "surefetch/node";
import { expectTypeOf, test } from "vitest";

const config = { baseUrl: "/", appName: "shop" };
const endpoints = { "GET /": {} };

test("0.1.0: a defaults function may give a key of the app's own", () => {
  expectTypeOf(createClient(() => config)).toEqualTypeOf<Client>();
  expectTypeOf(createClient(async () => config)).toEqualTypeOf<Client>();
  expectTypeOf(createClient(() => ({ ...config, timeout: 1 }))).toEqualTypeOf<Client>();
  expectTypeOf(createClient().extend(async () => config)).toEqualTypeOf<Client>();
  expectTypeOf(createNodeClient(() => config).extend(() => config)).toEqualTypeOf<Client>();
  expectTypeOf(createApi(() => config).extend(async () => config)).toEqualTypeOf<UntypedApi>();
  const api = createApi(endpoints, async () => config).extend(() => config);
  expectTypeOf(api).toExtend<Api<typeof endpoints>>();
});

test("0.2.0: every type argument may be stated", () => {
  const read = () => ({ baseUrl: "/", params: { id: 1 } });
  type Keys = "baseUrl" | "params";
  const client = createClient<number, never, "json", Keys>(read);
  expectTypeOf(client.extend<number, never, "json", Keys>(read)).toEqualTypeOf<Client<number>>();
  createApi<unknown, never, Keys, { id: number }, unknown>(read);
  const byId = { "GET /{id}": {} };
  const api = createApi<typeof byId, unknown, never, Keys, { id: number }, unknown>(byId, read);
  void api.extend<unknown, never, Keys, unknown, unknown>(read).get("/{id}");
});
