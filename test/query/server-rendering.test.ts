import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { createHooks as createReactHooks } from "surefetch/react";
import { createHooks as createVueHooks } from "surefetch/vue";
import { expect, onTestFinished, test, vi } from "vitest";
import { createSSRApp, h } from "vue";
import { renderToString as renderVue } from "vue/server-renderer";
import { queriesFor } from "../support/queries.ts";

const lasting = { gcTime: 60_000, refetchInterval: 1000 };

test.each([
  [
    "React",
    (queries) => {
      const { useGet } = createReactHooks(queries);
      return renderToString(
        createElement(() => createElement("p", null, useGet("/a", {}, lasting).data)),
      );
    },
  ],
  [
    "Vue",
    (queries) => {
      const { useGet } = createVueHooks(queries);
      const setup = () => {
        const { data } = useGet("/a", {}, lasting);
        return () => h("p", data.value);
      };
      return renderVue(createSSRApp({ setup }));
    },
  ],
])("%s renders fetched data on a server, and leaves no timer", async (_name, render) => {
  const { queries, get } = await queriesFor({ staleTime: 60_000, gcTime: 60_000 });
  await get();
  vi.useFakeTimers({ toFake: ["setTimeout", "setInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  expect(await render(queries)).toBe("<p>1</p>");
  vi.advanceTimersByTime(0);
  expect(vi.getTimerCount()).toBe(0);
});
