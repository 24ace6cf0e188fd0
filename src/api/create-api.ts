import type { Defaults } from "../client/create-client.ts";
import { runInScope } from "../client/run-in-scope.ts";
import { openScope, ROOT_SCOPE, type Layer, type Scope } from "../client/scope.ts";
import { buildUrl } from "../pipeline/build-url.ts";
import type { Call } from "../pipeline/call.ts";
import { ok } from "../result/result.ts";
import type { Api, ApiOptions, UntypedApi } from "./api-types.ts";
import { describeCall } from "./describe-call.ts";
import { DESCRIBER_KEY, type ErasedInput } from "./describer.ts";
import { isKey, type Checked, type Endpoint, type Endpoints } from "./endpoint.ts";

function bindApi(scope: Scope, endpoints: Record<string, Endpoint>): object {
  const keys = Object.keys(endpoints);
  const find = (key: string): Endpoint | undefined =>
    isKey(key) ? (keys[0] ? endpoints[key] : {}) : undefined;
  const describe = (key: string, input?: ErasedInput) => describeCall(key, find(key), input);
  const callWith = (prefix: string) => (path: string, input?: ErasedInput) =>
    runInScope(scope, () => describe(prefix + path, input));
  return {
    endpoints,
    get: callWith("GET "),
    post: callWith("POST "),
    put: callWith("PUT "),
    patch: callWith("PATCH "),
    delete: callWith("DELETE "),
    head: callWith("HEAD "),
    call: callWith(""),
    url: (path: string, input?: ErasedInput) =>
      runInScope(scope, () => {
        const key =
          [path, `GET ${path}`, ...keys.filter((each) => each.endsWith(` ${path}`))].find(find) ??
          `GET ${path}`;
        return {
          ...describeCall(key, find(key), input, ["params", "query"]),
          run: async (plan, options) => ok(buildUrl({ ...options, url: plan.route } as Call)),
        };
      }),
    [DESCRIBER_KEY]: describe,
  };
}

/** Makes an API that takes any path, typed by an argument or a `schema`. */
export function createApi<Data = unknown, Mapped = never>(
  defaults?: Defaults<ApiOptions<Data, Mapped>>,
): UntypedApi<Data, Mapped>;
/**
 * Makes an API whose every call is checked against `endpoints`.
 *
 * @example
 * const api = createApi(endpoints, { baseUrl });
 * const [user, err] = await api.get("/users/{id}", { params: { id: 7 } });
 */
export function createApi<const E extends Endpoints, Data = unknown, Mapped = never>(
  endpoints: E & NoInfer<Checked<E>>,
  defaults?: Defaults<ApiOptions<Data, Mapped>>,
): [keyof E] extends [never] ? UntypedApi<Data, Mapped> : Api<E, Data, Mapped>;
export function createApi(first: object = {}, second?: object): object {
  const [endpoints, defaults] =
    second || Object.keys(first).some(isKey) ? [first, second] : [{}, first];
  return openScope(ROOT_SCOPE, defaults as Layer, (scope) => bindApi(scope, endpoints as {}));
}
