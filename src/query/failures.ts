import type { Query } from "@tanstack/query-core";
import type { FetchError } from "../errors/errors.ts";
import { isRetryable } from "../pipeline/retry/is-retryable.ts";

/** Whether a failure says only that the server cannot answer now, and nothing against old data. */
export const isTransient = (error: FetchError): boolean =>
  error.name === "HttpError"
    ? error.status >= 500 || isRetryable(error)
    : ["NetworkError", "TimeoutError", "AbortError"].includes(error.name);

const refusedAt = new WeakMap<Query, number>();

export const noteRefusal = (query: Query): void =>
  void refusedAt.set(query, query.state.dataUpdateCount);

export const forgetRefusal = (query: Query): void => void refusedAt.delete(query);

/** Whether a refresh of the entry's present data has failed in a way that is not transient. */
export const isRefused = (query: Query): boolean =>
  query.state.status === "error" && refusedAt.get(query) === query.state.dataUpdateCount;

/** `invalidate` ends the memory by setting `errorUpdatedAt` to 0. */
export const remembersFailure = ({ state }: Query, errorTime: number): boolean =>
  state.status === "error" &&
  state.errorUpdatedAt > 0 &&
  Date.now() - state.errorUpdatedAt < errorTime;
