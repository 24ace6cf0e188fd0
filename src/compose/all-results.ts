import { tagOf } from "../pipeline/serialize/body-kinds.ts";
import { isPromiseLike, type Awaitable } from "../result/awaitable.ts";
import {
  toResult,
  type ErrorIn,
  type Outcome,
  type PendingResult,
  type ResultLike,
  type ValueIn,
} from "../result/result-like.ts";
import { ok, type Result } from "../result/result.ts";
import { runGroup, untilAborted, type AbortedBy, type GroupOptions } from "./group.ts";

type StepList = readonly PendingResult[];
type StepRecord<Steps> = { readonly [Key in keyof Steps]: PendingResult };

// A function has no fields of its own, and so would pass for a record.
type NoFunction = object & { readonly apply?: PendingResult };

type StepIn<Steps> = Steps extends readonly unknown[] ? Steps[number] : Steps[keyof Steps];

type Joined<Steps, OwnError = never> = Result<
  { -readonly [Key in keyof Steps]: ValueIn<Awaited<Steps[Key]>> },
  ErrorIn<Awaited<StepIn<Steps>>> | OwnError
>;

// A list whose length is not known may be empty, and an empty list holds no promise.
type JoinedList<List extends readonly unknown[]> = List[number] extends ResultLike
  ? Joined<List>
  : number extends List["length"]
    ? Awaitable<Joined<List>>
    : Promise<Joined<List>>;

type JoinedRecord<Steps> =
  StepIn<Steps> extends ResultLike
    ? Joined<Steps>
    : {} extends Steps
      ? Awaitable<Joined<Steps>>
      : Promise<Joined<Steps>>;

function listOf(steps: object): readonly unknown[] {
  if (Array.isArray(steps)) return steps;
  // A Map or a promise has no fields, and would pass for a record of no steps.
  if (tagOf(steps) === "Object") return Object.values(steps);
  throw new TypeError(`allResults takes a list or a record of Results, not a ${tagOf(steps)}`);
}

/** The first failure, or all the values in the shape of `steps`. */
function join(steps: object, settled: readonly unknown[]): Outcome {
  const results = settled.map(toResult);
  const failure = results.find((result) => !result.ok);
  if (failure) return failure;
  const values = results.map((result) => result.value);
  if (Array.isArray(steps)) return ok(values);
  return ok(Object.fromEntries(Object.keys(steps).map((key, index) => [key, values[index]])));
}

const untilFirstFailure = (steps: object): Promise<Outcome> =>
  new Promise((resolve, reject) => {
    const watched = listOf(steps).map(async (step) => toResult(await step));
    for (const step of watched) step.then((result) => result.ok || resolve(result), reject);
    Promise.all(watched).then((results) => resolve(join(steps, results)), reject);
  });

/**
 * Runs calls together. The first failure ends the wait, and aborts the signal that the rest were given.
 *
 * @example
 * const [page, err] = await allResults((signal) => ({
 *   user: getJson(userUrl, { signal }),
 *   posts: getJson(postsUrl, { signal }),
 * }));
 */
export function allResults<
  const Steps extends StepRecord<Steps>,
  Signal extends AbortSignal | undefined = undefined,
>(
  start: (signal: AbortSignal) => Steps,
  options?: GroupOptions<Signal>,
): Promise<Joined<Steps, AbortedBy<Signal>>>;
/**
 * Joins Results into one: all the values, or the first error in the list's order.
 * If the list holds a promise, the answer is a promise.
 */
export function allResults<const List extends StepList>(results: List): JoinedList<List>;
/** The same for a record, whose values keep their names. */
export function allResults<const Steps extends NoFunction & StepRecord<Steps>>(
  results: Steps,
): JoinedRecord<Steps>;
export function allResults(
  steps: object | ((signal: AbortSignal) => object),
  options?: GroupOptions,
): Awaitable<Outcome> {
  if (typeof steps === "function") {
    return runGroup(options?.signal, (group) =>
      untilAborted(untilFirstFailure(steps(group.signal)), group),
    );
  }
  const list = listOf(steps);
  return list.some(isPromiseLike)
    ? Promise.all(list).then((settled) => join(steps, settled))
    : join(steps, list);
}
