// @vitest-environment happy-dom
import {
  focusManager,
  keepPreviousData,
  onlineManager,
  QueryClient,
  QueryClientProvider,
  useInfiniteQuery,
  useSuspenseQuery,
} from "@tanstack/react-query";
import { act, cleanup, renderHook, waitFor } from "@testing-library/react";
import { createElement, StrictMode, Suspense } from "react";
import { createHooks } from "surefetch/react";
import useSWR from "swr";
import { afterEach, describe, expect, test, vi } from "vitest";
import { queriesFor } from "../support/queries.ts";
import { held, json, reply, silence, thrower } from "../support/server.ts";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

const under =
  (client) =>
  ({ children }) =>
    createElement(QueryClientProvider, { client }, createElement(Suspense, null, children));

describe.each([
  ["with no provider", () => undefined],
  ["in StrictMode", () => StrictMode],
  ["under a provider", () => under(new QueryClient())],
])("%s", (_name, makeWrapper) => {
  async function mount(use, ...handlers) {
    const made = await queriesFor({}, ...handlers);
    const hooks = createHooks(made.queries);
    const rendered = renderHook((props) => use(hooks, props), {
      wrapper: makeWrapper(),
      initialProps: 1,
    });
    const expectShown = (fields) =>
      waitFor(() => expect(rendered.result.current).toMatchObject(fields));
    return { ...made, ...rendered, expectShown };
  }

  test("useGet loads once, and has a result, callbacks and invalidate", async () => {
    const callbacks = { onSuccess: vi.fn(), onError: vi.fn(), onSettled: vi.fn() };
    const { result, expectShown, requests } = await mount(
      ({ useGet }) => useGet("/a", {}, callbacks),
      json(1),
      reply(404),
    );
    expect(result.current).toMatchObject({ isPending: true, result: undefined });
    await expectShown({ data: 1, result: { ok: true, value: 1 } });
    await act(() => result.current.invalidate());
    await expectShown({ data: 1, isError: true, result: { ok: false, error: { status: 404 } } });
    expect(requests).toHaveLength(2);
    expect(
      [callbacks.onSuccess, callbacks.onError, callbacks.onSettled].map(({ mock }) => mock.calls),
    ).toMatchObject([
      [[1]],
      [[{ status: 404 }]],
      [
        [1, null],
        [undefined, { status: 404 }],
      ],
    ]);
  });

  test("the cache's methods reach it", async () => {
    const { queries, expectShown } = await mount(({ useGet }) => useGet("/a"));
    await expectShown({ data: 1 });
    act(() => queries.setData("GET /a", {}, 10));
    await expectShown({ data: 10 });
    expect(queries.getData("GET /a")).toBe(10);
    await act(() => queries.invalidate("/a"));
    await expectShown({ data: 2 });
    act(() => queries.clear());
    await expectShown({ data: 3 });
  });

  test("it refetches on focus and on reconnect", async () => {
    const { expectShown } = await mount(({ useGet }) => useGet("/a"));
    await expectShown({ data: 1 });
    focusManager.setFocused(false);
    focusManager.setFocused(undefined);
    await expectShown({ data: 2 });
    onlineManager.setOnline(false);
    onlineManager.setOnline(true);
    await expectShown({ data: 3 });
  });

  test("enabled, initialData, select and polling", async () => {
    const { result, rerender, requests } = await mount(({ useGet }, step) =>
      useGet(
        "/a",
        {},
        { enabled: step > 1, initialData: 0, select: (n) => n * 10, refetchInterval: 10 },
      ),
    );
    expect([result.current.data, result.current.isFetching, requests]).toEqual([0, false, []]);
    rerender(2);
    await waitFor(() => expect(result.current.result.value).toBeGreaterThanOrEqual(30));
  });

  test("it keeps the previous page, and unmounting aborts", async () => {
    const { expectShown, rerender, requests, unmount } = await mount(
      ({ useGet }, page) =>
        useGet("/a", { query: { page } }, { placeholderData: keepPreviousData }),
      json("one"),
      silence,
    );
    await expectShown({ data: "one" });
    rerender(2);
    await expectShown({ data: "one", isPlaceholderData: true });
    await waitFor(() => expect(requests[1].url).toBe("/a?page=2"));
    unmount();
    await requests[1].closed;
  });

  test("an optimistic write expectShown, rolls back, and resolves to an Err", async () => {
    const { handler, arrived, answer } = held();
    const optimistic = ({ body }, update) => update("GET /a", {}, (list) => [...list, body]);
    const { result, expectShown } = await mount(
      ({ useGet, usePost }) => ({ list: useGet("/a").data, add: usePost("/a", { optimistic }) }),
      json([1]),
      handler,
    );
    await expectShown({ list: [1] });
    let pending;
    act(() => void (pending = result.current.add.mutateAsync({ body: 2 })));
    await expectShown({ list: [1, 2], add: { isPending: true } });
    await act(() => arrived());
    answer(reply(422));
    await expectShown({ list: [1], add: { error: { status: 422 } } });
    expect((await pending).error.status).toBe(422);
  });

  test("each write has its method, and a callback's throw never rejects", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const { result, requests } = await mount((hooks) => [
      hooks.usePut("/a", { onSuccess: thrower("no") }),
      hooks.usePatch("/a"),
      hooks.useDelete("/a"),
      hooks.usePost("/a", { onMutate: thrower("no") }),
    ]);
    const outcomes = [];
    for (const { mutateAsync } of result.current) outcomes.push(await act(() => mutateAsync()));
    expect(outcomes.map(({ value, error }) => value ?? error.name)).toEqual([
      1,
      2,
      3,
      "CallbackError",
    ]);
    expect(requests.map(({ method }) => method)).toEqual(["PUT", "PATCH", "DELETE"]);
  });
});

