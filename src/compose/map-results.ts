import type { Awaitable } from "../result/awaitable.ts";
import type { ErrorIn, Outcome, ResultLike, ValueIn } from "../result/result-like.ts";
import type { Result } from "../result/result.ts";
import {
  fanOut,
  type FanOut,
  type FanOutOptions,
  type Items,
  type StepContext,
} from "./fan-out.ts";
import { runGroup, type AbortedBy } from "./group.ts";

/**
 * Runs a step for each item, and gives the values in the items' order. The first failure starts
 * no more steps, and aborts those under way.
 *
 * @example
 * const [users, err] = await mapResults(ids, (id, { signal }) => getJson(`/users/${id}`, { signal }), {
 *   concurrency: 5,
 * });
 */
export function mapResults<
  Item,
  R extends ResultLike,
  Signal extends AbortSignal | undefined = undefined,
>(
  items: Items<Item>,
  step: (item: Item, context: StepContext) => Awaitable<R>,
  options?: FanOutOptions<Signal>,
): Promise<Result<ValueIn<R>[], ErrorIn<R> | AbortedBy<Signal>>>;
export function mapResults<Item>(
  items: Items<Item>,
  step: FanOut<Item>["step"],
  { concurrency, signal }: FanOutOptions = {},
): Promise<Outcome> {
  const values: unknown[] = [];
  function onResult(result: Outcome, _item: Item, index: number): Outcome | void {
    if (!result.ok) return result;
    values[index] = result.value;
  }
  return runGroup(signal, async (group) =>
    (await fanOut({ items, step, concurrency, onResult }, group)).map(() => values),
  );
}
