import type { FetchError, HttpError, NetworkError, TimeoutError } from "../errors/errors.ts";
import type { ParseOptions } from "../pipeline/parse/parse.ts";
import type { Optional, SendOptions } from "../pipeline/send/send.ts";
import type { QueryInput } from "../pipeline/serialize/add-query.ts";
import type { BaseOptions } from "../pipeline/serialize/base-url.ts";
import type { PathValue } from "../pipeline/serialize/fill-params.ts";
import type { HeadersInput } from "../pipeline/serialize/header-record.ts";
import type { Call, Stage } from "../pipeline/stage.ts";
import type { SchemaLike } from "../pipeline/validate/schema.ts";
import type { Awaitable } from "../result/awaitable.ts";
import type { Middleware, OutgoingRequest } from "./send/middleware.ts";

/** What each value of `as` gives. */
export interface BodyFormats {
  json: unknown;
  text: string;
  blob: Blob;
  bytes: Uint8Array;
  response: Response;
}

/** A failure that another try might cure. */
export type RetryableError = HttpError | NetworkError | TimeoutError;

/** Bounds the retries of all the calls that share it. */
export interface RetryBudget {
  /** Hears of each call, before its first try. */
  countCall(url: string): void;
  /** Is asked for a retry that the other rules allow. `false` ends the call with its last error. */
  takeRetry(url: string): boolean;
}

/** When, and how often, a call is tried again. */
export interface RetryOptions {
  /** How many tries may follow the first. Default: 2. */
  limit?: number | undefined;
  /** Default: GET, HEAD and OPTIONS. A request with an `Idempotency-Key` header always counts. */
  methods?: readonly string[] | undefined;
  /** Default: 408, 429, 500, 502, 503 and 504. */
  statuses?: readonly number[] | undefined;
  /** The wait in milliseconds, in place of the backoff. `Retry-After` can lengthen it. */
  delay?: number | ((attempt: number, error: RetryableError) => number) | undefined;
  /** Decides in place of `statuses`; `undefined` leaves it to them. `methods` still applies. */
  when?: ((error: RetryableError, attempt: number) => boolean | undefined) | undefined;
  /** The longest `Retry-After` to wait for, in milliseconds. Default: 60 000. */
  maxRetryAfter?: number | undefined;
  /** Has the last word on each retry. `false` takes a call out of its client's budget. */
  budget?: RetryBudget | false | undefined;
}

