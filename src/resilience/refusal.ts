import type { OutgoingRequest } from "../client/send/middleware.ts";
import { NetworkError } from "../errors/errors.ts";

/** The `code` of a call that was refused before it was sent. */
export type RefusalCode = "CIRCUIT_OPEN" | "QUEUE_FULL" | "RATE_LIMITED";

/** The error for a request that is not sent. It is not retried. */
export const refusal = (
  code: RefusalCode,
  reason: string,
  { method, url, attempt }: OutgoingRequest,
): NetworkError =>
  new NetworkError(
    reason,
    undefined,
    { method, url, attempts: attempt },
    { code, retryable: false, refused: true },
  );
