import * as neverthrow from "neverthrow";
import {
  allResults,
  chainResult,
  err,
  getJson,
  getText,
  mapResults,
  ok,
  pollResult,
  runResults,
  settleResults,
  type AbortError,
  type ChainResult,
  type FetchError,
  type HttpError,
  type Result,
  type Take,
  type TimeoutError,
} from "surefetch";
import { createApi, typed } from "surefetch/api";
import { expectTypeOf, test } from "vitest";

type User = { id: number };
type ErrorOf<R> = R extends { ok: false; error: infer E } ? E : never;
declare const errorOf: <R>(result: R) => ErrorOf<R>;
declare const own: Result<number, "own">;
declare const foreign: neverthrow.ResultAsync<boolean, "foreign">;
declare const signal: AbortSignal;
const load = () => getJson<User>("/");
const api = createApi({
  "GET /user": {
    responses: { 200: typed<User>(), 404: typed<{ missing: string }>(), 409: typed<1>() },
  },
});

test("allResults types a record, and a function's list or record", async () => {
  expectTypeOf(allResults({ a: own })).toEqualTypeOf<Result<{ a: number }, "own">>();
  expectTypeOf(allResults({ a: own, b: foreign })).toEqualTypeOf<
    Promise<Result<{ a: number; b: boolean }, "own" | "foreign">>
  >();
  const [page, error] = await allResults((signal) => ({
    user: getJson<User>("/", { signal }),
    text: getText("/"),
  }));
  if (error) expectTypeOf(error).toEqualTypeOf<FetchError>();
  else expectTypeOf(page).toEqualTypeOf<{ user: User; text: string }>();
  expectTypeOf(await allResults(() => [own, foreign], { signal })).toEqualTypeOf<
    Result<[number, boolean], "own" | "foreign" | AbortError>
  >();
  const byName: Record<string, ReturnType<typeof load>> = {};
  expectTypeOf((await allResults(byName)).toValueOrThrow()).toEqualTypeOf<Record<string, User>>();
  // @ts-expect-error
  allResults({ a: 1 });
  // @ts-expect-error
  void allResults(async () => [own]);
});

test("mapResults and settleResults type their items, values and errors", async () => {
  expectTypeOf(await mapResults(new Set("a"), () => foreign)).toEqualTypeOf<
    Result<boolean[], "foreign">
  >();
  expectTypeOf(
    await mapResults([1], (id) => (id ? ok(id) : err("none" as const)), { signal }),
  ).toEqualTypeOf<Result<number[], "none" | AbortError>>();
  const { values, failures } = await settleResults(["a"], load, { concurrency: 5 });
  expectTypeOf(values).toEqualTypeOf<User[]>();
  expectTypeOf(failures[0]!.item).toEqualTypeOf<string>();
  expectTypeOf(failures[0]!.error).toEqualTypeOf<FetchError>();
  // @ts-expect-error
  void mapResults([1], async (id) => id);
});

test("recover takes what it handles out of the error's type", async () => {
  const result = await chainResult(load()).recover({
    404: (error) => (expectTypeOf(error).toEqualTypeOf<HttpError>(), ok(null)),
    TimeoutError: async (error) => err(error.timeout),
  });
  expectTypeOf(result.toValueOrThrow()).toEqualTypeOf<User | null>();
  expectTypeOf(errorOf(result)).toEqualTypeOf<Exclude<FetchError, TimeoutError> | number>();
  // @ts-expect-error
  chainResult(load()).recover({ 404: () => ok(null), TimeOutError: () => ok(null) });
  const widened = chainResult(load()).tryMap(String);
  // @ts-expect-error
  widened.recover({ 404: () => ok(null), TimeOutError: () => ok(null) });
  // @ts-expect-error
  chainResult(load()).recover({ 4040: () => ok(null) });
  // @ts-expect-error
  chainResult(load()).recover({ TimeOutError: () => ok(null) });
  // @ts-expect-error
  chainResult(load()).recover({ 404: () => null });
});

