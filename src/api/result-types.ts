import type { ValueAs } from "../client/call-types.ts";
import { HttpError, type FetchError } from "../errors/errors.ts";
import type { FetchOk } from "../pipeline/fetch-result.ts";
import type { SchemaOutput } from "../pipeline/validate/schema.ts";
import type { Err } from "../result/result.ts";
import type { EndpointAt, EndpointsOf } from "./endpoint.ts";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ToNumber<Text> = Text extends `${infer Value extends number}` ? Value : never;

// Only a union of literals lets `status === 404` rule out the variant for "any other status".
type Hundred<First extends number> = ToNumber<`${First}${Digit}${Digit}`>;
type SuccessStatus = Hundred<2>;
type ErrorStatus = Hundred<3 | 4 | 5>;

type Exact<Key> = Key extends number ? Key : ToNumber<Key>;
type InRange<Key> = Key extends `${infer First extends number}XX` ? Hundred<First> : never;
type SuccessKey<Key> = Key extends string | number
  ? `${Key}` extends `2${string}`
    ? Key
    : never
  : never;
type ErrorKey<Key> = Exclude<Key, SuccessKey<Key> | "default">;

/** The statuses that `Key` serves among `All`: an exact status wins over its range. */
type Served<Key, All> = Key extends `${number}XX` ? Exclude<InRange<Key>, Exact<All>> : Exact<Key>;

type ResponsesOf<Endpoint> = Endpoint extends { responses: infer Responses } ? Responses : {};

type ListedOk<Responses, Key = SuccessKey<keyof Responses>> = Key extends keyof Responses
  ? FetchOk<SchemaOutput<Responses[Key]>, Served<Key, keyof Responses>>
  : never;

/** Whether there is one key, and no union of several. */
type IsLone<Key, All = Key> = Key extends unknown ? ([All] extends [Key] ? true : false) : never;

type OtherOk<Endpoint, Listed> = Endpoint extends { response: infer S }
  ? [Listed] extends [never]
    ? FetchOk<SchemaOutput<S>>
    : "2XX" extends Listed
      ? never
      : FetchOk<SchemaOutput<S>, Exclude<SuccessStatus, Exact<Listed>>>
  : [Listed] extends [never]
    ? FetchOk<Endpoint extends { as: infer As } ? ValueAs<As> : unknown>
    : never;

/** The key of the success that judges every 2xx, or `never`. */
export type LoneSuccess<Endpoint, Listed = SuccessKey<keyof ResponsesOf<Endpoint>>> =
  IsLone<Listed> extends true ? (Endpoint extends { response: unknown } ? never : Listed) : never;

type DeclaredOk<Endpoint, Responses, Listed = SuccessKey<keyof Responses>> = [
  LoneSuccess<Endpoint, Listed>,
] extends [never]
  ? ListedOk<Responses> | OtherOk<Endpoint, Listed>
  : FetchOk<SchemaOutput<Responses[Listed & keyof Responses]>, SuccessStatus>;

type EndpointOk<Key, Endpoint> = Key extends `HEAD ${string}`
  ? FetchOk<Headers>
  : DeclaredOk<Endpoint, ResponsesOf<Endpoint>>;

/** An HttpError whose `status` tells the type of its `data`. */
export interface StatusError<Status extends number, Data> extends HttpError<Data> {
  readonly status: Status;
}

type ListedError<Responses, Key = ErrorKey<keyof Responses>> = Key extends keyof Responses
  ? StatusError<Served<Key, keyof Responses>, SchemaOutput<Responses[Key]>>
  : never;

type OtherError<Listed, Data> = [Listed] extends [never]
  ? HttpError<Data>
  : StatusError<Exclude<ErrorStatus, Exact<Listed> | InRange<Listed>>, Data>;

type HttpErrors<Responses, Data> =
  | ListedError<Responses>
  | OtherError<
      ErrorKey<keyof Responses>,
      Responses extends { default: infer S } ? SchemaOutput<S> : Data
    >;

/** An endpoint's value. */
export type EndpointOutput<Key, Endpoint> = EndpointOk<Key, Endpoint>["value"];

/** An endpoint's errors, on a client whose `errorSchema` gives `Data` and `mapError` gives `Mapped`. */
export type EndpointError<Endpoint, Data, Mapped> = [Mapped] extends [never]
  ? HttpErrors<ResponsesOf<Endpoint>, Data> | Exclude<FetchError, HttpError>
  : Mapped;

/** What a call to an endpoint resolves to. */
export type EndpointResult<Key, Endpoint, Data, Mapped> =
  | EndpointOk<Key, Endpoint>
  | Err<EndpointError<Endpoint, Data, Mapped>>;

/** Lets a call choose how to read a reply of which its endpoint says nothing. */
export type FormatOption<Key, Endpoint, As> =
  unknown extends EndpointOutput<Key, Endpoint> ? { as?: As | undefined } : unknown;

/** What a call resolves to, where it may have chosen the format `As`. */
export type ResultAs<Key, Endpoint, Data, Mapped, As> = [As] extends [never]
  ? EndpointResult<Key, Endpoint, Data, Mapped>
  : FetchOk<ValueAs<As>> | Err<EndpointError<Endpoint, Data, Mapped>>;

/** An endpoint's value: `InferOutput<typeof endpoints, "GET /users/{id}">`. */
export type InferOutput<Source, Key extends keyof EndpointsOf<Source>> = EndpointOutput<
  Key,
  EndpointAt<EndpointsOf<Source>, Key>
>;

/** An endpoint's errors. Given an API, it follows that client's `errorSchema` and `mapError`. */
export type InferError<Source, Key extends keyof EndpointsOf<Source>> = Source extends {
  readonly endpoints: infer E;
  readonly "~errors"?: { data: infer Data; mapped: infer Mapped };
}
  ? EndpointError<EndpointAt<E, Key>, Data, Mapped>
  : EndpointError<EndpointAt<Source, Key>, unknown, never>;
