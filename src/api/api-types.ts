import type { ErrorFor, OptionsCall, ReadCall } from "../client/call-types.ts";
import type { ClientOptions, Defaults } from "../client/create-client.ts";
import type { BodyFormats, SharedOptions } from "../client/options.ts";
import type { Result } from "../result/result.ts";
import type { EndpointAt, Holding, Method } from "./endpoint.ts";
import type { CallOptions, EndpointInput, InputArgument, UrlInput } from "./input-types.ts";
import type {
  CarriesPreset,
  PresetAfter,
  Presetting,
  UsefulPreset,
  WithPreset,
} from "./preset-types.ts";
import type { FormatOption, ResultAs } from "./result-types.ts";

type Validate = Pick<CallOptions, "validate" | "onMismatch">;

/** A client's options, with `validate` and `onMismatch`. */
export type ApiOptions<Data = unknown, Mapped = never> = ClientOptions<Data, Mapped> & Validate;

/** The paths among `Keys` that have the method `M`. */
export type PathsFor<Keys, M extends Method> = Keys extends `${M} ${infer Path}` ? Path : never;

/**
 * `Given` if it is one of `Known`. As a constraint, `Known` would take the place of a wrong path,
 * and the compiler would complain of every endpoint's input and not of the path.
 */
export type OneOf<Given, Known> = [Given] extends [Known] ? Given : NoInfer<Known>;

/** The arguments after an endpoint's key or path. */
export type EndpointArgument<E, Key, Options, Otherwise = unknown> =
  E extends Holding<Key, infer Endpoint>
    ? InputArgument<EndpointInput<Key, Endpoint>, Options>
    : [input?: Otherwise];

/** Any input. `unknown` would have the compiler widen `as: "blob"` to a string while it infers. */
export type AnyInput<As> = { as?: As } | {} | null;

/** An API's `get`, `post` and so on. `Paths` is a parameter so that it is worked out only once. */
export type MethodCall<E, M extends Method, Data, Mapped, Paths = PathsFor<keyof E, M>> = <
  Path extends string,
  As extends keyof BodyFormats = never,
>(
  path: OneOf<Path, Paths>,
  ...input: EndpointArgument<
    E,
    `${M} ${Path}`,
    CallOptions & FormatOption<`${M} ${Path}`, EndpointAt<E, `${M} ${Path}`>, As>,
    AnyInput<As>
  >
) => Promise<ResultAs<`${M} ${Path}`, EndpointAt<E, `${M} ${Path}`>, Data, Mapped, NoInfer<As>>>;

type KeyAmong<E, Key> = Key extends keyof E ? Key : never;

type UrlKey<E, Path extends string> = Path extends keyof E
  ? Path
  : `GET ${Path}` extends keyof E
    ? `GET ${Path}`
    : KeyAmong<E, `${Method} ${Path}`>;

type UrlArgument<E, Key> = [Key] extends [never]
  ? [input?: unknown]
  : Key extends keyof E
    ? InputArgument<UrlInput<Key, E[Key]>, Validate>
    : never;

/** What the other entries need of an API's type. */
export interface ApiSource<E = {}, Data = unknown, Mapped = never, Preset = never> {
  /** The endpoints that it was made with. */
  readonly endpoints: E;
  /** Carries types only, and is absent at run time. */
  readonly "~errors"?: { data: Data; mapped: Mapped };
  /** Carries types only, and is absent at run time. */
  readonly "~preset"?: CarriesPreset<Preset>;
  /** Aborts the calls in flight. Later calls give an AbortError as well. */
  readonly dispose: () => void;
}

// Not an interface: a hover on an interface's member prints its type arguments, so all of `E`.
type EndpointCalls<E, Data, Mapped> = {
  /** Sends a GET to a declared path, and resolves to a Result. */
  readonly get: MethodCall<E, "GET", Data, Mapped>;
  /** Sends a POST to a declared path, and resolves to a Result. */
  readonly post: MethodCall<E, "POST", Data, Mapped>;
  /** Sends a PUT to a declared path, and resolves to a Result. */
  readonly put: MethodCall<E, "PUT", Data, Mapped>;
  /** Sends a PATCH to a declared path, and resolves to a Result. */
  readonly patch: MethodCall<E, "PATCH", Data, Mapped>;
  /** Sends a DELETE to a declared path, and resolves to a Result. */
  readonly delete: MethodCall<E, "DELETE", Data, Mapped>;
  /** Sends a HEAD to a declared path, and resolves to a Result. */
  readonly head: MethodCall<E, "HEAD", Data, Mapped>;
  /** Calls an endpoint by its key. */
  readonly call: <Key extends string, As extends keyof BodyFormats = never>(
    key: OneOf<Key, keyof E>,
    ...input: EndpointArgument<
      E,
      Key,
      CallOptions & FormatOption<Key, EndpointAt<E, Key>, As>,
      AnyInput<As>
    >
  ) => Promise<ResultAs<Key, EndpointAt<E, Key>, Data, Mapped, NoInfer<As>>>;
  /** Gives the URL that a call would go to, and sends nothing. It takes a path or a key. */
  readonly url: <Path extends string>(
    path: OneOf<Path, PathsFor<keyof E, Method> | keyof E>,
    ...input: UrlArgument<E, UrlKey<E, Path>>
  ) => Promise<Result<string, ErrorFor<Data, Mapped>>>;
};

