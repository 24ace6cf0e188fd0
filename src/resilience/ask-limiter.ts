import type { OutgoingRequest } from "../client/send/middleware.ts";
import { redactUrl } from "../errors/redact-url.ts";
import { abortableOf } from "../http/request-signal.ts";
import { whenAborted } from "../pipeline/timeout/cancellation.ts";
import { messageOf } from "../result/to-error.ts";
import { refusal } from "./refusal.ts";

/** The part of a limiter of rate-limiter-flexible that `rateLimit` uses. */
export interface Limiter {
  /** Takes one point. With none left, it rejects with an object that has `msBeforeNext`. */
  consume(key: string): PromiseLike<unknown>;
}

/** What a limiter said when it was asked for a point. */
export interface Answer {
  readonly isGranted: boolean;
  /** The points that are left, if it tells. */
  readonly left: number | undefined;
  /** Milliseconds until those points are renewed, or 0 if it does not tell. */
  readonly renewedIn: number;
  /** A union takes a point from each of its limiters, even when one of them denies. */
  readonly isUnion: boolean;
}

interface Report {
  readonly msBeforeNext: number;
  readonly remainingPoints?: number;
}

const isReport = (given: unknown): given is Report => Number.isFinite(Object(given).msBeforeNext);

/** A union gives an object with a report, or an error, for each of its limiters. */
const partsOf = (given: unknown): unknown[] =>
  isReport(given) || given instanceof Error ? [given] : Object.values(Object(given));

function toAnswer(given: unknown, isGranted: boolean): Answer {
  const reports = partsOf(given).filter(isReport);
  const left = isGranted ? Math.min(...reports.map((each) => each.remainingPoints ?? NaN)) : 0;
  const waits = reports
    .filter((each) => !isGranted || each.remainingPoints === left)
    // A quota that is never renewed gives -1.
    .map(({ msBeforeNext }) => (msBeforeNext < 0 ? Infinity : msBeforeNext));
  return {
    isGranted,
    left: Number.isFinite(left) ? left : undefined,
    renewedIn: Math.max(isGranted ? 0 : 1, ...waits),
    isUnion: reports.length > 0 && !isReport(given),
  };
}

/** Asks for one point. It throws a refusal if the limiter fails. */
export async function askLimiter(
  limiter: Limiter,
  key: string,
  request: OutgoingRequest,
): Promise<Answer> {
  const signal = abortableOf(request);
  if (signal.aborted) throw signal.reason;
  let stopListening: (() => void) | undefined;
  try {
    // A store that is frozen never answers.
    const given = await new Promise((resolve, reject) => {
      stopListening = whenAborted(signal, () => reject(signal.reason));
      limiter.consume(key).then(resolve, reject);
    });
    return toAnswer(given, true);
  } catch (thrown) {
    if (signal.aborted) throw signal.reason;
    const parts = partsOf(thrown);
    const failure = parts.find((part) => part instanceof Error && !isReport(part));
    if (!failure && parts.some(isReport)) return toAnswer(thrown, false);
    const reason = `not sent, as the rate limiter failed: ${redactUrl(messageOf(failure ?? thrown))}`;
    throw refusal("RATE_LIMITED", reason, request);
  } finally {
    stopListening?.();
  }
}
