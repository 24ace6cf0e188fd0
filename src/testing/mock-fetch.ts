import type { Anything, Handler } from "./handler-types.ts";
import type { MockCall, MockFetch, MockOptions } from "./mock-types.ts";
import { serveRoutes } from "./serve-routes.ts";

type Routes<Keys extends string> = {
  readonly [Key in Keys]: string extends Key
    ? Handler<MockCall, Anything>
    : Key extends `${infer Method} ${string}`
      ? Method extends Uppercase<Method>
        ? Handler<MockCall<Key>, Anything>
        : never
      : never;
};

/**
 * Makes a `fetch` that answers by method and path, and records its calls.
 *
 *
 * A key with an origin matches only that origin. A key with a query matches only requests that have
 * those values. Where several keys fit, a literal segment wins over a parameter.
 *
 * If a request does not come from a client, the mock cannot know its base URL. Give `baseUrl` in
 * the mock's options.
 *
 * A string is sent as JSON, unless you use `reply` with a `content-type` header that names another
 * type. A stream can be read only once, so return a new one from a function.
 * @example
 * const fetch = mockFetch({ "GET /users/{id}": ({ params }) => ({ id: params.id }) });
 */
export const mockFetch = <Keys extends string>(
  routes: Routes<Keys>,
  options: MockOptions = {},
): MockFetch => serveRoutes(Object.keys(routes), routes, options);
