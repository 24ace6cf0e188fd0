import { type } from "arktype";
import type { FetchError, Result } from "surefetch";
import {
  createApi,
  defineEndpoints,
  typed,
  type InferError,
  type InferInput,
  type InferOutput,
} from "surefetch/api";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

declare function valueOf<T, E>(pending: Promise<Result<T, E>>): T;

const endpoints = defineEndpoints({
  "GET /users": { query: v.object({ page: v.optional(v.number()) }), response: typed<string[]>() },
  "GET /users/{id}": {
    responses: { 200: typed<"A">(), 201: typed<"B">(), 404: typed<"C">(), default: typed<"D">() },
  },
  "DELETE /teams/:team/users/:id.json": {},
  "POST /valibot": {
    body: v.object({ n: v.pipe(v.string(), v.transform(Number)) }),
    response: v.number(),
  },
  "POST /zod": {
    body: z.object({ n: z.string().transform(Number) }),
    response: z.string().transform(Number),
  },
  "POST /arktype": { body: type({ n: "string.numeric.parse" }), response: type("number") },
  "GET /files/{id}": { params: v.object({ id: v.string() }), as: "blob" },
  "GET /private": {
    headers: v.object({ "x-key": v.string() }),
    responses: { "2XX": typed<1>(), "4XX": typed<4>() },
  },
});
const api = createApi(endpoints, { baseUrl: "/" });

test("the input is required only when something in it is", () => {
  expectTypeOf(valueOf(api.get("/users"))).toEqualTypeOf<string[]>();
  expectTypeOf(valueOf(api.call("GET /users", { query: { page: 1 }, timeout: 5 }))).toEqualTypeOf<
    string[]
  >();
  void api.delete("/teams/:team/users/:id.json", { params: { team: "a", id: 1 } });
  void api.get("/private", { headers: { "x-key": "k", other: "1" } });
  // @ts-expect-error no input
  void api.get("/users/{id}");
  // @ts-expect-error no header
  void api.get("/private", {});
});

test("mistakes do not compile", () => {
  expectTypeOf(api).not.toHaveProperty("getJson");
  // @ts-expect-error an unknown path
  void api.get("/nope");
  // @ts-expect-error a wrong method
  void api.post("/users");
  // @ts-expect-error an unknown key
  void api.call("PUT /users");
  // @ts-expect-error a missing parameter
  void api.delete("/teams/:team/users/:id.json", { params: { id: 1 } });
  // @ts-expect-error a misspelt field
  void api.get("/users", { query: { pgae: 1 } });
  // @ts-expect-error a misspelt option
  void api.get("/users", { timeuot: 1 });
  // @ts-expect-error a parameter of the wrong type
  void api.get("/files/{id}", { params: { id: 1 } });
  // @ts-expect-error a GET has no body
  void api.get("/users", { body: 1 });
  // @ts-expect-error a key with no method
  defineEndpoints({ "/users": {} });
  // @ts-expect-error a misspelt field, with no defineEndpoints
  createApi({ "GET /users": { query: typed(), respones: typed() } }, {});
  // @ts-expect-error a misspelt field of an endpoint
  defineEndpoints({ "GET /users": { query: typed(), respones: typed() } });
});

test("the caller gives a schema's input, and gets its output", () => {
  expectTypeOf(valueOf(api.post("/valibot", { body: { n: "1" } }))).toEqualTypeOf<number>();
  expectTypeOf(valueOf(api.post("/zod", { body: { n: "1" } }))).toEqualTypeOf<number>();
  expectTypeOf(valueOf(api.post("/arktype", { body: { n: "1" } }))).toEqualTypeOf<number>();
  expectTypeOf(valueOf(api.get("/files/{id}", { params: { id: "a" } }))).toEqualTypeOf<Blob>();
  // @ts-expect-error the output
  void api.post("/valibot", { body: { n: 1 } });
  // @ts-expect-error the output
  void api.post("/zod", { body: { n: 1 } });
  // @ts-expect-error the output
  void api.post("/arktype", { body: { n: 1 } });
});

test("statuses narrow", async () => {
  const result = await api.get("/users/{id}", { params: { id: 7 } });
  if (result.ok) {
    if (result.status === 201) expectTypeOf(result.value).toEqualTypeOf<"B">();
    else expectTypeOf(result.value).toEqualTypeOf<"A">();
  }
  const [value, err] = result;
  if (!err) expectTypeOf(value).toEqualTypeOf<"A" | "B">();
  else if (err.name === "HttpError") {
    if (err.status === 404) expectTypeOf(err.data).toEqualTypeOf<"C" | undefined>();
    else expectTypeOf(err.data).toEqualTypeOf<"D" | undefined>();
  }
  const { error } = await api.get("/private", { headers: { "x-key": "k" } });
  if (error?.name === "HttpError" && error.status === 403)
    expectTypeOf(error.data).toEqualTypeOf<4 | undefined>();
});

test("an endpoint's types can be named", () => {
  expectTypeOf<InferInput<typeof endpoints, "POST /zod">["body"]>().toEqualTypeOf<{ n: string }>();
  expectTypeOf<InferOutput<typeof api, "GET /users/{id}">>().toEqualTypeOf<"A" | "B">();
  expectTypeOf<InferError<typeof endpoints, "GET /users/{id}">>().toExtend<FetchError<"C" | "D">>();
  const mapped = api.extend({ mapError: (error) => error.message });
  expectTypeOf<InferError<typeof mapped, "GET /users">>().toEqualTypeOf<string>();
});

test("url takes a path or a key, and needs no body", () => {
  expectTypeOf(valueOf(api.url("/files/{id}", { params: { id: "a" } }))).toEqualTypeOf<string>();
  void api.url("POST /zod");
  // @ts-expect-error no parameter
  void api.url("/files/{id}");
});

test("with no endpoints, a type argument or a schema gives the type", async () => {
  const loose = createApi({ baseUrl: "/" });
  expectTypeOf(valueOf(loose.get<number[]>("/any"))).toEqualTypeOf<number[]>();
  expectTypeOf(
    valueOf(loose.post("/any", { body: 1, schema: v.string() })),
  ).toEqualTypeOf<string>();
  const result = await createApi().get("/any");
  if (result.ok) expectTypeOf(result.value).toBeUnknown();
  expectTypeOf(valueOf(createApi({}, { baseUrl: "/" }).get<1>("/any"))).toEqualTypeOf<1>();
});
