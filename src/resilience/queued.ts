import { DEADLINE, type TimedRequest } from "../client/send/middleware.ts";
import { abortableOf } from "../http/request-signal.ts";
import type { Call } from "../pipeline/stage.ts";
import type { Deadline } from "../pipeline/timeout/deadline.ts";

/** A field of the request, so that it reaches the copies that later middleware makes. */
const WAITED: unique symbol = /* @__PURE__ */ Symbol.for("surefetch.waited");

type QueuedRequest = TimedRequest & { [WAITED]?: number };

/** The milliseconds that a try has spent in queues. */
export const timeQueued = (request: QueuedRequest): number => request[WAITED] ?? 0;

/** The deadlines that can end a try, if nothing of its call has been sent. Otherwise none. */
function deadlinesIfUnsent({ [DEADLINE]: own }: TimedRequest): Deadline[] {
  if (!own || own.hasSent || own.call.unsent) return [];
  const { previousError } = own.call as Call;
  if (previousError && !previousError.unsent) return [];
  // With `attemptTimeout`, the try has one deadline and the whole call another.
  const whole = own.sources.filter(
    (source): source is Deadline => "call" in source && source.call === own.call,
  );
  return [own, ...whole];
}

/**
 * Awaits a request's turn in a queue. A timeout or an abort in the meantime says that the call is
 * `unsent`, and the circuit breaker learns how much of the try's time the server never had.
 */
export async function whileQueued<T>(request: QueuedRequest, wait: () => Promise<T>): Promise<T> {
  const start = performance.now();
  const deadlines = deadlinesIfUnsent(request);
  const call = deadlines[0]?.call;
  const waiting = call && {
    ...call,
    // Middleware may send another request of this try while this one waits.
    get unsent() {
      return deadlines[0]!.hasSent ? undefined : (true as const);
    },
  };
  for (const deadline of deadlines) deadline.call = waiting!;
  try {
    return await wait();
  } finally {
    request[WAITED] = timeQueued(request) + performance.now() - start;
    // A try that ended here stays unsent, in case the call ends in the wait before the next one.
    if (!abortableOf(request).aborted) for (const deadline of deadlines) deadline.call = call!;
  }
}
