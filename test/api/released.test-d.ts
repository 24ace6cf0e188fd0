// Programs that compiled with a released version, and so must always compile.
import { createApi, defineEndpoints, defineOperation, typed, type Api } from "surefetch/api";
import { createQueries } from "surefetch/query";
import { createHooks } from "surefetch/react";
import { mockApi } from "surefetch/testing";
import { createHooks as createVueHooks } from "surefetch/vue";
import { expectTypeOf, test } from "vitest";

const endpoints = defineEndpoints({ "GET /users/{id}": { response: typed<{ id: number }>() } });

test("APIs over the same endpoints stand in for each other, whatever their defaults", () => {
  let signedIn = createApi(endpoints, { headers: { authorization: "a" } });
  signedIn = createApi(endpoints, {});
  signedIn = createApi(endpoints, { headers: { "x-key": "k" } });
  let plain = createApi(endpoints);
  plain = plain.extend({ headers: { authorization: "a" } });
  const either = Math.random() < 0.5 ? signedIn : plain;
  const declared: Api<typeof endpoints>[] = [signedIn, plain];
  expectTypeOf(either.get("/users/{id}", { params: { id: 1 } })).resolves.toHaveProperty("ok");
  expectTypeOf(declared).toBeArray();
});

const accounts = defineEndpoints({
  "GET /{account}": { headers: typed<{ "x-key": string }>(), response: typed<number>() },
  "PUT /{account}": { headers: typed<{ "x-key": string }>(), body: typed<number>() },
});
const withHeader = createApi(accounts, { headers: { "x-key": "k" } });
const withParam = createApi(accounts, { params: { account: "a" } });
const withBoth = withHeader.extend({ params: { account: "a" } });
const double = createApi(accounts, { fetch: async () => Response.json(1) });

test("0.1.0: the type of an API with presets takes one that has others, or none", () => {
  const _header: (typeof withHeader)[] = [double, withParam, withBoth];
  const _param: (typeof withParam)[] = [double, withHeader, withBoth];
  const _both: (typeof withBoth)[] = [double, withHeader, double.extend({ timeout: 1 })];
  const _mocks: (typeof withBoth)[] = [
    mockApi(accounts, {}),
    mockApi(accounts, {}, { headers: { other: "o" } }),
  ];
  const _part: Pick<typeof withBoth, "get" | "put" | "call" | "url" | "extend"> = double;
  const untyped = createApi({ params: { account: "a" } });
  const _untyped: (typeof untyped)[] = [createApi(), createApi({ params: { other: 1 } })];
  const either = Math.random() < 0.5 ? withHeader : withParam;
  const input = { params: { account: "a" }, headers: { "x-key": "k" } };
  expectTypeOf(either.get("/{account}", input)).resolves.toHaveProperty("ok");
  // @ts-expect-error its endpoints differ
  const _other: typeof withBoth = createApi(endpoints, {});
});

test("0.1.0: so do the types of its queries and hooks", () => {
  const queries = createQueries(withBoth);
  const [plain, other] = [createQueries(double), createQueries(withParam)];
  const _queries: (typeof queries)[] = [plain, other];
  const [hooks, plainHooks] = [createHooks(queries), createHooks(plain)];
  const _hooks: (typeof hooks)[] = [plainHooks, createHooks(other)];
  const [vue, plainVue] = [createVueHooks(queries), createVueHooks(plain)];
  const _vue: (typeof vue)[] = [plainVue, createVueHooks(other)];
  expectTypeOf(queries.getData("GET /{account}")).toEqualTypeOf<number | undefined>();
});

test("0.2.0: a call through such a parameter leaves the presets out", () => {
  const getAccount = defineOperation("GET /{account}", () => accounts["GET /{account}"]);
  const load = (api: typeof withBoth) => Promise.all([api.get("/{account}"), getAccount(api)]);
  expectTypeOf(load).toBeCallableWith(double);
  // @ts-expect-error the header is not set
  void getAccount(withParam);
});
