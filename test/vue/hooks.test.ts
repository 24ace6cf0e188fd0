// @vitest-environment happy-dom
import { keepPreviousData, useQuery, VueQueryPlugin } from "@tanstack/vue-query";
import { createHooks } from "surefetch/vue";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createApp, h, reactive, ref } from "vue";
import { queriesFor } from "../support/queries.ts";
import { held, json, reply } from "../support/server.ts";

const echo = (response, { url }) => json(url)(response);

describe.each([
  ["with no plugin", { install() {} }],
  ["with the plugin", VueQueryPlugin],
])("%s", (_name, plugin) => {
  /** Mounts a component that expectShown the `data` of what `use` returns. */
  async function mount(use, ...handlers) {
    const made = await queriesFor({}, ...handlers);
    const element = document.createElement("div");
    let state;
    const setup = () => {
      state = use(createHooks(made.queries));
      return () => h("p", String(state.data.value));
    };
    const app = createApp({ setup }).use(plugin);
    app.mount(element);
    onTestFinished(() => app.unmount());
    return {
      ...made,
      state,
      expectShown: (text) => vi.waitFor(() => expect(element.textContent).toBe(text)),
    };
  }

  test.each([
    ["a getter", (id) => () => ({ params: { id: id.value } })],
    ["a ref in a field", (id) => ({ params: { id } })],
    ["a getter in a field", (id) => ({ params: { id: () => id.value } })],
    ["a reactive part", (id) => ref({ params: reactive({ id }) })],
  ])("the input may be %s", async (_form, inputOf) => {
    const id = ref(1);
    const onSuccess = vi.fn();
    const { expectShown } = await mount(
      ({ useGet }) =>
        useGet("/a/{id}", inputOf(id), { onSuccess, placeholderData: keepPreviousData }),
      echo,
    );
    await expectShown("/a/1");
    id.value = 2;
    await expectShown("/a/2");
    expect(onSuccess.mock.calls).toEqual([["/a/1"], ["/a/2"]]);
  });

  test("enabled may be a ref; it has a result, invalidate and the cache's methods", async () => {
    const enabled = ref(false);
    const onError = vi.fn();
    const { state, expectShown, queries } = await mount(
      ({ useGet }) => useGet("/a", {}, { enabled, onError, select: (n) => n * 10 }),
      json(1),
      json(2),
      reply(404),
    );
    expect([state.isFetching.value, state.result.value]).toEqual([false, undefined]);
    enabled.value = true;
    await expectShown("10");
    expect([...state.result.value]).toEqual([10, null]);
    await queries.invalidate("/a");
    await expectShown("20");
    await state.invalidate();
    expect(state.result.value.error.status).toBe(404);
    expect(onError).toHaveBeenCalledOnce();
  });

  test("it refetches on focus", async () => {
    const { expectShown } = await mount(({ useGet }) => useGet("/a"));
    await expectShown("1");
    window.dispatchEvent(new Event("visibilitychange"));
    await expectShown("2");
  });

  test("a write is optimistic, resolves to a Result, and invalidates", async () => {
    const { handler, arrived, answer } = held();
    const effects = {
      invalidates: ["/a"],
      optimistic: ({ body }, update) => update("GET /a", {}, () => body),
    };
    const { state, expectShown } = await mount(
      ({ useGet, usePut }) => ({ ...useGet("/a"), save: usePut("/a", effects) }),
      json("old"),
      handler,
      json("saved"),
      json("new"),
    );
    await expectShown("old");
    const pending = state.save.mutateAsync({ body: "guess" });
    await expectShown("guess");
    await arrived();
    answer(reply(500));
    expect((await pending).error.status).toBe(500);
    await expectShown("old");
    expect((await state.save.mutateAsync({ body: "guess" })).value).toBe("saved");
    await expectShown("new");
  });
});

test("invalidate and clear reach TanStack's own composable under the plugin", async () => {
  const { queries } = await queriesFor({}, json(1), json(2));
  let data;
  const setup = () => {
    ({ data } = useQuery(queries.options("GET /a")));
    return () => h("p");
  };
  const app = createApp({ setup }).use(VueQueryPlugin);
  app.mount(document.createElement("div"));
  onTestFinished(() => app.unmount());
  await vi.waitFor(() => expect(data.value).toBe(1));
  await queries.invalidate("/a");
  await vi.waitFor(() => expect(data.value).toBe(2));
  queries.clear({ refetch: false });
  await vi.waitFor(() => expect(data.value).toBeUndefined());
});
