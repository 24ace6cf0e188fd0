import { Cancellation, whenAborted } from "../pipeline/timeout/cancellation.ts";
import { settle, whenReady, type Awaitable } from "../result/awaitable.ts";
import { toResult, type Outcome } from "../result/result-like.ts";
import { err, ok } from "../result/result.ts";
import type { Group, GroupOptions } from "./group.ts";

/** What a step is told beside its item. */
export interface StepContext {
  /** Aborted when the step's outcome is no longer wanted. Pass it to the call. */
  readonly signal: AbortSignal;
  /** The item's place, from 0. */
  readonly index: number;
}

/** The options of `mapResults` and `settleResults`. */
export interface FanOutOptions<Signal = AbortSignal | undefined> extends GroupOptions<Signal> {
  /** How many steps may be under way at once. Default: no limit. */
  concurrency?: number | undefined;
}

export type Items<Item> = Iterable<Item> | AsyncIterable<Item>;

/** The steps of one run, and what hears of them. */
export interface FanOut<Item> {
  readonly items: Items<Item>;
  readonly step: (item: Item, context: StepContext) => unknown;
  readonly concurrency: number | undefined;
  /** Hears of each outcome. A failure that it returns ends the run. */
  readonly onResult: (result: Outcome, item: Item, index: number) => Outcome | void;
}

/**
 * Runs a step for each item, and takes an item only when there is room for it. It resolves to an
 * Ok when all have ended, or at once to the failure or the abort that ends the run.
 */
export function fanOut<Item>(
  { items, step, concurrency = Infinity, onResult }: FanOut<Item>,
  group: Group,
): Promise<Outcome> {
  if (!(concurrency >= 1))
    throw new TypeError("invalid concurrency: it must be a number, 1 or more");
  return new Promise((resolve, reject) => {
    // A signal for each place, and not one for all, since Node warns past ten listeners on one.
    const places: Group[] = [];
    const free: Group[] = [];
    let started = 0;
    let isOver = false;
    let wake: (() => void) | undefined;

    const running = (): number => places.length - free.length;
    const isFull = (): boolean => !isOver && running() + 1 > concurrency;
    const stepEnd = (): Promise<void> => new Promise((resume) => (wake = resume));

    function end<T>(settleWith: (outcome: T) => void, outcome: T): void {
      isOver = true;
      wake?.();
      settleWith(outcome);
    }

    function start(item: Item): void {
      const index = started++;
      const place = free.pop() ?? places[places.push(new Cancellation()) - 1]!;
      const context = {
        index,
        get signal() {
          return place.signal;
        },
      };
      const finish = (result: Outcome): void => {
        const failure = isOver ? undefined : onResult(result, item, index);
        free.push(place);
        if (failure) end(resolve, failure);
        else wake?.();
      };
      const run = (): Awaitable<Outcome> => whenReady(step(item, context), toResult);
      void settle(run, finish, (thrown) => end(reject, thrown));
    }

    async function startAll(): Promise<void> {
      // Not `for await` for both, which would wait for an item that is a promise.
      if (Symbol.asyncIterator in Object(items)) {
        for await (const item of items) {
          if (!isOver) start(item);
          if (isFull()) await stepEnd();
          if (isOver) break;
        }
      } else {
        for (const item of items as Iterable<Item>) {
          start(item);
          if (isFull()) await stepEnd();
          if (isOver) break;
        }
      }
      // oxlint-disable-next-line no-unmodified-loop-condition -- the steps change it
      while (running() && !isOver) await stepEnd();
    }

    whenAborted(group, () => {
      end(resolve, err(group.reason));
      for (const place of places) place.abort(group.reason!);
    });
    startAll().then(
      () => resolve(ok(undefined)),
      (thrown) => end(reject, thrown),
    );
  });
}
