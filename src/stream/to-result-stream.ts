import type { ResultStream } from "./stream-types.ts";

/**
 * Runs a generator that stops when its signal aborts. A bare generator would queue `return()` behind
 * a waiting `next()`, and so keep a silent connection open.
 */
export function toResultStream<Item>(
  produce: (left: AbortSignal) => AsyncGenerator<Item, void>,
): ResultStream<Item> {
  const controller = new AbortController();
  const items = produce(controller.signal);
  const done = { done: true, value: undefined } as const;
  const stream: ResultStream<Item> = {
    [Symbol.asyncIterator]: () => stream,
    async next() {
      const step = await items.next();
      return step.done || controller.signal.aborted ? done : step;
    },
    async return() {
      controller.abort(LEFT);
      await items.return();
      return done;
    },
  };
  return stream;
}

/** The reason of the abort by which a consumer leaves. That is no failure, and nobody is told. */
export const LEFT = "the stream was closed";
