import type { Api, ApiOptions } from "../api/api-types.ts";
import { createApi } from "../api/create-api.ts";
import type { Endpoints } from "../api/endpoint.ts";
import type { PresetAfter, Presetting } from "../api/preset-types.ts";
import { contractOf } from "./endpoint-contract.ts";
import type { MockHandlers } from "./handler-types.ts";
import type { MockFetch, MockOptions, MockRecord } from "./mock-types.ts";
import { serveRoutes } from "./serve-routes.ts";

/** A real API, whose requests go to handlers. */
export interface MockApi<E, Data = unknown, Mapped = never, Preset = never>
  extends Api<E, Data, Mapped, Preset>, MockRecord {
  /** The same handlers as a `fetch`, for an API that the code under test makes itself. */
  readonly fetch: MockFetch;
}

/**
 * Makes an API that is answered by `handlers`, and checks each answer by its endpoint's schema.
 *
 *
 * A bare value gets the status 200 if the endpoint has a `response`, and otherwise the lowest
 * success that the endpoint declares.
 *
 * If an endpoint declares several success statuses, any other success is a fault. An error status
 * that it does not declare is allowed if the answer has no JSON, as with `reply(503)`, because a
 * gateway can send one.
 *
 * With `validate: "report"`, a success is passed on unchecked, so that you can test your
 * `onMismatch`. Events and NDJSON lines are checked by the code that reads them, and not by the
 * mock. `typed()` checks nothing at run time.
 * @example
 * const api = mockApi(endpoints, { "GET /users/{id}": { id: 7, name: "Ada" } });
 */
export function mockApi<
  const E extends Endpoints,
  Data = unknown,
  Mapped = never,
  Params = unknown,
  Headers = unknown,
>(
  endpoints: E,
  handlers: NoInfer<MockHandlers<E>>,
  options?: Omit<ApiOptions<Data, Mapped>, "fetch"> & MockOptions & Presetting<Params, Headers>,
): MockApi<E, Data, Mapped, PresetAfter<never, Params, Headers>>;
export function mockApi(
  endpoints: Endpoints,
  handlers: Readonly<Record<string, unknown>>,
  { onFault, ...defaults }: Pick<ApiOptions, "baseUrl"> & MockOptions = {},
): object {
  const stray = Object.keys(handlers).find((key) => !Object.hasOwn(endpoints, key));
  if (stray !== undefined) throw new TypeError(`mockApi: "${stray}" is not one of the endpoints`);

  const options = { baseUrl: defaults.baseUrl, onFault };
  const fetch = serveRoutes(Object.keys(endpoints), handlers, options, contractOf(endpoints));
  const { calls, faults, reset } = fetch;
  return { ...createApi(endpoints, { ...defaults, fetch }), fetch, calls, faults, reset };
}
