import type { SchemaInput } from "../pipeline/validate/schema.ts";

// A preset is a path parameter or a header that an API sets for every call, so that a call need
// not. It is named as `"params account"` or `"headers x-account"`.

/** Makes the compiler infer the `params` and `headers` among an API's defaults. */
export interface Presetting<Params, Headers> {
  params?: Params | undefined;
  headers?: Headers | undefined;
}

export type PresetName<Part extends string, Name> = Name extends string
  ? `${Part} ${Part extends "headers" ? Lowercase<Name> : Name}`
  : never;

/** The names that are known to be there. Those of a `Headers` or a `Record<string, …>` are not. */
type NamesIn<Given> = [Given] extends [Iterable<unknown>]
  ? never
  : string extends keyof Given
    ? never
    : keyof Given;

type WithValue<Given, Name = NamesIn<Given>> = Name extends keyof Given
  ? [Given[Name]] extends [{}]
    ? Name
    : never
  : never;

/** The names themselves. A user's declaration file could not refer to an alias of ours for them. */
type Spelled<Names> = [Names] extends [infer Same] ? Same : never;

/** The presets after more defaults, in which a name that may have no value removes an earlier one. */
export type PresetAfter<Preset, Params, Headers> = Spelled<
  | Exclude<Preset, PresetName<"params", NamesIn<Params>> | PresetName<"headers", NamesIn<Headers>>>
  | PresetName<"params", WithValue<Params>>
  | PresetName<"headers", WithValue<Headers>>
>;

type RequiredNames<Input> = {
  [Name in keyof Input]-?: {} extends Pick<Input, Name> ? never : Name;
}[keyof Input];

type RequiredHeaders<Endpoint> = Endpoint extends { readonly headers: infer S }
  ? PresetName<"headers", RequiredNames<SchemaInput<S>>>
  : never;

/**
 * The presets that spare a call something. The usual header, which no endpoint requires, must not
 * show in an API's type, or two APIs that differ in it could not share a variable.
 */
export type UsefulPreset<E, Preset> = Spelled<
  Preset extends `headers ${string}` ? Extract<Preset, RequiredHeaders<E[keyof E]>> : Preset
>;

/**
 * The compiler infers `_Preset` from this, but never compares it, as no member holds it. So APIs
 * over the same endpoints stand in for each other whatever they set, as a test double must.
 */
export interface CarriesPreset<_Preset> {}

/** The endpoints `E`, as an API that sets the parameters and headers `Preset` calls them. */
export type PresetEndpoints<E, Preset> = {
  readonly [Key in keyof E]: E[Key] & { readonly "~preset"?: CarriesPreset<Preset> };
};

export type WithPreset<E, Preset> = [Preset] extends [never] ? E : PresetEndpoints<E, Preset>;