export interface OwnOptions {
  /**
   * Fills `{id}`, and `:id` at the start of a segment.
   *
   * A value that is missing, empty, `.` or `..` is a RequestError. Without this option, a URL's
   * braces and colons are ordinary text. A parameter that has no placeholder is not sent, and the
   * first brings a warning, unless it is a client's default.
   */
  params: Record<string, PathValue | undefined>;
  /**
   * Added to the URL's own query. Arrays repeat, dates are ISO, and objects are `a[b]=c`.
   *
   * A string is sent as it is, and a URLSearchParams keeps its order. `null` is `a=`, `undefined`
   * is left out, and objects in an array are `a[0][b]=c`. A Set counts as an array, a Map as an
   * object, and a value with `toJSON` as what that returns. A promise, a function or a RegExp is a
   * RequestError that names the field, as it is in `params`, `headers` and `form`.
   */
  query: QueryInput;
  /**
   * Merged over a client's headers.
   *
   * `undefined` or `null` removes an inherited header. A client's `content-type` is left off a call
   * that has no body, or whose body has a type of its own. A `content-length` that does not match
   * the body is replaced.
   */
  headers: HeadersInput;
  /**
   * Milliseconds for the whole call: hooks, every try, the waits and the body. Default: 30 000.
   *
   * It covers a client's defaults function too. `false` is no limit, and `0` ends the call at once.
   * A negative number or NaN is a RequestError. A call that has settled leaves no timer, no
   * listener on `signal` and no unread body.
   */
  timeout: number | false;
  /**
   * Milliseconds for one try. A try that runs out may be retried.
   *
   * `0` and `false` are no limit. No try lasts over 24.8 days, which is all that a timer can hold.
   */
  attemptTimeout: number | false;
  /** How many tries may follow the first, or the rules in full. Default: 2. */
  retry: number | false | RetryOptions;
  /**
   * Sends one `Idempotency-Key` with all of a call's tries, so that a write is retried. `true`
   * makes one.
   *
   * `true` adds nothing to a GET, HEAD or OPTIONS, or to a call that has the header, whereas a
   * string replaces the header. A key in `headers` allows retries too. One that a hook adds does
   * not, since it might differ on each try. An endpoint's `headers` schema is checked before the
   * key is added, so give the key in `headers` if the schema requires it.
   *
   * `sse` keeps its key when it reconnects. Each page of `paginate` has its own, and a string gets
   * the suffix `-2`, `-3` and so on. Without `crypto`, the UUID is made with `Math.random`.
   */
  idempotencyKey: boolean | string;
  /**
   * Runs before each try, and may change `request.url` and `request.headers`, or return a Request.
   *
   * The call's signal applies to that Request too. A Response that it returns is not used.
   */
  onRequest: (request: OutgoingRequest) => unknown;
  /**
   * Runs after each try that got an answer, on a copy whose body it may read.
   *
   * What it returns is not used. If the body breaks off while this hook or `reject` reads it, the
   * failure is a NetworkError, and may be retried.
   */
  onResponse: (response: Response, request: OutgoingRequest) => unknown;
  /** Hears of a failed try before the wait of `delay` milliseconds. A throw is logged. */
  onRetry: (error: RetryableError, next: { attempt: number; delay: number }) => unknown;
  /** Hears of the call's value. A throw is logged. */
  onSuccess: (value: unknown, response: { status: number; headers: Headers }) => unknown;
  /** Hears of the call's error. A throw is logged. */
  onError: (error: FetchError) => unknown;
  /**
   * Says which throws are a framework's control flow. The call rejects with those, as with Next's.
   *
   * A throw passes from `fetch`, middleware, a defaults function, `onRequest`, `onResponse`,
   * `mapError`, and an `onSuccess` or `onError` that is not async. One from `onRetry` is only
   * logged.
   *
   * Give it in an options object. A defaults function that throws has returned no `rethrow`, and
   * `queries.fetch` does not look there. To use both, pass the function to `extend`.
   */
  rethrow: (thrown: unknown) => boolean;
  /** Functions around each try, outermost first. */
  middleware: readonly Middleware[];
  /** Encodes a body in place of `JSON.stringify`. */
  serializeBody: (body: unknown) => RequestInit["body"];
  /**
   * Encodes `query`, and gives the text after the `?`. It always gets a record: pairs in which a
   * name repeats come one at a time, and a query that is text already does not come at all.
   */
  serializeQuery(query: Record<string, unknown>): string | URLSearchParams;
  /**
   * Parses a body in place of `JSON.parse`.
   *
   * A SyntaxError that it throws becomes a ParseError, and any other throw a CallbackError.
   */
  parseJson: (text: string) => unknown;
  /** Gives an HttpError's `data`, in place of parsing `body` as JSON. */
  parseError: (body: string, response: Response) => unknown;
  /** Gives an HttpError's whole message. `undefined` keeps the usual one. */
  errorMessage: (error: HttpError) => string | undefined;
  /** Says which responses are HttpErrors, from a copy whose body it may read. Default: those outside 200 to 299. */
  reject: (response: Response) => Awaitable<boolean>;
}

/** The pipeline passes these on unread, to middleware. */
export interface PassedOptions {
  /** For the `cache` middleware: this call's own time to live, or `false` to skip the cache. */
  cacheTtl: number | false;
}

/** The options that a client and a call share. What surefetch does not know goes to `fetch`. */
export type SharedOptions = Optional<
  OwnOptions & BaseOptions & SendOptions & ParseOptions & PassedOptions
>;

/** The options that carry a request's body. */
export interface BodyOptions {
  /**
   * What `fetch` accepts goes as it is, and the rest as JSON. Only `undefined` means none.
   *
   * On a GET or HEAD, `null` means none too, and any other body is a RequestError. So is a body
   * beside `form`, and a validator in a body, which means that the options took the body's place.
   *
   * In JSON, a Set is an array and a Map an object. What would become `{}`, such as a file, an
   * Error or a promise, is a RequestError. The rest follows `JSON.stringify`, so functions are left
   * out, and NaN and invalid dates become `null`.
   */
  body?: unknown;
  /**
   * A record to send as multipart: files, arrays of them, and objects as JSON.
   *
   * An object that holds a file is split into fields, such as `items[0][photo]`. A form from the
   * `form-data` package is a RequestError. So is this option with a `fetch` that does not know the
   * global FormData, such as undici's: pass a `body` made with that library's own class.
   */
  form?: object | undefined;
}

/** Every option, with its types erased, as the stages read it. */
export type AllOptions = SharedOptions &
  BodyOptions & {
    method?: string | undefined;
    as?: keyof BodyFormats | ((response: Response) => unknown) | undefined;
    schema?: SchemaLike<unknown> | undefined;
    errorSchema?: SchemaLike<unknown> | undefined;
    mapError?: ((error: FetchError) => unknown) | undefined;
  };

/** A call of the root entry, as its stages see it. */
export type RootCall = Call<AllOptions>;

/** A stage that may read any of the root entry's options. */
export type RootStage<Input, Output> = Stage<Input, Output, AllOptions>;
