import type { BodyFormats } from "../client/options.ts";
import type { AnySchema } from "../pipeline/validate/schema.ts";

/** The methods that an endpoint's key can start with. */
export type Method =
  | "GET"
  | "POST"
  | "PUT"
  | "PATCH"
  | "DELETE"
  | "HEAD"
  | "OPTIONS"
  | "TRACE"
  | "QUERY";

/** A method and a path, such as `"GET /users/{id}"`. */
export type EndpointKey = `${Method} ${string}`;

/** Tells a key from a bare path. */
export const isKey = (text: string): boolean => /^[A-Z]+ /.test(text);

/** The parts of a request that an endpoint can declare. */
export type InputPart = "params" | "query" | "headers" | "body";

/**
 * How a list or a record is written. `"form"` is OpenAPI's `form` exploded; `"comma"` is `form` or
 * `simple` unexploded; `"space"` and `"pipe"` are its delimited styles.
 *
 * `c: ["a", "b"]` and `c: { r: 1 }` become `c=a&c=b` and `r=1` with `"form"`, `c=a,b` and `c=r,1`
 * with `"comma"`, and `c[0]=a&c[1]=b` and `c[r]=1` with `"deepObject"`. `"space"` and `"pipe"` put
 * `%20` and `%7C` in place of the commas, and `"json"` writes JSON text.
 */
export type ParameterStyle = "form" | "comma" | "space" | "pipe" | "deepObject" | "json";

/**
 * What one operation takes and gives, and how it travels.
 *
 * The `query` and `headers` schemas check the call's own values. They do not see the API's
 * defaults, except for a header that the schema requires.
 *
 * Header names must be spelt exactly as they are in the schema.
 *
 * A header or path parameter that the schema strips is still sent. A query or body field that it
 * strips is not.
 *
 * If you annotate the schema of a part, give its input too, as in `Schema<User, User>`. With
 * `Schema<User>` the input is `unknown`, so a wrong or missing part compiles.
 */
export interface Endpoint {
  /** Checks the path's parameters. Without it, they are inferred from the path. */
  readonly params?: AnySchema;
  /** Checks the query. */
  readonly query?: AnySchema;
  /** Checks the call's own headers. Those that it does not name are still sent. */
  readonly headers?: AnySchema;
  /** Checks the request's body. */
  readonly body?: AnySchema;
  /** Checks the value of any 2xx that `responses` does not list. */
  readonly response?: AnySchema;
  /**
   * A schema for a status, or a range such as `"4XX"`. `default` serves the other errors.
   *
   * Suppose that an endpoint has no `response`, and the server answers with a 2xx that is not in
   * `responses`. If only one success is listed, its schema checks the reply, so a 201 in place of a
   * 200 is an Ok. If several are listed, the call returns a ValidationError, unless `validate` is
   * `false` or `"report"`.
   */
  readonly responses?: {
    readonly [Status in number | `${2 | 3 | 4 | 5}XX` | "default"]?: AnySchema;
  };
  /** A schema or `"text"` for each type of server-sent event, for `sse` in `surefetch/stream`. */
  readonly events?: Readonly<Record<string, AnySchema | "text">>;
  /** The data of an event that ends the stream, such as `"[DONE]"`. A stream need not send it. */
  readonly stopAt?: string;
  /**
   * How to read the reply. `"auto"` is JSON, or text where the content type names another, and
   * `"jsonOrBlob"` gives a Blob there. `"detect"` gives JSON, text or a Blob, as the content type says.
   * `"jsonOrDetect"` also finds JSON that is labelled as plain text or HTML. `"string"` is a JSON
   * string or bare text.
   */
  readonly as?: keyof BodyFormats | "auto" | "jsonOrBlob" | "detect" | "jsonOrDetect" | "string";
  /** With `"jsonOrBlob"`, the statuses that bring a file, even if that file is JSON. */
  readonly blobStatuses?: readonly number[];
  /** How to send the body. `"binary"` sends bytes, a Blob, a stream or text as they are. */
  readonly bodyAs?: "json" | "urlencoded" | "multipart" | "binary";
  /** What becomes of `null` in a urlencoded body. Default: `"empty"`, which sends `a=`. */
  readonly nullAs?: "empty" | "absent";
  /** The request body's content type, where `bodyAs` does not say enough. */
  readonly contentType?: string;
  /**
   * The content types in which a file may be sent. A Blob keeps its own if it is listed. With
   * `multipart/form-data`, a body that has a file inside goes as that, whatever `bodyAs` says.
   *
   * Any other file goes with the first listed type that has no `*`.
   */
  readonly fileTypes?: readonly string[];
  /** The order of a multipart body's parts. Those that it does not name come last. */
  readonly partOrder?: readonly string[];
  /**
   * The content type of each part that needs one, or a list of them with commas between.
   *
   * A Blob keeps its own type if that is listed. React Native sends the parts without these types.
   */
  readonly partTypes?: Readonly<Record<string, string>>;
  /**
   * The query parameters whose values keep reserved characters, such as `/` and `:`, unescaped.
   *
   * They also keep existing escapes, such as `%2F`. Brackets, `&`, `+` and `#` are still escaped.
   */
  readonly allowReserved?: readonly string[];
  /** The `accept` header, where the server offers several forms. */
  readonly accept?: string;
  /** A style for each parameter, or field of a form body, that needs one. */
  readonly styles?: { readonly [Part in InputPart]?: Readonly<Record<string, ParameterStyle>> };
}

/**
 * Endpoints by method and path.
 *
 * A key may include a query, as in `GET /search?q={text}`. If the endpoint has a `params` or
 * `query` schema, `params.text` fills that field, and the field is left out when there is no value.
 * If it has neither schema, the query is sent as it is written.
 */
export type Endpoints = { readonly [key: EndpointKey]: Endpoint };

/** Endpoints that have `Key`. Unlike `keyof`, matching this does not visit the other keys. */
export type Holding<Key, Found> = { readonly [_ in Key & string]: Found };

/** Finds one endpoint by its exact key. */
export type EndpointAt<E, Key> = E extends Holding<Key, infer Found> ? Found : unknown;

/** The endpoints of an API, or the endpoints themselves. */
export type EndpointsOf<Source> = Source extends { readonly endpoints: infer E } ? E : Source;

// A generic argument gets no check for excess properties, so this stands in for it.
type Rules<E> = {
  [Key in keyof E]: Key extends EndpointKey
    ? keyof E[Key] extends keyof Endpoint
      ? unknown
      : Record<Exclude<keyof E[Key], keyof Endpoint>, "is not a field of an endpoint">
    : "a key is a method in capitals, a space and a path";
};

type Mistakes<E> = {
  [Key in keyof E & string]: Key extends EndpointKey
    ? `${Exclude<keyof E[Key], keyof Endpoint> & string} is not a field of ${Key}`
    : `${Key} is not a method in capitals, a space and a path`;
}[keyof E & string];

/**
 * `E` if it keeps the rules. If not, the compiler compares a literal with plain `Endpoints`, and so
 * points at the slip and suggests a spelling. `mistake` refuses a variable, and tells why.
 */
export type Checked<E> = [E] extends [Rules<E>] ? E : Endpoints & NoInfer<{ mistake: Mistakes<E> }>;

/**
 * Declares endpoints, and keeps their exact types for `createApi`.
 *
 * @example
 * const endpoints = defineEndpoints({ "GET /users/{id}": { responses: { 200: User, 404: NotFound } } });
 */
export const defineEndpoints = <const E extends Endpoints>(endpoints: Checked<E>): E =>
  endpoints as E;
