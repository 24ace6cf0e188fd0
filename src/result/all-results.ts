import { isPromiseLike, type Awaitable } from "./awaitable.ts";
import { ok, type AnyResult, type ErrorOf, type Result, type ValueOf } from "./result.ts";

type Joined<List extends readonly unknown[]> = Result<
  { -readonly [K in keyof List]: ValueOf<Awaited<List[K]>> },
  ErrorOf<Awaited<List[number]>>
>;

// A list whose length is not known may be empty, and an empty list holds no promise.
type AllResults<List extends readonly unknown[]> = List[number] extends AnyResult
  ? Joined<List>
  : number extends List["length"]
    ? Awaitable<Joined<List>>
    : Promise<Joined<List>>;

const join = (results: readonly AnyResult[]): AnyResult =>
  results.find((result) => !result.ok) ?? ok(results.map((result) => result.ok && result.value));

/**
 * Joins Results into one: all the values, or the first error in the list's order.
 * If the list holds a promise, the answer is a promise.
 */
export function allResults<const List extends readonly Awaitable<AnyResult>[]>(
  results: List,
): AllResults<List> {
  return (
    results.some(isPromiseLike)
      ? Promise.all(results).then(join)
      : join(results as readonly AnyResult[])
  ) as AllResults<List>;
}
