import { NO_CLIENT, openClient, type ClientState, type Layer } from "../client/client-state.ts";
import type { Defaults } from "../client/create-client.ts";
import { finishCall } from "../client/finish-call.ts";
import {
  runWithDefaults,
  type CallDescription,
  type ClientCall,
} from "../client/run-with-defaults.ts";
import { buildUrl } from "../client/serialize/build-url.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import { ok } from "../result/result.ts";
import type { Api, ApiOptions, UntypedApi } from "./api-types.ts";
import { describeCall } from "./describe-call.ts";
import { DESCRIBER_KEY, type ErasedInput } from "./describer.ts";
import { EndpointTable } from "./endpoint-table.ts";
import { isKey, type Checked, type Endpoints } from "./endpoint.ts";
import type { PresetAfter, Presetting, UsefulPreset } from "./preset-types.ts";

const urlOf = ({ route, options }: ClientCall): StageResult<string> => ok(buildUrl(route, options));

function bindApi(client: ClientState, table: EndpointTable): object {
  const byKey = table.under("");
  const describe = (key: string, input?: ErasedInput): CallDescription =>
    describeCall(byKey(key), input);
  const callWith = (prefix: string) => {
    const byPath = table.under(prefix);
    return (path: string, input?: ErasedInput) =>
      runWithDefaults(client, () => describeCall(byPath(path), input), finishCall);
  };
  return {
    endpoints: table.endpoints,
    get: callWith("GET "),
    post: callWith("POST "),
    put: callWith("PUT "),
    patch: callWith("PATCH "),
    delete: callWith("DELETE "),
    head: callWith("HEAD "),
    call: callWith(""),
    url: (path: string, input?: ErasedInput) =>
      runWithDefaults(
        client,
        () => ({
          ...describeCall(byKey(table.keyFor(path)), input, ["params", "query"]),
          run: urlOf,
        }),
        // Nothing was sent, so there is no success to hear of.
        (result, call) => (result.ok ? result : finishCall(result, call)),
      ),
    [DESCRIBER_KEY]: describe,
  };
}

/** A key that was meant for an endpoint, since no option's name has a space or a slash. */
type RouteLike = `${string}${" " | "/"}${string}`;

/** Accepts nothing. It only has the compiler infer `Routes` from an argument's keys. */
type InferRoutes<Routes extends RouteLike> = Routes extends RouteLike
  ? never
  : { [_ in Routes]: never };

/**
 * Asks for more arguments when every key is a route. The compiler leaves an overload of the
 * wrong length out of its message, so a slip in the endpoints is not reported as a wrong option.
 */
type UnlessEndpoints<Routes extends RouteLike> =
  {} extends Record<Routes, true> ? [] : [never, never];

/** Makes an API that takes any path, typed by an argument or a `schema`. */
export function createApi<
  Data = unknown,
  Mapped = never,
  Keys extends PropertyKey = never,
  Params = unknown,
  Headers = unknown,
  Routes extends RouteLike = never,
>(
  defaults?:
    | Defaults<ApiOptions<Data, Mapped> & Presetting<Params, Headers>, Keys>
    | InferRoutes<Routes>,
  ...none: UnlessEndpoints<Routes>
): UntypedApi<Data, Mapped, PresetAfter<never, Params, Headers>>;
/**
 * Makes an API whose every call is checked against `endpoints`.
 *
 * @example
 * const api = createApi(endpoints, { baseUrl });
 * const [user, err] = await api.get("/users/{id}", { params: { id: 7 } });
 */
export function createApi<
  const E extends Endpoints,
  Data = unknown,
  Mapped = never,
  Keys extends PropertyKey = never,
  Params = unknown,
  Headers = unknown,
>(
  endpoints: Checked<E>,
  defaults?: Defaults<ApiOptions<Data, Mapped> & Presetting<Params, Headers>, Keys>,
): [keyof E] extends [never]
  ? UntypedApi<Data, Mapped>
  : Api<E, Data, Mapped, UsefulPreset<E, PresetAfter<never, Params, Headers>>>;
export function createApi(first: object = {}, second?: object): object {
  const [endpoints, defaults] =
    second || Object.keys(first).some(isKey) ? [first, second] : [{}, first];
  const table = new EndpointTable(endpoints as Endpoints);
  return openClient(NO_CLIENT, defaults as Layer, (client) => ({
    ...bindApi(client, table),
    untyped: bindApi(client, new EndpointTable({})),
  }));
}
