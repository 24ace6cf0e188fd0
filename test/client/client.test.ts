import { createClient } from "surefetch";
import { expect, test, vi } from "vitest";
import { formOf, json, never, reply, serve, silence, thrower } from "../support/server.ts";

test("headers, query and params merge, and undefined removes", async () => {
  const { url, requests } = await serve(json(1));
  const parent = createClient({
    baseUrl: url,
    headers: { "X-A": "1", "x-b": "1", "x-c": "1" },
    query: "a=1&b=1",
    params: { org: "o" },
  });
  const child = parent.extend({ headers: new Headers({ "x-a": "2" }), query: { c: 3 } });
  await child.getJson("/{org}/{id}", {
    headers: { "X-B": undefined },
    query: { b: undefined },
    params: { id: 7 },
    baseUrl: undefined,
  });
  await parent.getJson("/");
  const seen = requests.map(({ url, headers }) => [
    url,
    headers["x-a"],
    headers["x-b"],
    headers["x-c"],
  ]);
  expect(seen).toEqual([
    ["/o/7?a=1&c=3", "2", undefined, "1"],
    ["/?a=1&b=1", "1", "1", "1"],
  ]);
});

test("retry rules merge", async () => {
  const { url } = await serve(reply(418));
  const client = createClient({ retry: { statuses: [418], delay: 0 } });
  expect((await client.getJson(url, { retry: 4 })).error.attempts).toBe(5);
  expect((await client.getJson(url, { retry: false })).error.attempts).toBe(1);
  expect(
    (await createClient({ retry: false }).getJson(url, { retry: { statuses: [418] } })).error
      .attempts,
  ).toBe(1);
});

test("a client's hooks and middleware run before the call's", async () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const { url } = await serve(json(1));
  const order = [];
  const hooks = (who) => ({
    onRequest: async () => order.push(`${who} request`),
    middleware: [(next) => (request) => (order.push(`${who} middleware`), next(request))],
    onResponse: async (response) => order.push(`${who} response ${await response.text()}`),
    onSuccess: () => thrower(new Error("ignored"))(order.push(`${who} success`)),
  });
  await createClient(hooks("client")).getJson(url, hooks("call"));
  expect(order).toEqual(
    ["request", "middleware", "response 1", "success"].flatMap((step) => [
      `client ${step}`,
      `call ${step}`,
    ]),
  );
});

test("defaults that are a function are read at each call", async () => {
  const { url, requests } = await serve(json(1));
  let token = 0;
  const client = createClient(async () => ({
    baseUrl: url,
    headers: { authorization: ++token },
  })).extend(() => ({ query: { t: token } }));
  await client.getJson("/");
  await client.postJson("/", 1);
  expect(requests.map((seen) => seen.headers.authorization)).toEqual(["1", "2"]);
});

test("defaults that throw or hang end as errors", async () => {
  const onError = vi.fn();
  const cause = new Error("no token");
  expect((await createClient(thrower(cause)).getJson("/x", { onError })).error).toMatchObject({
    name: "CallbackError",
    cause,
    url: "/x",
  });
  expect((await createClient(never).getJson("/x", { timeout: 5, onError })).error.name).toBe(
    "TimeoutError",
  );
  expect(onError).toHaveBeenCalledTimes(2);
});

test("a timeout from a defaults function applies", async () => {
  const { url } = await serve(silence);
  expect((await createClient(async () => ({ timeout: 20 })).getJson(url)).error.timeout).toBe(20);
});

test("a default content type labels only the bodies that it can describe", async () => {
  const { url, requests } = await serve(json(1));
  const client = createClient({
    baseUrl: url,
    headers: { "Content-Type": "application/vnd.api+json" },
  });
  const form = new FormData();
  form.set("a", "1");
  await client.postJson("/", form);
  await client.postJson("/", {});
  await client.del("/");
  await client.postJson("/", new Blob(["x"], { type: "image/png" }));
  await client.getJson("/", { headers: { "content-type": "text/own" } });
  expect((await formOf(requests[0])).get("a")).toBe("1");
  expect(requests.slice(1).map((seen) => seen.headers["content-type"])).toEqual([
    "application/vnd.api+json",
    undefined,
    "image/png",
    "text/own",
  ]);
});

test("dispose aborts a client's calls and its children's, and spares its parent", async () => {
  const { url, requests } = await serve(
    (response, seen) => seen.url === "/ok" && json(1)(response),
  );
  const parent = createClient({ baseUrl: url });
  const client = parent.extend({});
  const pending = [
    client.getJson("/"),
    client.extend({}).getText("/"),
    client.extend(never).head("/"),
  ];
  await vi.waitFor(() => expect(requests).toHaveLength(2));
  client.dispose();
  for (const { error } of await Promise.all([...pending, client.getJson("/ok")])) {
    expect(error).toMatchObject({
      name: "AbortError",
      message: expect.stringContaining("disposed"),
    });
  }
  await Promise.all(requests.map(({ closed }) => closed));
  expect((await parent.getJson("/ok")).value).toBe(1);
});

test("a client's signal and a call's both count", async () => {
  const live = new AbortController().signal;
  const dead = AbortSignal.abort();
  for (const [a, b] of [
    [live, dead],
    [dead, live],
  ]) {
    expect(
      (await createClient({ signal: a, fetch: never }).getJson("/x", { signal: b })).error.name,
    ).toBe("AbortError");
  }
});

test("mapError turns every error into the app's own, after onError", async () => {
  const { url } = await serve(reply(404));
  const onError = vi.fn();
  const client = createClient({ mapError: (error) => ({ kind: error.name }), onError });
  expect((await client.getJson(url)).error).toEqual({ kind: "HttpError" });
  expect((await client.extend({}).getJson("nowhere")).error).toEqual({ kind: "RequestError" });
  expect(onError.mock.calls.map(([error]) => error.name)).toEqual(["HttpError", "RequestError"]);
  expect((await client.extend({ mapError: thrower("bug") }).getJson(url)).error).toMatchObject({
    name: "CallbackError",
    cause: "bug",
  });
});
