import {
  createApi,
  defineEndpoints,
  defineOperation,
  typed,
  type Api,
  type InferInput,
} from "surefetch/api";
import { createQueries, type Queries } from "surefetch/query";
import { createHooks, type Hooks } from "surefetch/react";
import { sse } from "surefetch/stream";
import { mockApi } from "surefetch/testing";
import { expectTypeOf, test } from "vitest";

const endpoints = defineEndpoints({
  "GET /{account}": { headers: typed<{ "X-Version": string }>(), events: { message: "text" } },
  "POST /{account}": {},
  "GET /{account}/{id}": {
    params: typed<{ account: string; id: number }>(),
    responses: { 200: typed<{ id: number }>() },
  },
});
const bare = createApi(endpoints, { baseUrl: "/" });
const acme = bare.extend({ params: { account: "a" } }).extend({ headers: { "x-version": "2" } });

test("a call may leave out what its API sets", () => {
  const defaults = { params: { account: "a" }, headers: { "X-VERSION": "2" } };
  void acme.get("/{account}");
  void acme.url("/{account}");
  void acme.get("/{account}/{id}", { params: { id: 1 } });
  void acme.get("/{account}", { params: { account: "b" }, headers: { other: "c" } });
  void createApi(endpoints, defaults).call("GET /{account}");
  void createApi(endpoints, async () => defaults).get("/{account}");
  void bare.extend(() => ({ params: { account: "a" } })).url("/{account}");
  void mockApi(endpoints, {}, defaults).get("/{account}");
  void sse(acme, "/{account}");
  void createQueries(acme).fetch("GET /{account}");
  void createHooks(createQueries(acme)).useGet("/{account}");
  expectTypeOf({}).toExtend<InferInput<typeof acme, "GET /{account}">>();
});

test("the rest is still required, and typed", () => {
  // @ts-expect-error nothing is set
  void bare.get("/{account}");
  expectTypeOf({}).not.toExtend<InferInput<typeof bare, "GET /{account}">>();
  // @ts-expect-error id is not set
  void acme.get("/{account}/{id}", { params: {} });
  // @ts-expect-error account is a string
  void acme.get("/{account}/{id}", { params: { id: 1, account: 1 } });
  // @ts-expect-error there is no such parameter
  void acme.get("/{account}/{id}", { params: { id: 1, acount: "a" } });
  // @ts-expect-error the header was removed
  void acme.extend({ headers: { "X-Version": undefined } }).get("/{account}");
  // @ts-expect-error its names are not known
  void bare.extend({ params: {} as Record<string, string> }).url("/{account}");
});

test("an operation follows the API that it is given", async () => {
  const getAccount = defineOperation("GET /{account}", () => ({ response: typed<number>() }));
  expectTypeOf((await getAccount(acme)).toValueOr(0)).toEqualTypeOf<number>();
  // @ts-expect-error nothing is set
  void getAccount(bare);
});

test("an API with presets stands in for one without", () => {
  const _plain: Api<typeof endpoints> = acme;
  const _named: Api<typeof endpoints, unknown, never, "params account"> = acme;
  const _queries: Queries<typeof endpoints> = createQueries(acme);
  const made = createQueries(acme);
  const _later: Queries<typeof endpoints> = made;
  const hooks = createHooks(made);
  const _hooks: Hooks<typeof endpoints, unknown, never> = hooks;
  const take = <E>(api: Api<E>) => api.endpoints;
  expectTypeOf(take(acme)).toEqualTypeOf<typeof endpoints>();
});

test("a lone success may have any 2xx status", async () => {
  const result = await acme.get("/{account}/{id}", {
    params: { id: 1 },
    validate: "report",
    onMismatch: (error) => expectTypeOf(error.name).toEqualTypeOf<"ValidationError">(),
  });
  if (result.ok && result.status === 201)
    expectTypeOf(result.value).toEqualTypeOf<{ id: number }>();
});
