import type { EndpointError } from "../api/result-types.ts";
import type { ErrorFor } from "../client/call-types.ts";
import type { Result } from "../result/result.ts";
import { sseSource } from "./sse-source.ts";
import type {
  EndpointArguments,
  EndpointEvent,
  EventOf,
  EventSchemas,
  SseOptions,
  StreamEndpoint,
} from "./sse-types.ts";
import { streamEvents } from "./stream-events.ts";
import type { ResultStream } from "./stream-types.ts";
import { toResultStream } from "./to-result-stream.ts";

/**
 * Reads server-sent events, and gives a Result for each. A GET reconnects when it is dropped.
 *
 *
 * A server may close without the blank line that ends its last event. If the event's lines are
 * whole, it is delivered. The exception is a stream that will reconnect, since that asks for the
 * event again.
 *
 * A reply of another content type, such as `{"error":"no credit"}`, is a ParseError with that text
 * in `body`.
 *
 * A close in the middle of a line counts as a broken connection, which is a NetworkError.
 *
 * `sse` asks HTTP caches not to answer it. It uses `cache: "no-store"`, which causes no CORS
 * preflight. On Bun, Deno and Cloudflare Workers it sends `Cache-Control: no-cache` instead.
 * @example
 * for await (const [event, err] of sse("/feed", { events: { joined: User } })) { … }
 */
export function sse<
  Events extends EventSchemas | undefined = undefined,
  Data = unknown,
  Mapped = never,
>(
  url: string | URL,
  options?: SseOptions<Events, Data, Mapped>,
): ResultStream<Result<EventOf<Events>, ErrorFor<Data, Mapped>>>;
/** Reads the events of an endpoint, named by its key or, for a GET, its path. */
export function sse<E, Path extends string, Data = unknown, Mapped = never, Preset = never>(
  ...call: EndpointArguments<E, Path, Data, Mapped, Preset>
): ResultStream<
  Result<EndpointEvent<E, Path>, EndpointError<StreamEndpoint<E, Path>, Data, Mapped>>
>;
export function sse(...call: unknown[]): ResultStream<unknown> {
  return toResultStream((left) => streamEvents(sseSource(call)[0], left));
}
