import { isRefusal } from "../client/retry/with-retry-rules.ts";

/** Whether a status says that the server is in trouble, as opposed to the request being wrong. */
export const isTroubleStatus = (status: number): boolean =>
  status >= 500 || status === 408 || status === 429;

/** By name, so that the errors of the other build, ES or CommonJS, count too. */
export const isTimeout = (reason: unknown): boolean => Object(reason).name === "TimeoutError";

/** Whether `next` threw because a request that was sent got no answer. */
export const isConnectionFailure = (thrown: unknown): boolean =>
  isTimeout(thrown) || (Object(thrown).name === "NetworkError" && !isRefusal(thrown));
