import type { FetchError } from "../errors/errors.ts";
import { takesBodyArgument } from "../pipeline/define-call.ts";
import type { SchemaLike } from "../pipeline/validate/schema.ts";
import type { Awaitable } from "../result/awaitable.ts";
import { bindRequest } from "./bind-request.ts";
import type { Format, Http, HttpAs, ValueAs } from "./call-types.ts";
import { NO_CLIENT, openClient, type ClientState, type Layer } from "./client-state.ts";
import { finishCall } from "./finish-call.ts";
import type { AllOptions, SharedOptions } from "./options.ts";
import type { Steps } from "./pipeline.ts";
import { runWithDefaults } from "./run-with-defaults.ts";
import {
  BLOB_STEPS,
  HEAD_STEPS,
  JSON_STEPS,
  REQUEST_STEPS,
  TEXT_STEPS,
  WRITE_STEPS,
} from "./steps.ts";

/** A client's defaults. `Data` types an HttpError's `data`; `Mapped` is the app's own error. */
export type ClientOptions<Data = unknown, Mapped = never> = SharedOptions & {
  /** Gives each write a key of its own. A string names one call, and so cannot be a default. */
  idempotencyKey?: boolean | undefined;
  /** Checks an HttpError's `data`, and gives it its type. */
  errorSchema?: SchemaLike<Data> | undefined;
  /**
   * Turns every error into the app's own. The Result's error type follows.
   *
   * If it throws, the call returns a CallbackError, although the type says otherwise.
   */
  mapError?: ((error: FetchError<NoInfer<Data>>) => Mapped) | undefined;
};

/**
 * Options, or a function that gives them at each call, perhaps among keys of the app's own.
 * `_Keys` has no effect. It keeps its place for programs that state their type arguments.
 */
export type Defaults<Options, _Keys extends PropertyKey = never> =
  | Options
  | (() => Awaitable<Options>);

// Until `As` is inferred it is "json", which would leave an `as` function's parameter untyped.
type TypesTheParameter = (response: Response) => never;

export interface DefaultFormat<As> {
  /** How to read the body, for every helper that takes `as`. A call's own `as` wins. */
  as?: As | TypesTheParameter | undefined;
}

/** Makes a client from defaults. What they leave out stays `Data`, `Mapped` and `As`. */
type Extend<Data, Mapped, As extends Format> = <
  NewData = Data,
  NewMapped = Mapped,
  NewAs extends Format = As,
  Keys extends PropertyKey = never,
>(
  defaults: Defaults<ClientOptions<NewData, NewMapped> & DefaultFormat<NewAs>, Keys>,
) => ClientFor<NewAs, NewData, NewMapped>;

type ClientFor<As extends Format, Data, Mapped> = [As] extends ["json"]
  ? Client<Data, Mapped>
  : ClientAs<As, Data, Mapped>;

/** A client whose default format is `As`, such as `ClientAs<"text">`. */
export type ClientAs<As extends Format, Data = unknown, Mapped = never> = HttpAs<
  ValueAs<As>,
  Data,
  Mapped
> & {
  /** Makes a client with more defaults. Disposing of this one disposes of it too. */
  readonly extend: Extend<Data, Mapped, As>;
} & Client<Data, Mapped>;

/** The helpers, with defaults. */
export interface Client<Data = unknown, Mapped = never> extends Http<Data, Mapped> {
  /** Makes a client with more defaults. Disposing of this one disposes of it too. */
  readonly extend: Extend<Data, Mapped, "json">;
  /** Aborts the calls in flight. Later calls give an AbortError as well. */
  readonly dispose: () => void;
}

export function bindHelpers(client: ClientState): Http {
  // The pipeline works on unknown values. Each helper's declared type says what they are.
  const helper = <Declared>(method: string, steps: Steps): Declared => {
    const takesBody = takesBodyArgument(method);
    return ((url: string | URL, second?: AllOptions, third?: AllOptions) => {
      const layers = takesBody ? [third, { body: second }] : [second];
      return runWithDefaults(
        client,
        () => ({ method, route: `${url}`, steps, layers }),
        finishCall,
      );
    }) as Declared;
  };
  return {
    getJson: helper("GET", JSON_STEPS),
    getText: helper("GET", TEXT_STEPS),
    getBlob: helper("GET", BLOB_STEPS),
    head: helper("HEAD", HEAD_STEPS),
    postJson: helper("POST", WRITE_STEPS),
    putJson: helper("PUT", WRITE_STEPS),
    patchJson: helper("PATCH", WRITE_STEPS),
    del: helper("DELETE", REQUEST_STEPS),
    request: bindRequest(client),
  };
}

/**
 * Makes the helpers with defaults. Pass a function to have them read at each call.
 *
 * @example
 * const client = createClient(async () => ({ baseUrl, headers: { authorization: await token() } }));
 */
export function createClient<
  Data = unknown,
  Mapped = never,
  As extends Format = "json",
  Keys extends PropertyKey = never,
>(
  defaults?: Defaults<ClientOptions<Data, Mapped> & DefaultFormat<As>, Keys>,
): ClientFor<As, Data, Mapped> {
  return openClient(NO_CLIENT, defaults as Layer, bindHelpers) as ClientFor<As, Data, Mapped>;
}
