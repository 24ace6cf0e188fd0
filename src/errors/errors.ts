import type { StandardSchemaV1 } from "@standard-schema/spec";
import { messageOf } from "../result/to-error.ts";
import { CallError, type CallInfo } from "./call-error.ts";
import { describeIssue } from "./describe-issue.ts";
import { redactUrl } from "./redact-url.ts";

/** The server answered with a status that counts as a failure. */
export class HttpError<Data = unknown> extends CallError<"HttpError"> {
  declare status: number;
  declare statusText: string;
  declare headers: Headers;
  /**
   * The body as text, cut at 1 MiB.
   *
   * A body that is too long, breaks off or cannot be decoded still gives an HttpError.
   */
  declare body: string;
  /** The parsed body. `undefined` where it is not JSON, or misses its schema. */
  declare data: Data | undefined;
  /** How long the server asked us to wait, in milliseconds. */
  declare retryAfter: number | undefined;

  constructor(
    status: number,
    statusText: string,
    body?: string,
    call?: CallInfo,
    headers: Headers = new Headers(),
    data?: Data,
    retryAfter?: number,
  ) {
    super(
      "HttpError",
      `${status} ${statusText}`.trim(),
      call,
      { headers, body, data },
      { status, statusText, retryAfter },
    );
  }
}

/** The connection failed: DNS, a refusal, a reset, TLS or CORS. */
export class NetworkError<
  Name extends "NetworkError" | "TimeoutError" = "NetworkError",
> extends CallError<Name> {
  /** The runtime's code for the failure, such as `ECONNREFUSED`, where it gives one. */
  declare code: string | undefined;
  /** `false` where trying again at once is of no use, as with a bad certificate. */
  declare retryable?: false;
  /**
   * `true` where middleware chose not to send the try. `cause` is the error of the try before, if
   * any.
   *
   * `code` is then `CIRCUIT_OPEN`, `QUEUE_FULL` or `RATE_LIMITED`, and `retryable` is `false`.
   */
  declare refused?: true;

  constructor(reason: string, cause?: unknown, call?: CallInfo, printed?: object) {
    super("NetworkError" as Name, reason, call, cause === undefined ? {} : { cause }, printed);
  }
}

/**
 * A time limit ran out.
 *
 * It is an `instanceof NetworkError`, but `matchError` and `findError` tell the two apart.
 */
export class TimeoutError extends NetworkError<"TimeoutError"> {
  /** The limit, in milliseconds. */
  declare timeout: number;
  /** `"total"` for the whole call, `"attempt"` for one try. */
  declare scope: "total" | "attempt";

  constructor(timeout: number, scope: "total" | "attempt", call?: CallInfo) {
    super(`timed out after ${timeout} ms`, undefined, call, {
      name: "TimeoutError",
      timeout,
      scope,
    });
  }
}

/** The caller's signal was aborted, or the client was disposed. `cause` is the reason. */
export class AbortError extends CallError<"AbortError"> {
  constructor(cause?: unknown, call?: CallInfo) {
    super("AbortError", `aborted: ${messageOf(cause)}`, call, { cause });
  }
}

/**
 * The body is not JSON, or its bytes fit no encoding.
 *
 * Its `cause` does not quote the body, since some loggers print a cause.
 */
export class ParseError extends CallError<"ParseError"> {
  declare status: number;
  /** The body as text. Bytes that could not be decoded show as U+FFFD. */
  declare body: string;
  /** From `ndjson`, the number of the line. */
  declare line?: number;

  constructor(
    body: string,
    cause?: unknown,
    call?: CallInfo,
    status?: number,
    expected = "JSON",
    why?: string,
  ) {
    const verdict = `response is not valid ${expected}`;
    super(
      "ParseError",
      why ? `${why}, so the ${verdict}` : verdict,
      call,
      { body, cause },
      { status },
    );
  }
}

/** The part of an exchange that a schema judged. */
export type ValidationTarget = "response" | "body" | "query" | "params" | "headers";

/**
 * A schema said no.
 *
 * What a schema throws, such as a ZodError, is the `cause`.
 */
export class ValidationError extends CallError<"ValidationError"> {
  declare target: ValidationTarget;
  /** The validator's own issues. */
  declare issues: StandardSchemaV1.Issue[];
  /** The value that was judged. */
  declare body: unknown;
  /** From `ndjson`, the number of the line. */
  declare line?: number;

  constructor(
    issues: readonly unknown[],
    body: unknown,
    cause?: unknown,
    call?: CallInfo,
    target: ValidationTarget = "response",
    shown: unknown = issues[0],
  ) {
    super(
      "ValidationError",
      describeIssue(target, shown),
      call,
      { issues, body, cause },
      { target },
    );
  }
}

/** The request could not be built, so nothing was sent. */
export class RequestError extends CallError<"RequestError"> {
  constructor(cause: unknown, call?: CallInfo) {
    super("RequestError", redactUrl(messageOf(cause)), call, { cause });
  }
}

/** The body is larger than `maxBytes`. */
export class SizeError extends CallError<"SizeError"> {
  /** The limit, in bytes. */
  declare limit: number;

  constructor(limit: number, call?: CallInfo) {
    super(
      "SizeError",
      `maxBytes was passed: the response is over ${limit} bytes`,
      call,
      {},
      { limit },
    );
  }
}

/** The caller's hook, middleware or parser threw. `cause` is what it threw. */
export class CallbackError extends CallError<"CallbackError"> {
  constructor(cause: unknown, call?: CallInfo) {
    super("CallbackError", `a callback threw: ${messageOf(cause)}`, call, {});
    // It is the caller's own, and printing it shows where their code threw.
    Object.defineProperty(this, "cause", { value: cause, writable: true, configurable: true });
  }
}

/**
 * Every error that a call can return. `Data` is the type of an HttpError's `data`.
 *
 * On V8, the stack names the async function that awaited the call, even after a timeout. A function
 * that returns the promise without awaiting it does not appear.
 */
export type FetchError<Data = unknown> =
  | HttpError<Data>
  | NetworkError
  | TimeoutError
  | AbortError
  | ParseError
  | ValidationError
  | RequestError
  | SizeError
  | CallbackError;
