import type { FetchError } from "../errors/errors.ts";
import type { FetchResult } from "../pipeline/fetch-result.ts";
import type { SchemaLike } from "../pipeline/validate/schema.ts";
import type { Awaitable } from "../result/awaitable.ts";
import type { BodyFormats, BodyOptions, SharedOptions } from "./options.ts";

/** A call's options. `T` is the type of its value, and `Data` that of an HttpError's `data`. */
export type RequestOptions<T = unknown, Data = unknown> = SharedOptions & {
  /** Checks the value, and gives it its type. */
  schema?: SchemaLike<T> | undefined;
  /** Checks an HttpError's `data`, and gives it its type. */
  errorSchema?: SchemaLike<Data> | undefined;
};

/** The options of a call that can send a body. */
export type JsonRequestOptions<T = unknown, Data = unknown> = RequestOptions<T, Data> & BodyOptions;

/** A client's error type: what its `mapError` returns, if it has one. */
export type ErrorFor<Data, Mapped> = [Mapped] extends [never] ? FetchError<Data> : Mapped;

/** What `as` takes. */
export type Format = keyof BodyFormats | ((response: Response) => unknown);

/** The value that a format gives. */
export type ValueAs<As> = As extends keyof BodyFormats
  ? BodyFormats[As]
  : As extends (response: never) => infer Value
    ? Awaited<Value>
    : unknown;

interface AsJson<T> {
  /**
   * How to read the body: `"json"`, `"text"`, `"blob"`, `"bytes"`, `"response"` or a function.
   *
   * A function runs within the timeout, but `maxBytes` does not limit what it reads. A body that it
   * leaves unread is cancelled, unless it returns the response or its `body`.
   */
  as?: "json" | ((response: Response) => Awaitable<T>) | undefined;
}

// Each signature spells out its `Promise`: an alias would hide it when an `await` is forgotten.

/** A helper that sends no body and reads JSON. */
export type JsonCall<ClientData = unknown, Mapped = never> = <T = unknown, Data = ClientData>(
  url: string | URL,
  options?: RequestOptions<T, Data>,
) => Promise<FetchResult<T, ErrorFor<Data, Mapped>>>;

/** A helper that sends no body and reads a known type, which only a schema can change. */
export type ReadCall<Value, ClientData = unknown, Mapped = never> = <T = Value, Data = ClientData>(
  url: string | URL,
  options?: RequestOptions<T, Data>,
) => Promise<FetchResult<NoInfer<T>, ErrorFor<Data, Mapped>>>;

/** A helper that takes a body, if any, among its options. */
export interface OptionsCall<Input, Extra, ClientData = unknown, Mapped = never> {
  <T = unknown, Data = ClientData>(
    input: Input,
    options?: JsonRequestOptions<T, Data> & Extra & AsJson<T>,
  ): Promise<FetchResult<T, ErrorFor<Data, Mapped>>>;
  <As extends Format, T = ValueAs<As>, Data = ClientData>(
    input: Input,
    options: JsonRequestOptions<T, Data> & Extra & { as: As },
  ): Promise<FetchResult<NoInfer<T>, ErrorFor<Data, Mapped>>>;
}

/** A helper that takes a body as its second argument. */
export interface BodyCall<ClientData = unknown, Mapped = never> {
  <T = unknown, Data = ClientData>(
    url: string | URL,
    body?: unknown,
    options?: RequestOptions<T, Data> & Pick<BodyOptions, "form"> & AsJson<T>,
  ): Promise<FetchResult<T, ErrorFor<Data, Mapped>>>;
  <As extends Format, T = ValueAs<As>, Data = ClientData>(
    url: string | URL,
    body: unknown,
    options: RequestOptions<T, Data> & Pick<BodyOptions, "form"> & { as: As },
  ): Promise<FetchResult<NoInfer<T>, ErrorFor<Data, Mapped>>>;
}

/** An OptionsCall that leaves the format to its client, whose `as` gives `Value`. */
type OptionsCallAs<Value, Input, Extra, ClientData, Mapped> = <T = Value, Data = ClientData>(
  input: Input,
  options?: JsonRequestOptions<T, Data> & Extra & { as?: undefined },
) => Promise<FetchResult<NoInfer<T>, ErrorFor<Data, Mapped>>>;

/** A BodyCall that leaves the format to its client, whose `as` gives `Value`. */
type BodyCallAs<Value, ClientData, Mapped> = <T = Value, Data = ClientData>(
  url: string | URL,
  body?: unknown,
  options?: RequestOptions<T, Data> & Pick<BodyOptions, "form"> & { as?: undefined },
) => Promise<FetchResult<NoInfer<T>, ErrorFor<Data, Mapped>>>;

/** The overloads that a client's `as` puts before those of `Http`. */
export interface HttpAs<Value, Data, Mapped> {
  readonly postJson: BodyCallAs<Value, Data, Mapped>;
  readonly putJson: BodyCallAs<Value, Data, Mapped>;
  readonly patchJson: BodyCallAs<Value, Data, Mapped>;
  readonly del: OptionsCallAs<Value, string | URL, unknown, Data, Mapped>;
  readonly request: OptionsCallAs<
    Value,
    string | URL | Request,
    { method?: string | undefined },
    Data,
    Mapped
  >;
}

/** The helpers, as `http` and every client hold them. */
export interface Http<Data = unknown, Mapped = never> {
  /** Sends a GET and parses the reply as JSON. */
  readonly getJson: JsonCall<Data, Mapped>;
  /** Sends a GET and gives the reply as text. */
  readonly getText: ReadCall<string, Data, Mapped>;
  /** Sends a GET and gives the reply as a Blob. */
  readonly getBlob: ReadCall<Blob, Data, Mapped>;
  /** Sends a HEAD and gives the reply's headers. */
  readonly head: ReadCall<Headers, Data, Mapped>;
  /** Sends a POST with a JSON body and parses the reply as JSON. */
  readonly postJson: BodyCall<Data, Mapped>;
  /** Sends a PUT with a JSON body and parses the reply as JSON. */
  readonly putJson: BodyCall<Data, Mapped>;
  /** Sends a PATCH with a JSON body and parses the reply as JSON. */
  readonly patchJson: BodyCall<Data, Mapped>;
  /** Sends a DELETE and parses the reply as JSON. */
  readonly del: OptionsCall<string | URL, unknown, Data, Mapped>;
  /** Sends a request with any method, from a string, a `URL` or a `Request`. */
  readonly request: OptionsCall<
    string | URL | Request,
    { method?: string | undefined },
    Data,
    Mapped
  >;
}
