import { onlineManager, QueryClient, QueryObserver } from "@tanstack/query-core";
import { createApi } from "surefetch/api";
import { createQueries } from "surefetch/query";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { queriesFor } from "../support/queries.ts";
import { runNode } from "../support/run.ts";
import { held, json, reply, serve, silence } from "../support/server.ts";

describe("fetch", () => {
  test("callers share a request, fresh data comes from memory, and stale data at once", async () => {
    const now = vi.spyOn(Date, "now").mockReturnValue(1);
    const { get, queries, requests } = await queriesFor({ staleTime: 1000 });
    const listener = vi.fn();
    const stop = queries.subscribe("GET /a", undefined, listener);
    expect([...(await Promise.all([get(), get()])), await get()]).toEqual([1, 1, 1]);
    now.mockReturnValue(2000);
    expect([await get("/a", {}, { staleTime: 5000 }), requests.length]).toEqual([1, 1]);
    expect(await get()).toBe(1);
    await vi.waitFor(() =>
      expect(listener.mock.calls.map(([result]) => result.value)).toEqual([1, 2]),
    );
    stop();
    queries.setData("GET /a", undefined, (n) => n + 10);
    expect([queries.getData("GET /a"), listener.mock.calls.length]).toEqual([12, 2]);
  });

  test("a failure is remembered for errorTime, and is never data", async () => {
    const now = vi.spyOn(Date, "now").mockReturnValue(1);
    const { get, queries, requests } = await queriesFor(
      {},
      reply(500),
      reply(500),
      json(1),
      reply(500),
    );
    expect([await get(), await get(), queries.getData("GET /a"), requests.length]).toEqual([
      "HttpError",
      "HttpError",
      undefined,
      1,
    ]);
    now.mockReturnValue(5001);
    expect([await get(), requests.length]).toEqual(["HttpError", 2]);
    await queries.invalidate("/a");
    expect(await get()).toBe(1);

    const heard = new Promise((resolve) => queries.subscribe("GET /a", {}, resolve));
    expect(await get()).toBe(1);
    expect((await heard).error.status).toBe(500);
    expect([await get(), queries.queryClient.isFetching()]).toEqual([1, 0]);
  });

  test("only the pipeline retries", async () => {
    const queryClient = new QueryClient({
      defaultOptions: { queries: { retry: 5, retryDelay: 0 } },
    });
    const { get, requests } = await queriesFor({ queryClient }, reply(503));
    await get("/a", { retry: { limit: 1, delay: 0 } });
    expect(requests).toHaveLength(2);
  });

  test("an unused entry goes after gcTime, its own or the cache's", async () => {
    const now = vi.spyOn(Date, "now").mockReturnValue(1);
    const { get, queries } = await queriesFor();
    await get("/a");
    await get("/b", {}, { gcTime: 100 });
    await get("/c");
    queries.subscribe("GET /c", {}, () => {});
    const kept = () => ["/a", "/b", "/c"].map((path) => queries.getData(`GET ${path}`));
    now.mockReturnValue(200);
    expect(kept()).toEqual([1, undefined, 3]);
    now.mockReturnValue(300_001);
    expect(kept()).toEqual([undefined, undefined, 3]);
  });

  test("a caller's abort, or a component that leaves, does not reach the others", async () => {
    const { handler, arrived, answer } = held();
    const { get, queries } = await queriesFor({}, handler);
    const leave = new QueryObserver(queries.queryClient, queries.options("GET /a")).subscribe(
      () => {},
    );
    const controller = new AbortController();
    const [first, second] = [get("/a", { signal: controller.signal }), get()];
    await arrived();
    controller.abort();
    leave();
    expect([await first, await get("/a", { timeout: 10 })]).toEqual(["AbortError", "TimeoutError"]);
    answer(json(1));
    expect(await second).toBe(1);
  });

  test("it does not wait for the browser to be online", async () => {
    const { get, queries } = await queriesFor();
    onlineManager.setOnline(false);
    onTestFinished(() => onlineManager.setOnline(true));
    void queries.queryClient.prefetchQuery(queries.options("GET /a"));
    expect(await get()).toBe(1);
  });

  test("a POST can be a query, and input that makes no key is an Err", async () => {
    const { queries, requests } = await queriesFor({ staleTime: Infinity });
    for (const text of ["a", "b", "a"]) await queries.fetch("POST /search", { body: { text } });
    expect(requests.map(({ body }) => body)).toEqual(['{"text":"a"}', '{"text":"b"}']);
    const body = [];
    body.push(body);
    expect((await queries.fetch("POST /search", { body })).error.name).toBe("RequestError");
  });

  test("it keeps no process alive, and leaves no timer", async () => {
    const { url } = await serve(json(1));
    const program = `
      import { createApi } from "surefetch/api";
      import { createQueries } from "surefetch/query";
      const queries = createQueries(createApi({ baseUrl: "${url}" }), { staleTime: 1e6, gcTime: 1e6 });
      queries.subscribe("GET /a", {}, () => {});
      queries.setData("GET /b", {}, 1);
      await queries.queryClient.prefetchQuery(queries.options("GET /c"));
      console.log(String((await queries.fetch("GET /a")).value));`;
    expect(
      await runNode(["--input-type=module", "-e", program], { timeout: 15_000 }),
    ).toMatchObject({ code: 0, stdout: "1\n" });
  });
});

