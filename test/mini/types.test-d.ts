import * as root from "surefetch";
import {
  defineCall,
  del,
  err,
  getJson,
  getText,
  head,
  ok,
  parseJson,
  parseText,
  pipe,
  postJson,
  send,
  serialize,
  validate,
  withBase,
  withParams,
  withRetry,
  withTimeout,
  type Call,
  type FetchError,
  type FetchResult,
  type ParsedReply,
  type SerializedRequest,
  type Stage,
} from "surefetch/mini";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";

const User = v.object({ id: v.number() });
type User = { id: number };

const whole = defineCall(
  "GET",
  pipe(serialize, withTimeout(withRetry(pipe(send, parseJson, validate)))),
);
const bare = defineCall("GET", pipe(serialize, send, parseText));

test("a schema or a type argument types the value", async () => {
  expectTypeOf(await whole("/", { schema: User })).toEqualTypeOf<FetchResult<User>>();
  expectTypeOf(await whole<User>("/")).toEqualTypeOf<FetchResult<User>>();
  expectTypeOf(await whole("/")).toEqualTypeOf<FetchResult<unknown>>();
  expectTypeOf(await bare("/")).toEqualTypeOf<FetchResult<string>>();
  // @ts-expect-error the schema gives another type
  await whole<string>("/", { schema: User });
});

test("the helpers give what the root's give", async () => {
  expectTypeOf(getJson("/", { schema: User })).toEqualTypeOf(root.getJson("/", { schema: User }));
  expectTypeOf(getText("/")).toEqualTypeOf(root.getText("/"));
  expectTypeOf(head("/")).toEqualTypeOf(root.head("/"));
  expectTypeOf(postJson<User>("/", { a: 1 })).toEqualTypeOf(root.postJson<User>("/", { a: 1 }));
  expectTypeOf(del("/", { body: [1] })).toEqualTypeOf(root.del("/", { body: [1] }));
});

test("a helper takes the options of its stages, and no others", () => {
  const options = { retry: 1, timeout: 1, maxBytes: 1, query: {}, credentials: "omit" } as const;
  expectTypeOf(whole).toBeCallableWith("/", { ...options });
  // @ts-expect-error there is no withRetry
  void bare("/", { retry: 1 });
  // @ts-expect-error there is no withTimeout
  void bare("/", { timeout: 1 });
  // @ts-expect-error there is no validate
  void bare("/", { schema: User });
  // @ts-expect-error a GET has no body
  void whole("/", { body: 1 });
  // @ts-expect-error there is no withParams
  void getJson("/{id}", { params: { id: 1 } });
  // @ts-expect-error only the root takes rules
  void getJson("/", { retry: { limit: 1 } });
});

test("stages in the wrong order do not compile", () => {
  expectTypeOf(pipe(serialize, send)).parameter(0).toBeString();
  // @ts-expect-error send takes a request
  pipe(send, serialize);
  // @ts-expect-error validate takes what a parser gives
  pipe(serialize, send, validate, parseJson);
  // @ts-expect-error a try starts from a request
  withRetry(pipe(serialize, send));
  // @ts-expect-error nothing reads the reply
  defineCall("GET", pipe(serialize, send));
  // @ts-expect-error nothing makes the request
  defineCall("GET", pipe(send, parseJson));
  // @ts-expect-error a stage gives a Result
  pipe(serialize, (request) => request);
  // @ts-expect-error the pipe ends with a Response
  const _stated: Stage<string, number> = pipe(serialize, send);
});

test("an inline stage is typed by its place", async () => {
  const get = defineCall(
    "GET",
    pipe(
      serialize,
      withTimeout(
        withRetry(
          pipe(
            async (request) => {
              expectTypeOf(request).toEqualTypeOf<SerializedRequest>();
              return ok(request);
            },
            send,
            parseText,
            (reply) => ok({ ...reply, value: reply.value.length }),
          ),
        ),
      ),
    ),
  );
  expectTypeOf(await get("/", { retry: 0 })).toEqualTypeOf<FetchResult<number>>();
});

test("a stage brings its own options and errors", async () => {
  class Denied extends Error {
    readonly denied = true;
  }
  const sign = (request: SerializedRequest, { options }: Call<{ secret: string }>) =>
    options.secret ? ok(request) : err(new Denied());
  const post = defineCall("POST", pipe(serialize, withRetry(pipe(sign, send, parseJson))));
  const { error } = await post("/", { a: 1 }, { secret: "s", retry: 0 });
  expectTypeOf(error).toEqualTypeOf<FetchError | Denied | null>();
  // @ts-expect-error the secret is required
  await post("/", { a: 1 });
});

test("a schema types the value only while no later stage replaces it", async () => {
  const toList = (reply: ParsedReply) => ok({ ...reply, value: [reply.value] });
  const get = defineCall("GET", pipe(serialize, send, parseJson, validate, toList));
  expectTypeOf(await get("/", { schema: User })).toEqualTypeOf<FetchResult<unknown[]>>();
});

test("withParams adds its option, and withBase keeps those of its stage", async () => {
  const toRequest = withParams(withBase({ baseUrl: "/v1" }, serialize));
  const get = defineCall("GET", pipe(toRequest, send, parseJson, validate));
  const result = await get("/{id}", { params: { id: 1 }, query: {}, schema: User });
  expectTypeOf(result).toEqualTypeOf<FetchResult<User>>();
});
