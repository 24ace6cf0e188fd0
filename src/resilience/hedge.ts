import type { RetryBudget } from "../client/options.ts";
import { isRefusal } from "../client/retry/with-retry-rules.ts";
import type { Middleware, OutgoingRequest, Send } from "../client/send/middleware.ts";
import { bodyOf, discard } from "../client/send/reply.ts";
import { signalOf } from "../hosts/react-native.ts";
import { SAFE_METHODS } from "../pipeline/retry/next-delay.ts";
import { Cancellation, whenAborted, type Abortable } from "../pipeline/timeout/cancellation.ts";
import { setTimer } from "../pipeline/timeout/timers.ts";
import { checkSetting, NOT_NEGATIVE } from "./check-setting.ts";
import { isConnectionFailure, isTroubleStatus } from "./is-trouble.ts";

/** The options of `hedge`. */
export interface HedgeOptions {
  /** Milliseconds to wait for a reply's headers before the second copy is sent. */
  after: number;
  /** Bounds the second copies, each of which counts as a retry. Make it with `retryBudget`. */
  budget?: RetryBudget | undefined;
}

/** How one copy ended. */
type Outcome = { readonly copy: Cancellation } & (
  | { readonly reply: Response }
  | { readonly reply?: undefined; readonly thrown: unknown }
);

/** Whether there is no use in waiting for the other copy. A callback's throw is not to be hidden. */
const isFinal = (outcome: Outcome): boolean =>
  outcome.reply
    ? !isTroubleStatus(outcome.reply.status)
    : !isConnectionFailure(outcome.thrown) && !isRefusal(outcome.thrown);

/** Of two failures, a reply says the most, and a refusal the least. */
const worthOf = (outcome: Outcome): number =>
  outcome.reply ? 2 : isRefusal(outcome.thrown) ? 0 : 1;

function drop(loser: Outcome | undefined): void {
  if (loser?.reply) discard(bodyOf(loser.reply));
}

function race(
  next: Send,
  request: OutgoingRequest,
  signal: Abortable,
  { after, budget }: HedgeOptions,
): Promise<Response> {
  budget?.countCall(request.url);
  const copies: Cancellation[] = [];
  let held: Outcome | undefined;
  let isOver = false;

  return new Promise((resolve, reject) => {
    function finish(outcome: Outcome, loser: Outcome | undefined): void {
      isOver = true;
      clearTimeout(timer);
      drop(loser);
      for (const copy of copies) {
        if (copy !== outcome.copy) copy.abort(new Error("the other copy of the request has won"));
      }
      if (outcome.reply) resolve(outcome.reply);
      else reject(outcome.thrown);
    }

    function hear(outcome: Outcome): void {
      if (isOver) drop(outcome);
      // A failure before the second copy is sent is for `retry` to deal with, after its backoff.
      else if (copies.length === 1 || isFinal(outcome)) finish(outcome, held);
      else if (!held) held = outcome;
      else if (worthOf(outcome) > worthOf(held)) finish(outcome, held);
      else finish(held, outcome);
    }

    async function sendCopy(): Promise<Outcome> {
      const copy = new Cancellation();
      copies.push(copy);
      try {
        // Later middleware may change what it is given.
        const own = { headers: new Headers(request.headers), signal: signalOf(copy) };
        return { copy, reply: await next(Object.assign({}, request, own)) };
      } catch (thrown) {
        return { copy, thrown };
      }
    }

    const timer = setTimer(() => {
      try {
        if (!budget || budget.takeRetry(request.url)) void sendCopy().then(hear);
      } catch (thrown) {
        // The budget may be the user's own, and a throw in a timer would end the process.
        finish({ copy: new Cancellation(), thrown }, undefined);
      }
    }, after);
    // It is never taken off, as the winner's body must stay abortable. It goes with the try's signal.
    whenAborted(signal, () => {
      clearTimeout(timer);
      for (const copy of copies) copy.abort(signal.reason);
    });
    void sendCopy().then(hear);
  });
}

/**
 * Sends a second copy of a slow GET, HEAD or OPTIONS, and takes the first good reply.
 *
 * After a network failure, a refusal, 408, 429 or 5xx, the other copy is waited for. If both fail,
 * a status is reported before a network failure, and a refusal last. A failure before `after` is
 * left to `retry`. The copies are one try, with one `attemptTimeout` and one run of the hooks. A
 * write is not hedged even with an idempotency key, since servers refuse a key that is in use.
 */
export function hedge(options: HedgeOptions): Middleware {
  const after = checkSetting("hedge", "after", options?.after, NOT_NEGATIVE);
  const { budget } = options;
  if (budget != null && typeof budget.takeRetry !== "function") {
    throw new TypeError("hedge's budget must be one that retryBudget made");
  }
  return (next) => (request) => {
    if (!SAFE_METHODS.includes(request.method) || request.body != null) return next(request);
    const { signal } = request;
    return signal.aborted ? next(request) : race(next, request, signal, { after, budget });
  };
}
