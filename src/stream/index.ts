export { ndjson, type NdjsonOptions } from "./ndjson.ts";
export { paginate, type NextPage, type PaginateOptions } from "./paginate.ts";
export type { SseEvent, SseOptions } from "./sse-types.ts";
export { sse } from "./sse.ts";
export type { ResultStream } from "./stream-types.ts";
export { subscribeSse, type Subscription } from "./subscribe-sse.ts";

// For the compiler to name in other packages' declarations. See docs/runtimes.md#publish-a-library.
export type {
  EndpointEvent as _EndpointEvent,
  EventOf as _EventOf,
  KeyOf as _KeyOf,
  StreamEndpoint as _StreamEndpoint,
} from "./sse-types.ts";
