import type { SharedOptions } from "../client/options.ts";
import type { QueryInput } from "../pipeline/serialize/add-query.ts";
import type { PathValue } from "../pipeline/serialize/fill-params.ts";
import type { HeadersInput } from "../pipeline/serialize/header-record.ts";
import type { SchemaInput } from "../pipeline/validate/schema.ts";
import type { EndpointAt, EndpointsOf, Holding } from "./endpoint.ts";
import type { CarriesPreset, PresetName, WithPreset } from "./preset-types.ts";
import type { ValidateOptions } from "./report-mismatch.ts";

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** The letters, digits and underscores at the start of `Text`. */
type LeadingWord<Text, Word extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? Uppercase<First> extends Lowercase<First>
    ? First extends "_" | (Word extends "" ? never : Digit)
      ? LeadingWord<Rest, `${Word}${First}`>
      : Word
    : LeadingWord<Rest, `${Word}${First}`>
  : Word;

type BracedNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | BracedNames<Rest>
  : never;

type ColonNames<Path> = Path extends `${string}/:${infer Rest}`
  ? Exclude<LeadingWord<Rest>, ""> | ColonNames<Rest>
  : never;

export type ParamNames<Key> = Key extends `${infer Path}?${string}`
  ? ParamNames<Path>
  : BracedNames<Key> | ColonNames<Key>;

/** A part that may be left out where nothing in it is required. */
type Part<Name extends string, Value> = {} extends Value
  ? { [_ in Name]?: Value | undefined }
  : undefined extends Value
    ? { [_ in Name]?: Value }
    : { [_ in Name]: Value };

type Params<Names extends string, Endpoint> = Endpoint extends { params: infer S }
  ? [Names] extends [keyof SchemaInput<S>]
    ? Part<"params", SchemaInput<S>>
    : { params: SchemaInput<S> & { [Name in Exclude<Names, keyof SchemaInput<S>>]: PathValue } }
  : [Names] extends [never]
    ? { params?: undefined }
    : { params: { [Name in Names]: PathValue } };

type Query<Endpoint> = Endpoint extends { query: infer S }
  ? Part<"query", SchemaInput<S>>
  : { query?: QueryInput | undefined };

type OwnHeaders<Endpoint> = Endpoint extends { headers: infer S }
  ? Part<"headers", SchemaInput<S> & Record<string, unknown>>
  : { headers?: HeadersInput | undefined };

type Body<Key, Endpoint> = Endpoint extends { body: infer S }
  ? undefined extends SchemaInput<S>
    ? { body?: SchemaInput<S> }
    : { body: SchemaInput<S> }
  : Key extends `${"GET" | "HEAD"} ${string}`
    ? { body?: undefined }
    : { body?: unknown };

type PresetAmong<Name extends string, Field, Preset> = Field extends string
  ? PresetName<Name, Field> extends Preset
    ? Field
    : never
  : never;

// Not `Omit`, which would lose the named headers beside the index signature.
type WithOptional<Value, Name extends string, Preset> = {
  [Field in keyof Value as Exclude<Field, PresetAmong<Name, Field, Preset>>]: Value[Field];
} & { [Field in keyof Value as PresetAmong<Name, Field, Preset>]?: Value[Field] };

/**
 * A part in which the presets may be left out. The compiler compares generic functions with a
 * pattern for `Key`. That eases nothing, so queries with presets can stand in for those without.
 */
type Eased<Input, Name extends string, Key, Endpoint> = "~preset" extends keyof Endpoint
  ? {} extends Holding<Key, true>
    ? Input
    : Endpoint["~preset"] extends CarriesPreset<infer Preset> | undefined
      ? [Extract<Preset, `${Name} ${string}`>] extends [never]
        ? Input
        : Input extends { [_ in Name]: infer Value }
          ? Part<Name, WithOptional<Value, Name, Preset>>
          : Input
      : Input
  : Input;

/** The parts of a request that make its URL. */
export type UrlInput<Key, Endpoint> = Eased<
  Params<ParamNames<Key>, Endpoint>,
  "params",
  Key,
  Endpoint
> &
  Query<Endpoint>;

/** The parts of a request, as the caller gives them. */
export type EndpointInput<Key, Endpoint> = UrlInput<Key, Endpoint> &
  Eased<OwnHeaders<Endpoint>, "headers", Key, Endpoint> &
  Body<Key, Endpoint>;

/** The options that a call to an endpoint takes beside its input. */
export interface CallOptions
  extends Omit<SharedOptions, "params" | "query" | "headers">, ValidateOptions {}

/** A last argument, which is required only when something in `Input` is. */
export type InputArgument<Input, Options = unknown> = {} extends Input
  ? [input?: Input & Options]
  : [input: Input & Options];

type PresetOf<Source> = Source extends {
  readonly endpoints: unknown;
  readonly "~preset"?: CarriesPreset<infer Preset>;
}
  ? Preset
  : never;

/** What an endpoint takes: `InferInput<typeof endpoints, "POST /users">["body"]`. */
export type InferInput<Source, Key extends keyof EndpointsOf<Source>> = EndpointInput<
  Key,
  EndpointAt<WithPreset<EndpointsOf<Source>, PresetOf<Source>>, Key>
>;
