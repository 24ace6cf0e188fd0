import type { Awaitable } from "../result/awaitable.ts";
import type { ErrorIn, Outcome, ResultLike, ValueIn } from "../result/result-like.ts";
import {
  fanOut,
  type FanOut,
  type FanOutOptions,
  type Items,
  type StepContext,
} from "./fan-out.ts";
import { runGroup, type AbortedBy } from "./group.ts";

/** An item whose step failed. */
export interface ItemFailure<Item, E> {
  readonly item: Item;
  /** The item's place, from 0. */
  readonly index: number;
  readonly error: E;
}

/** What `settleResults` gives. Both lists are in the items' order. */
export interface Settled<Item, T, E> {
  readonly values: T[];
  readonly failures: ItemFailure<Item, E>[];
  /**
   * Set if the signal ended the run. Each unfinished item is then a failure, but for those that an
   * iterable other than an array had yet to give.
   */
  readonly aborted?: true;
}

/**
 * Runs a step for each item, whatever becomes of the others, and keeps every outcome.
 *
 * @example
 * const { values, failures } = await settleResults(ids, load, { concurrency: 5 });
 */
export function settleResults<
  Item,
  R extends ResultLike,
  Signal extends AbortSignal | undefined = undefined,
>(
  items: Items<Item>,
  step: (item: Item, context: StepContext) => Awaitable<R>,
  options?: FanOutOptions<Signal>,
): Promise<Settled<Item, ValueIn<R>, ErrorIn<R> | AbortedBy<Signal>>>;
export async function settleResults<Item>(
  items: Items<Item>,
  step: FanOut<Item>["step"],
  { concurrency, signal }: FanOutOptions = {},
): Promise<Settled<Item, unknown, unknown>> {
  // By index, with a hole for each failure.
  const values: unknown[] = [];
  const failures: ItemFailure<Item, unknown>[] = [];
  const running = new Map<number, Item>();
  let started = 0;

  function track(item: Item, context: StepContext): unknown {
    running.set(started++, item);
    return step(item, context);
  }
  function onResult({ ok: isOk, value, error }: Outcome, item: Item, index: number): void {
    running.delete(index);
    if (isOk) values[index] = value;
    else failures.push({ item, index, error });
  }

  const run = await runGroup(signal, (group) =>
    fanOut({ items, step: track, concurrency, onResult }, group),
  );
  if (!run.ok) {
    if (Array.isArray(items))
      for (let index = started; index < items.length; index++) running.set(index, items[index]);
    for (const [index, item] of running) failures.push({ item, index, error: run.error });
  }
  return {
    values: values.filter(() => true),
    failures: failures.sort((first, second) => first.index - second.index),
    ...(!run.ok && { aborted: true }),
  };
}
