import type { Attributes } from "@opentelemetry/api";
import { isControlFlow } from "../client/control-flow.ts";
import type { OutgoingRequest } from "../client/send/middleware.ts";

/** How a try ended. It never holds an error's message, which may quote a URL or a header. */
export interface Outcome {
  readonly labels: Attributes;
  readonly hasFailed: boolean;
}

const UNREMARKABLE: Outcome = { labels: {}, hasFailed: false };

// A custom fetch can put anything in `code`, and each value would be a series of its own.
const ERROR_CODE = /^[A-Z][A-Za-z\d_]{1,63}$/;

const failure = (type: string): Outcome => ({ labels: { "error.type": type }, hasFailed: true });

export function outcomeOfStatus(status: number): Outcome {
  // An opaque reply hides its status.
  if (!status) return UNREMARKABLE;
  const labels: Attributes = { "http.response.status_code": status };
  const hasFailed = status >= 400;
  if (hasFailed) labels["error.type"] = `${status}`;
  return { labels, hasFailed };
}

/** Giving up is the caller's choice, or a hedge's, so it is named but is no failure. */
export const outcomeOfAbort = ({ reason }: AbortSignal): Outcome =>
  Object(reason).name === "TimeoutError"
    ? failure("TimeoutError")
    : { labels: { "error.type": "AbortError" }, hasFailed: false };

export function outcomeOfThrow(thrown: unknown, request: OutgoingRequest): Outcome {
  if (request.signal.aborted) return outcomeOfAbort(request.signal);
  if (isControlFlow(thrown, request)) return UNREMARKABLE;
  const { name, code } = Object(thrown);
  if (name === "NetworkError") {
    return failure(typeof code === "string" && ERROR_CODE.test(code) ? code : name);
  }
  return failure(name === "TimeoutError" || name === "RequestError" ? name : "CallbackError");
}
