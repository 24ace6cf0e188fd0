import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { StatusError } from "../api/result-types.ts";
import type { CallInfo } from "../errors/call-error.ts";
import {
  AbortError,
  CallbackError,
  HttpError,
  NetworkError,
  ParseError,
  RequestError,
  SizeError,
  TimeoutError,
  ValidationError,
  type FetchError,
  type ValidationTarget,
} from "../errors/errors.ts";
import type { Optional } from "../pipeline/send/send.ts";
import { DEFAULT_TIMEOUT } from "../pipeline/timeout/with-timeout.ts";
import { err, type Err } from "../result/result.ts";
import type { Literal } from "./reply.ts";

interface OwnFields {
  HttpError: {
    status: number;
    statusText: string;
    headers: ConstructorParameters<typeof Headers>[0];
    body: string;
    data: unknown;
    retryAfter: number;
  };
  NetworkError: { code: string; retryable: false; cause: unknown };
  TimeoutError: { timeout: number; scope: "total" | "attempt" };
  AbortError: { cause: unknown };
  ParseError: { status: number; body: string; cause: unknown };
  ValidationError: {
    issues: readonly StandardSchemaV1.Issue[];
    target: ValidationTarget;
    body: unknown;
    cause: unknown;
  };
  RequestError: { cause: unknown };
  SizeError: { limit: number };
  CallbackError: { cause: unknown };
}

type ErrorName = FetchError["name"];
type Fields<Name extends ErrorName> = Optional<OwnFields[Name] & CallInfo & { message: string }>;

const makers: { [Name in ErrorName]: (fields: Fields<Name>, call: CallInfo) => FetchError } = {
  HttpError: ({ status = 500, statusText = "", headers, data, body, retryAfter }, call) => {
    const text = body ?? JSON.stringify(data) ?? "";
    return new HttpError(status, statusText, text, call, new Headers(headers), data, retryAfter);
  },
  NetworkError: ({ code, retryable, cause }, call) =>
    new NetworkError<"NetworkError">(
      code ?? "the connection failed",
      cause,
      call,
      retryable === false ? { code, retryable } : { code },
    ),
  TimeoutError: ({ timeout = DEFAULT_TIMEOUT, scope = "total" }, call) =>
    new TimeoutError(timeout, scope, call),
  AbortError: ({ cause = new Error("the caller gave up") }, call) => new AbortError(cause, call),
  ParseError: ({ status = 200, body = "", cause }, call) =>
    new ParseError(body, cause, call, status),
  ValidationError: ({ issues = [{ message: "invalid value" }], target, body, cause }, call) =>
    new ValidationError(issues, body, cause, call, target),
  RequestError: ({ cause = new TypeError("invalid request") }, call) =>
    new RequestError(cause, call),
  SizeError: ({ limit = 0 }, call) => new SizeError(limit, call),
  CallbackError: ({ cause = new Error("a fake failure") }, call) => new CallbackError(cause, call),
};

/**
 * Makes the failure that a call would give, with a real error in it.
 *
 *
 * An HttpError's `status` is 500 by default.
 * @example
 * fakeError("HttpError", { status: 404, data: { reason: "gone" } });
 */
export function fakeError<Status extends number = 500, const Data extends Literal = never>(
  name: "HttpError",
  fields?: Omit<Fields<"HttpError">, "status" | "data"> & { status?: Status; data?: Data },
): Err<StatusError<NoInfer<Status>, NoInfer<Data>>>;
/** Makes the failure that a call would give, with a real error in it. */
export function fakeError<Name extends ErrorName>(
  name: Name,
  fields?: Fields<Name>,
): Err<Extract<FetchError, { name: Name }>>;
export function fakeError<Name extends ErrorName>(
  name: Name,
  fields: Fields<Name> = {},
): Err<unknown> {
  if (!Object.hasOwn(makers, name)) {
    throw new TypeError(`fakeError: ${name} is not one of ${Object.keys(makers).join(", ")}`);
  }
  const { method = "GET", url = "/", attempts = name === "RequestError" ? 0 : 1, message } = fields;
  const error = makers[name](fields, { method, url, attempts });
  if (message !== undefined) error.message = message;
  return err(error);
}
