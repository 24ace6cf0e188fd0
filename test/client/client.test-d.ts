import { type } from "arktype";
import {
  createClient,
  del,
  findError,
  getBlob,
  getJson,
  getText,
  head,
  HttpError,
  matchError,
  NetworkError,
  postJson,
  request,
  type FetchError,
  type RequestOptions,
  type Result,
  type TimeoutError,
} from "surefetch";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

type User = { name: string };
const User = v.object({ name: v.string() });
declare function valueOf<T, E>(pending: Promise<Result<T, E>>): T;
declare const error: FetchError;

test("destructuring narrows", async () => {
  const [user, err] = await getJson<User>("/");
  // @ts-expect-error not before the check
  void user.name;
  if (err) return expectTypeOf(user).toBeNull();
  expectTypeOf(user).toEqualTypeOf<User>();
});

test("so do ok and toTuple", async () => {
  const result = await getJson<User>("/");
  // @ts-expect-error not before the check
  void result.value.name;
  // @ts-expect-error only an Ok has a status
  void result.status;
  if (result.ok)
    expectTypeOf([result.value, result.status] as const).toEqualTypeOf<readonly [User, number]>();
  else expectTypeOf(result.error).toEqualTypeOf<FetchError>();
  const [user, err] = result.toTuple();
  // @ts-expect-error not before the check
  void user.name;
  if (!err) expectTypeOf(user).toEqualTypeOf<User>();
});

test("errors narrow by name and by instanceof", () => {
  // @ts-expect-error not before the check
  void error.status;
  if (error.name === "HttpError") expectTypeOf(error).toEqualTypeOf<HttpError>();
  if (error.name === "TimeoutError") expectTypeOf(error).toEqualTypeOf<TimeoutError>();
  if (error instanceof HttpError) expectTypeOf(error.data).toBeUnknown();
  if (error instanceof NetworkError)
    expectTypeOf(error.name).toEqualTypeOf<"NetworkError" | "TimeoutError">();
  expectTypeOf(findError(error, "HttpError")).toEqualTypeOf<HttpError | undefined>();
});

test("matchError is exhaustive without _", () => {
  expectTypeOf(
    matchError(error, { HttpError: (e) => e.status, _: (e) => e.message }),
  ).toEqualTypeOf<number | string>();
  const one = () => 1;
  const most = {
    HttpError: one,
    NetworkError: one,
    TimeoutError: one,
    AbortError: one,
    ParseError: one,
    ValidationError: one,
    RequestError: one,
    SizeError: one,
  };
  expectTypeOf(
    matchError(error, { ...most, CallbackError: (e) => e.attempts }),
  ).toEqualTypeOf<number>();
  // @ts-expect-error CallbackError is missing
  matchError(error, most);
  // @ts-expect-error a misspelt name
  matchError(error, { HTTPError: one, _: one });
});

test("a schema's output is the value's type", async () => {
  expectTypeOf(valueOf(getJson("/", { schema: User }))).toEqualTypeOf<User>();
  expectTypeOf(
    valueOf(getJson("/", { schema: z.string().transform(Number) })),
  ).toEqualTypeOf<number>();
  expectTypeOf(
    valueOf(postJson("/", 1, { schema: type({ name: "string" }) })),
  ).toEqualTypeOf<User>();
  expectTypeOf(
    valueOf(del("/", { schema: { parse: async () => new Date() } })),
  ).toEqualTypeOf<Date>();
  expectTypeOf((await getJson("/")).value).toBeUnknown();
  // @ts-expect-error the schema contradicts the type argument
  void getJson<number>("/", { schema: User });
});

test("the format is the value's type", async () => {
  expectTypeOf((await getText("/")).value).toEqualTypeOf<string | null>();
  expectTypeOf((await getBlob("/")).value).toEqualTypeOf<Blob | null>();
  expectTypeOf((await head("/")).value).toEqualTypeOf<Headers | null>();
  expectTypeOf((await request("/", { as: "response" })).value).toEqualTypeOf<Response | null>();
  expectTypeOf((await postJson("/", 1, { as: "bytes" })).value).toEqualTypeOf<Uint8Array | null>();
  expectTypeOf(
    (await request("/", { as: (response) => response.formData() })).value,
  ).toEqualTypeOf<FormData | null>();
  // @ts-expect-error getJson reads JSON
  void getJson("/", { as: "text" });
  // @ts-expect-error text is not a number
  void ((await getText("/")) satisfies Result<number>);
  // @ts-expect-error nor is a blob
  void ((await request("/", { as: "blob" })) satisfies Result<number>);
  // @ts-expect-error a misspelt option
  void getJson("/", { timout: 1 });
});

test("a generic wrapper compiles", () => {
  const get = <T>(url: string, options?: RequestOptions<T>): Promise<Result<T, FetchError>> =>
    getJson<T>(url, options);
  void (getJson("/") satisfies Promise<Result<User, FetchError>>);
  expectTypeOf(
    valueOf(get("/", { schema: User, dispatcher: {}, signal: undefined })),
  ).toEqualTypeOf<User>();
});

test("errorSchema and mapError set the error's type", async () => {
  expectTypeOf(
    (await getJson("/", { errorSchema: User })).error,
  ).toEqualTypeOf<FetchError<User> | null>();
  const client = createClient({ errorSchema: User });
  expectTypeOf((await client.getJson<number>("/")).error).toEqualTypeOf<FetchError<User> | null>();
  const mapped = client.extend({
    mapError: (e) => ({ name: e.name === "HttpError" ? (e.data?.name ?? "") : "" }),
  });
  expectTypeOf((await mapped.extend({ timeout: 1 }).del("/")).error).toEqualTypeOf<User | null>();
  const lazy = createClient(async () => ({ mapError: () => new Date() }));
  expectTypeOf((await lazy.getText("/")).error).toEqualTypeOf<Date | null>();
});