/**
 * A client whose every call is checked against the endpoints `E`. `Preset` names what it sets itself.
 *
 * The endpoint's schema checks the API's value at each call. This works only if the validator's
 * issues name the missing field.
 *
 * The compiler knows which names you have set only when they are keys of an object. It cannot see
 * into a `Headers` or a `Record<string, string>`.
 *
 * APIs over the same endpoints fit each other's types, whatever they set. Give a test double the
 * values that your calls leave out, or those calls fail.
 *
 * To write the type of such an API by hand, list the names in its fourth type argument: `Api<typeof
 * endpoints, unknown, never, "params account" | "headers x-version">`. In the types of its queries
 * and hooks, write `PresetEndpoints<typeof endpoints, "params account">` in place of the endpoints.
 * The compiler may show `CarriesPreset` inside such a type, which you need never write.
 */
export interface Api<E, Data = unknown, Mapped = never, Preset = never>
  extends ApiSource<E, Data, Mapped, Preset>, EndpointCalls<WithPreset<E, Preset>, Data, Mapped> {
  /** Calls routes that the endpoints do not declare, with this API's defaults. */
  readonly untyped: UntypedCalls<Data, Mapped>;
  /** Makes an API with more defaults. Disposing of this one disposes of it too. */
  readonly extend: <
    NewData = Data,
    NewMapped = Mapped,
    Keys extends PropertyKey = never,
    Params = unknown,
    Headers = unknown,
  >(
    defaults: Defaults<ApiOptions<NewData, NewMapped> & Presetting<Params, Headers>, Keys>,
  ) => Api<E, NewData, NewMapped, UsefulPreset<E, PresetAfter<Preset, Params, Headers>>>;
}

/** Calls that take any path, typed by an argument or a `schema`. */
export interface UntypedCalls<Data, Mapped> {
  /** Sends a GET to any path, and resolves to a Result. */
  readonly get: OptionsCall<string, Validate, Data, Mapped>;
  /** Sends a POST to any path, and resolves to a Result. */
  readonly post: OptionsCall<string, Validate, Data, Mapped>;
  /** Sends a PUT to any path, and resolves to a Result. */
  readonly put: OptionsCall<string, Validate, Data, Mapped>;
  /** Sends a PATCH to any path, and resolves to a Result. */
  readonly patch: OptionsCall<string, Validate, Data, Mapped>;
  /** Sends a DELETE to any path, and resolves to a Result. */
  readonly delete: OptionsCall<string, Validate, Data, Mapped>;
  /** Sends a HEAD to any path, and resolves to a Result. */
  readonly head: ReadCall<Headers, Data, Mapped>;
  /** Calls a method and path, such as `"GET /users"`. */
  readonly call: OptionsCall<`${Method} ${string}`, Validate, Data, Mapped>;
  /** Gives the URL that a call would go to, and sends nothing. */
  readonly url: (
    path: string,
    input?: Pick<SharedOptions, "params" | "query">,
  ) => Promise<Result<string, ErrorFor<Data, Mapped>>>;
}

/** An API with no endpoints. It takes any path, typed by an argument or a `schema`. */
// Only operations read `Preset`. No member holds it, so that any such API can stand in for another.
export interface UntypedApi<Data = unknown, Mapped = never, Preset = never>
  extends ApiSource<{}, Data, Mapped>, UntypedCalls<Data, Mapped> {
  /** Makes an API with more defaults. Disposing of this one disposes of it too. */
  readonly extend: <
    NewData = Data,
    NewMapped = Mapped,
    Keys extends PropertyKey = never,
    Params = unknown,
    Headers = unknown,
  >(
    defaults: Defaults<ApiOptions<NewData, NewMapped> & Presetting<Params, Headers>, Keys>,
  ) => UntypedApi<NewData, NewMapped, PresetAfter<Preset, Params, Headers>>;
}