test("the options fit TanStack's own suspense and infinite hooks", async () => {
  const { queries } = await queriesFor();
  const use = () => [
    useSuspenseQuery(queries.options("GET /a")).data,
    useInfiniteQuery(
      queries.infiniteOptions("GET /b", (page) => ({ query: { page } }), {
        initialPageParam: 0,
        getNextPageParam: (n) => n,
      }),
    ).data?.pages,
  ];
  const { result } = await act(async () =>
    renderHook(use, { wrapper: under(queries.queryClient) }),
  );
  await waitFor(() => expect(result.current).toEqual([1, [2]]));
});

test("the manual's recipe for SWR", async () => {
  const { api, queries } = await queriesFor({}, (response, { url }) =>
    (url === "/users/1" ? json("Ada") : reply(404))(response),
  );
  function useUser(id) {
    const input = { params: { id } };
    return useSWR(
      queries.key("GET /users/{id}", input),
      async () => (await api.get("/users/{id}", input)).toValueOrThrow(),
      { shouldRetryOnError: false },
    );
  }
  const { result } = renderHook(() => [useUser(1).data, useUser(2).error?.status]);
  await waitFor(() => expect(result.current).toEqual(["Ada", 404]));
});

test("invalidate and clear reach a provider's suspense hook, which then waits to be asked", async () => {
  const { queries, requests } = await queriesFor({}, json(1), json(2), json(3));
  const client = new QueryClient();
  const { result } = renderHook(() => useSuspenseQuery(queries.options("GET /a")).data, {
    wrapper: under(client),
  });
  await waitFor(() => expect(result.current).toBe(1));
  await act(() => queries.invalidate("/a"));
  await waitFor(() => expect(result.current).toBe(2));

  await act(async () => {
    queries.clear({ refetch: false });
    await new Promise((resolve) => setTimeout(resolve));
  });
  expect(client.getQueryState(queries.key("GET /a"))).toMatchObject({
    data: undefined,
    fetchStatus: "idle",
  });
  await act(() => queries.invalidate("/a"));
  await waitFor(() => expect(result.current).toBe(3));
  expect(requests).toHaveLength(3);
});
