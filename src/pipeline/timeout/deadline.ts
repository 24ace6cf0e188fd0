import type { CallInfo } from "../../errors/call-error.ts";
import { AbortError, CallbackError, TimeoutError } from "../../errors/errors.ts";
import { settle, type Awaitable } from "../../result/awaitable.ts";
import { err } from "../../result/result.ts";
import type { StageResult } from "../stage-result.ts";
import { Cancellation, whenAborted, type Abortable } from "./cancellation.ts";
import { setTimer } from "./timers.ts";

type Ending = AbortError | TimeoutError;

/**
 * The end of a call, or of a part of one: the first of its time limit and the signals that it
 * follows. The clock starts when it is made.
 */
export class Deadline extends Cancellation<Ending> {
  /** @internal How far the call has come, for the error that ends it. */
  declare call: CallInfo;
  /** @internal Whether middleware has let a request through to the transport. */
  declare hasSent?: true;
  /** @internal Whatever it follows. */
  readonly sources: Abortable[] = [];
  readonly #subscriptions: (() => void)[] = [];
  readonly #start = performance.now();
  #timeout = Infinity;
  #makeError: (() => Ending) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** @internal */
  constructor(call: CallInfo) {
    super();
    this.call = call;
  }

  /** Milliseconds until the time limit. */
  timeLeft(): number {
    return this.#timeout - (performance.now() - this.#start);
  }

  /** @internal Sets the time limit, in place of any earlier one. */
  limit(timeout: number, scope: "total" | "attempt" = "total"): this {
    if (timeout !== this.#timeout) {
      clearTimeout(this.#timer);
      this.#timeout = timeout;
      const timeOut = (): void => this.#end(() => new TimeoutError(timeout, scope, this.call));
      this.#timer = setTimer(timeOut, Math.max(0, this.timeLeft()));
    }
    return this;
  }

  /** @internal Ends when `source` aborts. A part of a call ends with the error of the whole. */
  follow(source: Abortable | null | undefined): this {
    if (source) {
      const makeError = (): Ending =>
        source instanceof Deadline ? source.reason! : new AbortError(source.reason, this.call);
      this.#subscriptions.push(whenAborted(source, () => this.#end(makeError)));
      this.sources.push(source);
    }
    return this;
  }

  /** @internal Settles with `work` or the deadline, so no callback can hold a call past its end. */
  race<T>(work: () => Awaitable<StageResult<T>>): Promise<StageResult<T>> {
    return new Promise((resolve) => {
      // V8 follows a bare `resolve` to whoever awaits, and so names the caller in a stack trace.
      settle(work, resolve, (thrown) => resolve(err(new CallbackError(thrown, this.call))));
      // A new error, since fetch overwrites the stack of the one that its signal has.
      const giveUp = (): void => resolve(err(this.#makeError!()));
      this.#subscriptions.push(whenAborted(this, giveUp));
    });
  }

  /** @internal Leaves no timer or listener behind. */
  close(): void {
    clearTimeout(this.#timer);
    for (const stopListening of this.#subscriptions.splice(0)) stopListening();
  }

  #end(makeError: () => Ending): void {
    this.#makeError ??= makeError;
    this.abort(makeError());
  }
}

/** Runs `work` under a deadline of its own, which is closed when either ends. */
export async function within<T>(
  deadline: Deadline,
  work: () => Awaitable<StageResult<T>>,
): Promise<StageResult<T>> {
  const result = deadline.reason ? err(deadline.reason) : await deadline.race(work);
  deadline.close();
  return result;
}
