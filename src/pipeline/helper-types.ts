import type { FetchResult } from "./fetch-result.ts";
import type { SchemaLike } from "./validate/schema.ts";
import type { Validated } from "./validate/validate.ts";

/** The type of a helper's value where no schema is given. */
type Unvalidated<Value> = Value extends Validated<infer Raw> ? Raw : Value;

/** The options of the stages. `schema` gives the value its type, and only some methods take `body`. */
export type HelperOptions<Options, Method, T = unknown> = {
  [
    Name in keyof Options as Name extends "body"
      ? Method extends "GET" | "HEAD" | "POST" | "PUT" | "PATCH"
        ? never
        : Name
      : Name
  ]: Name extends "schema" ? SchemaLike<T> | undefined : Options[Name];
};

/** The options can be left out, unless a stage requires one. */
type OptionsArgument<Options, Given> = {} extends Options ? [options?: Given] : [options: Given];

type Arguments<Method, Options, T> = Method extends "POST" | "PUT" | "PATCH"
  ? {} extends Options
    ? [body?: unknown, options?: HelperOptions<Options, Method, T>]
    : [body: unknown, options: HelperOptions<Options, Method, T>]
  : OptionsArgument<Options, HelperOptions<Options, Method, T>>;

/** What `defineCall` gives. A type argument, or a schema, can name a value that is `unknown`. */
export type Helper<Method, Value, Options, E> =
  unknown extends Unvalidated<Value>
    ? unknown extends Value
      ? <T = unknown>(
          url: string | URL,
          ...rest: Arguments<Method, Options, unknown>
        ) => Promise<FetchResult<T, E>>
      : <T = unknown>(
          url: string | URL,
          ...rest: Arguments<Method, Options, T>
        ) => Promise<FetchResult<T, E>>
    : [Value] extends [Validated<infer Raw>]
      ? <T = Raw>(
          url: string | URL,
          ...rest: Arguments<Method, Options, T>
        ) => Promise<FetchResult<NoInfer<T>, E>>
      : (
          url: string | URL,
          ...rest: Arguments<Method, Options, unknown>
        ) => Promise<FetchResult<Value, E>>;
