// @vitest-environment happy-dom
// Programs that worked with a released version, and so must always work.
import * as react from "@tanstack/react-query";
import * as vue from "@tanstack/vue-query";
import { cleanup, renderHook } from "@testing-library/react";
import { afterEach, describe, expect, onTestFinished, test } from "vitest";
import { effectScope } from "vue";
import { queriesFor } from "../support/queries.ts";
import { json } from "../support/server.ts";

afterEach(cleanup);
const later = () => new Promise((resolve) => setTimeout(resolve));

function inScope(use) {
  const scope = effectScope();
  onTestFinished(() => scope.stop());
  return scope.run(use);
}

describe.each([
  ["React", react, (use) => renderHook(use).result.current],
  ["Vue", vue, inScope],
])("TanStack's useMutation in %s", (_name, tanstack, mount) => {
  async function setUp(options, shared = {}) {
    const mutationCache = new tanstack.MutationCache(shared);
    const queryClient = new tanstack.QueryClient({ mutationCache });
    const { queries, requests } = await queriesFor({ queryClient }, json(1));
    const { mutateAsync } = mount(() =>
      tanstack.useMutation({ ...queries.mutationOptions("POST /a"), ...options }, queryClient),
    );
    return { mutateAsync, requests, bodies: () => requests.map(({ body }) => JSON.parse(body)) };
  }

  test("0.1.0: what onMutate adds, changes or removes is sent", async () => {
    const seen = [];
    const { mutateAsync, bodies, requests } = await setUp({
      onMutate(input) {
        Object.assign(input.body, { id: 7, text: "trimmed" });
        delete input.body.draft;
        input.headers.set("x-id", "7");
        seen.push(input);
      },
      onSuccess: (_value, input) => seen.push(input),
    });
    const input = { body: { text: " trimmed ", draft: true }, headers: new Headers() };
    await mutateAsync(input);
    expect([bodies(), requests[0].headers["x-id"]]).toEqual([[{ text: "trimmed", id: 7 }], "7"]);
    expect(seen.map((each) => each === input)).toEqual([true, true]);
  });

  test("0.1.0: what it adds after a wait is sent, as is what the cache's onMutate adds", async () => {
    const { mutateAsync, bodies } = await setUp(
      {
        async onMutate({ body }) {
          await Promise.resolve();
          body.id = 7;
          await later();
          body.tags.push("new");
        },
      },
      { onMutate: ({ body }) => void (body.by = "app") },
    );
    const body = { text: "first", tags: [] };
    const pending = mutateAsync({ body });
    Object.assign(body, { text: "later", extra: true });
    await pending;
    expect(bodies()).toEqual([{ text: "first", tags: ["new"], by: "app", id: 7 }]);
  });

  test("both: a reused object is sent as it was, with what a waiting onMutate added", async () => {
    const waiting = [];
    const { mutateAsync, bodies } = await setUp({
      onMutate({ body }) {
        body.id = waiting.length;
        return new Promise((resolve) => waiting.push(resolve));
      },
    });
    const input = { body: {} };
    const pending = [];
    for (const text of ["a", "b", "c"]) {
      input.body.text = text;
      pending.push(mutateAsync(input));
      await later();
    }
    for (const [index, resume] of waiting.entries()) {
      resume();
      await pending[index];
    }
    expect(bodies()).toEqual(["a", "b", "c"].map((text, id) => ({ text, id })));
  });
});
