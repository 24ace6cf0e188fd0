import { onAbort } from "./on-abort.ts";

/**
 * What an AbortController does, at a fraction of the cost. The real one is made only if `signal` is
 * read, since it is slow to make, and not every runtime allows one at a module's top level.
 */
export class Cancellation<Reason = unknown> {
  /** @internal */
  aborted = false;
  /** @internal */
  declare reason: Reason | undefined;
  readonly #listeners = new Set<() => void>();
  #controller: AbortController | undefined;

  /** Aborts when the time runs out or the caller gives up. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.aborted) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  /** @internal */
  abort(reason: Reason): void {
    if (this.aborted) return;
    this.aborted = true;
    this.reason = reason;
    for (const listener of this.#listeners) listener();
    this.#controller?.abort(reason);
  }

  /** @internal Calls back on an abort, and returns the function that stops listening. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
}

/** A signal, or something of ours that aborts as one does. */
export type Abortable =
  | AbortSignal
  | {
      readonly aborted: boolean;
      readonly reason: unknown;
      subscribe(listener: () => void): () => void;
    };

/** Calls back when `source` aborts, or at once if it has. Returns the way to stop listening. */
export function whenAborted(source: Abortable, listener: () => void): () => void {
  const stopListening =
    "subscribe" in source ? source.subscribe(listener) : onAbort(source, listener);
  if (source.aborted) listener();
  return stopListening;
}
