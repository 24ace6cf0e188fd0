import { NO_CLIENT, stateOf } from "../client/client-state.ts";
import { finishCall } from "../client/finish-call.ts";
import type { BodyFormats } from "../client/options.ts";
import { runWithDefaults } from "../client/run-with-defaults.ts";
import type { ApiSource, UntypedApi } from "./api-types.ts";
import { compileEndpoint, type CompiledEndpoint } from "./compile-endpoint.ts";
import { describeCall } from "./describe-call.ts";
import type { ErasedInput } from "./describer.ts";
import type { Endpoint, EndpointKey } from "./endpoint.ts";
import type { CallOptions, EndpointInput, InputArgument } from "./input-types.ts";
import type { WithPreset } from "./preset-types.ts";
import type { FormatOption, ResultAs } from "./result-types.ts";

/** Calls one endpoint, with the defaults of the API that it is given. */
export interface Operation<Key, E> {
  <Data = unknown, Mapped = never, Preset = never, As extends keyof BodyFormats = never>(
    api: UntypedApi<Data, Mapped, Preset> | ApiSource<unknown, Data, Mapped, Preset>,
    ...input: InputArgument<
      EndpointInput<Key, WithPreset<{ own: E }, Preset>["own"]>,
      CallOptions & FormatOption<Key, E, As>
    >
  ): Promise<ResultAs<Key, E, Data, Mapped, NoInfer<As>>>;
  /** The method and path. */
  readonly key: Key;
  readonly endpoint: E;
}

/**
 * Makes a function of one endpoint. `declare` is a function so that a bundler can drop an unused
 * operation whole, with the calls that build its schemas.
 *
 *
 * The endpoint may hold fields of your own, so write `satisfies Endpoint` after it to catch a
 * misspelt one.
 * @example
 * const getUser = defineOperation("GET /users/{id}", () => ({ response: User }));
 * const [user, err] = await getUser(createApi({ baseUrl }), { params: { id: 7 } });
 */
export function defineOperation<Key extends EndpointKey, const E extends Endpoint>(
  key: Key,
  declare: () => E,
): Operation<Key, E>;
export function defineOperation(key: string, declare: () => Endpoint): object {
  const endpoint = declare();
  let compiled: CompiledEndpoint | undefined;
  const call = (api: object | undefined, input?: ErasedInput): unknown => {
    const describe = () => describeCall((compiled ??= compileEndpoint(key, endpoint)), input);
    try {
      return runWithDefaults(stateOf(api ?? {}), describe, finishCall);
    } catch {
      // A call never throws, even when its API was forgotten.
      return runWithDefaults(NO_CLIENT, refuseApi, finishCall);
    }
  };
  return Object.assign(call, { key, endpoint });
}

function refuseApi(): never {
  throw new TypeError("an operation's first argument must come from createApi");
}