describe("invalidate, remove and clear", () => {
  const entries = [
    ["GET /users"],
    ["GET /users/{id}", { params: { id: 7 }, query: { a: 1 } }],
    ["GET /users/{id}", { params: { id: 8 } }],
    ["GET /users-old"],
    ["GET /invites/:token", { params: { token: "t" } }],
  ];

  test.each([
    [["/users"], [0, 1, 2]],
    [["/users/7"], [1]],
    [["/invites/t"], [4]],
    [["/invites/u"], []],
    [[/old$|8/g], [2, 3]],
    [["GET /users"], [0]],
    [["GET /users/{id}"], [1, 2]],
    [["GET /users/{id}", { params: { id: "7" } }], [1]],
  ])("%j covers %j", async (target, covered) => {
    const { queries } = await queriesFor();
    const those = (test) => [...entries.keys()].filter((index) => test(entries[index]));
    for (const [key, input] of entries) queries.setData(key, input, 1);
    await queries.invalidate(...target);
    expect(
      those((entry) => queries.queryClient.getQueryState(queries.key(...entry)).isInvalidated),
    ).toEqual(covered);
    queries.remove(...target);
    expect(those((entry) => queries.getData(...entry) === undefined)).toEqual(covered);
  });

  test("after an invalidation fetch waits for new data, and a subscriber gets it unasked", async () => {
    const { get, queries } = await queriesFor({ staleTime: Infinity });
    await get();
    await queries.invalidate();
    expect(await get()).toBe(2);
    const listener = vi.fn();
    queries.subscribe("GET /a", {}, listener);
    await queries.invalidate("/a");
    expect(listener.mock.calls).toMatchObject([[{ value: 3 }]]);
  });

  test("invalidated data does not come back when its refetch fails", async () => {
    const { get, queries } = await queriesFor({}, json(1), reply(404));
    await get();
    await queries.invalidate("/a");
    expect([await get(), await get(), await get("/a", {}, { errorTime: 0 })]).toEqual(
      Array(3).fill("HttpError"),
    );
  });

  test("a refetch sends the input as it was", async () => {
    const { get, queries, requests } = await queriesFor();
    const input = { query: { page: 1 } };
    queries.subscribe("GET /a", input, () => {});
    const first = get("/a", input);
    input.query.page = 2;
    await first;
    await queries.invalidate("/a");
    expect(requests.map(({ url }) => url)).toEqual(["/a?page=1", "/a?page=1"]);
  });

  test("an invalidation during the first load is not forgotten", async () => {
    const { get, queries, requests } = await queriesFor(
      { staleTime: Infinity },
      silence,
      json("new"),
    );
    const first = get();
    await vi.waitFor(() => expect(requests).toHaveLength(1));
    await queries.invalidate("/a");
    expect([await first, await get()]).toEqual(["new", "new"]);
  });

  test("after clear, a late answer is dropped and its caller gets the API's own kind of Err", async () => {
    const { handler, arrived, answer } = held();
    const { api, requests } = await queriesFor({}, handler);
    const queryClient = new QueryClient();
    queryClient.setQueryData(["someone else's"], 1);
    const queries = createQueries(api.extend({ mapError: ({ name }) => `my ${name}` }), {
      queryClient,
    });
    const pending = queries.fetch("GET /a");
    await arrived();
    queries.clear();
    answer(json(1));
    expect((await pending).error).toBe("my AbortError");
    await requests[0].closed;
    expect(
      queryClient
        .getQueryCache()
        .getAll()
        .map(({ queryKey }) => queryKey),
    ).toEqual([["someone else's"]]);
  });

  test("a subscription outlasts clear", async () => {
    const { get, queries } = await queriesFor();
    const listener = vi.fn();
    queries.subscribe("GET /a", {}, listener);
    await get();
    queries.clear();
    expect([queries.getData("GET /a"), await get()]).toEqual([undefined, 2]);
    expect(listener).toHaveBeenCalledTimes(2);
  });
});

test("it refuses what is not an API", () => {
  expect(() => createQueries({})).toThrow("createApi");
  expect(createQueries(createApi()).getData("GET /a")).toBeUndefined();
});
