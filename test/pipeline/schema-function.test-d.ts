import { type } from "arktype";
import { createClient, getJson } from "surefetch";
import { createApi } from "surefetch/api";
import * as mini from "surefetch/mini";
import { expectTypeOf, test } from "vitest";

const toId = (value: unknown) => ({ id: Number(value) });

test("a function types the value", async () => {
  expectTypeOf((await getJson("/", { schema: toId })).toValueOrThrow()).toEqualTypeOf<{
    id: number;
  }>();
  const later = await mini.getJson("/", { schema: async (value) => toId(value) });
  expectTypeOf(later.toValueOrThrow()).toEqualTypeOf<{ id: number }>();
  const api = createApi({ "GET /": { response: toId } });
  expectTypeOf((await api.get("/")).toValueOrThrow()).toEqualTypeOf<{ id: number }>();
});

test("a schema that can also be called is typed as a schema", async () => {
  const schema = type({ id: "number" });
  expectTypeOf((await getJson("/", { schema })).toValueOrThrow()).toEqualTypeOf<{ id: number }>();
  const { error } = await createClient({ errorSchema: schema }).getJson("/");
  if (error?.name === "HttpError")
    expectTypeOf(error.data).toEqualTypeOf<{ id: number } | undefined>();
});

test("a function must take any value", () => {
  // @ts-expect-error
  expectTypeOf(getJson).toBeCallableWith("/", { schema: (text: string) => text.length });
});
