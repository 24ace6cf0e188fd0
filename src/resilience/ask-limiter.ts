import type { OutgoingRequest } from "../client/send/middleware.ts";
import { redactUrl } from "../errors/redact-url.ts";
import { onAbort } from "../pipeline/timeout/on-abort.ts";
import { messageOf } from "../result/to-error.ts";
import { refusal } from "./refusal.ts";

/** The part of a limiter of rate-limiter-flexible that `rateLimit` uses. */
export interface Limiter {
  /** Takes one point. With none left, it rejects with an object that has `msBeforeNext`. */
  consume(key: string): PromiseLike<unknown>;
}

/** Takes a point and gives 0, or gives the time until there may be one. */
export async function askLimiter(
  limiter: Limiter,
  key: string,
  request: OutgoingRequest,
): Promise<number> {
  const { signal } = request;
  if (signal.aborted) throw signal.reason;
  let stopListening: (() => void) | undefined;
  try {
    // A store that is frozen never answers.
    await new Promise((resolve, reject) => {
      stopListening = onAbort(signal, () => reject(signal.reason));
      limiter.consume(key).then(resolve, reject);
    });
    return 0;
  } catch (thrown) {
    if (signal.aborted) throw signal.reason;
    const { msBeforeNext } = Object(thrown);
    // A quota that is never renewed gives -1.
    if (Number.isFinite(msBeforeNext))
      return msBeforeNext < 0 ? Infinity : Math.max(1, msBeforeNext);
    const reason = `not sent, as the rate limiter failed: ${redactUrl(messageOf(thrown))}`;
    throw refusal("RATE_LIMITED", reason, request);
  } finally {
    stopListening?.();
  }
}