test("recover types a declared status's data, and takes that status out", async () => {
  const result = await chainResult(api.get("/user")).recover({
    404: ({ data }) => ok(data?.missing),
  });
  expectTypeOf(result.toValueOrThrow()).toEqualTypeOf<User | string | undefined>();
  if (result.error?.name !== "HttpError") return;
  if (result.error.status === 409) expectTypeOf(result.error.data).toEqualTypeOf<1 | undefined>();
  // @ts-expect-error
  void (result.error.status === 404);
});

test("recover takes the names of the app's own errors", async () => {
  const failure = err({ name: "Sold" as const, left: 0 });
  expectTypeOf(await chainResult(failure).recover({ Sold: ({ left }) => ok(left) })).toEqualTypeOf<
    Result<number, never>
  >();
  const plain = await chainResult(err(new Error())).recover({
    SyntaxError: ({ message }) => ok(message),
  });
  expectTypeOf(plain).toEqualTypeOf<Result<string, Error>>();
});

test("runResults infers the union of its steps' errors", async () => {
  async function* inner(take: Take) {
    return yield* take(foreign);
  }
  const result = await runResults(async function* (take) {
    const user = yield* take(load());
    yield* take(err(new Error()) as Result<1, Error>);
    return { user, flag: yield* inner(take) };
  });
  expectTypeOf(result.toValueOrThrow()).toEqualTypeOf<{ user: User; flag: boolean }>();
  expectTypeOf<Extract<ErrorOf<typeof result>, HttpError | string>>().toEqualTypeOf<
    HttpError | "foreign"
  >();
  const returned = await runResults(async function* (take) {
    return (yield* take(own)) ? "text" : err(7);
  });
  expectTypeOf(errorOf(returned)).toEqualTypeOf<"own" | number>();
  // @ts-expect-error
  void runResults(async function* () {
    yield* await load();
  });
});

test("pollResult narrows by a type guard", async () => {
  type Done = { state: "done"; file: string };
  const call = () => getJson<Done | { state: "busy" }>("/");
  const result = await pollResult(call, { until: (job): job is Done => job.state === "done" });
  if (result.ok)
    expectTypeOf([result.value, result.status] as const).toEqualTypeOf<readonly [Done, number]>();
  expectTypeOf(await pollResult(() => own, { until: async (count) => count > 1 })).toEqualTypeOf<
    Result<number, "own" | TimeoutError | AbortError>
  >();
});

test("a chain is a promise of its Result", () =>
  expectTypeOf(chainResult(load()).tap(String)).toExtend<Promise<Result<User, FetchError>>>());

test("a step that leaves the value alone keeps the response's fields", async () => {
  const tapped = (await load()).tap(String).tapErr(String);
  if (tapped.ok) expectTypeOf(tapped.headers).toEqualTypeOf<Headers>();
  const exact = await chainResult(load(), { response: true })
    .tap(String)
    .tapErr(String)
    .mapErr(String);
  if (exact.ok) expectTypeOf(exact.status).toEqualTypeOf<number>();
  const loose = await chainResult(load()).tapErr(String);
  if (loose.ok) expectTypeOf(loose.status).toEqualTypeOf<number | undefined>();
  const mapped = await chainResult(load(), { response: true }).map(String);
  expectTypeOf(mapped).toEqualTypeOf<Result<string, FetchError>>();
});

test("a released program can still put a plain Ok or chain in such a step's place", async () => {
  let chain = chainResult(load()).tapErr(String);
  chain = chain.map((user) => user);
  const stated: ChainResult<User, FetchError> = chain;
  const service = async () => (await load()).mapErr(String);
  const double: typeof service = async () => ok({ id: 1 });
  let result = await stated;
  result = ok({ id: 1 });
  expectTypeOf([result.value, (await double()).toValueOrThrow()]).toEqualTypeOf<User[]>();
});
