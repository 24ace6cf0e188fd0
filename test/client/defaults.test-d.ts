import { createClient, type Client, type ClientOptions } from "surefetch";
import { createApi } from "surefetch/api";
import { sse } from "surefetch/stream";
import { expectTypeOf, test } from "vitest";

test("the types follow a client's as", async () => {
  const client = createClient({ as: "text" });
  expectTypeOf((await client.request("/")).value).toEqualTypeOf<string | null>();
  expectTypeOf((await client.postJson("/", 1)).value).toEqualTypeOf<string | null>();
  expectTypeOf((await client.extend({ timeout: 1 }).del("/")).value).toEqualTypeOf<string | null>();
  expectTypeOf((await client.extend({ as: "blob" }).del("/")).value).toEqualTypeOf<Blob | null>();
  expectTypeOf((await client.extend({ as: "json" }).del("/")).value).toBeUnknown();
  expectTypeOf((await client.del("/", { as: "blob" })).value).toEqualTypeOf<Blob | null>();
  expectTypeOf((await client.del("/", { as: "json" })).value).toBeUnknown();
  expectTypeOf((await client.getJson("/")).value).toBeUnknown();
  const lazy = createClient(async () => ({ as: "blob" }));
  expectTypeOf((await lazy.request("/")).value).toEqualTypeOf<Blob | null>();
  const forms = createClient({ as: (response) => response.formData() });
  expectTypeOf((await forms.request("/")).value).toEqualTypeOf<FormData | null>();
  void sse("/", { client });
  // @ts-expect-error no such format
  createClient({ as: "txt" });
});

test("a misspelt key does not compile in options, or alone in a defaults function", () => {
  expectTypeOf(createClient(() => ({ baseUrl: "/", timeout: 1 }))).toEqualTypeOf<Client>();
  // @ts-expect-error timout
  createClient({ baseUrl: "/", timout: 1 });
  // @ts-expect-error timout
  createClient(() => ({ timout: 1 }));
  // @ts-expect-error a timeout is no text
  createApi({ "GET /": {} }, async () => ({ baseUrl: "/", timeout: "1" }));
});

test("a sound defaults function keeps its types", async () => {
  const client = createClient(() => ({
    credentials: "include",
    mapError: (error) => error.message,
  }));
  expectTypeOf(client).toEqualTypeOf<Client<unknown, string>>();
  expectTypeOf(createClient<number>(() => ({ timeout: 1 }))).toEqualTypeOf<Client<number>>();
  const wrap = (read: () => Promise<ClientOptions>) => [createClient(read), createApi(read)];
  const wrapAny = <Options extends ClientOptions>(read: () => Options) => createClient(read);
  void [wrap, wrapAny];
});

test("untyped takes any path, and keeps the API's error", async () => {
  const api = createApi({ "GET /": {} }, async () => ({ mapError: (error) => error.message }));
  const result = await api.untyped.get<number>("/other");
  expectTypeOf(result.value).toEqualTypeOf<number | null>();
  expectTypeOf(result.error).toEqualTypeOf<string | null>();
});
