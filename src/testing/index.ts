export { fakeError } from "./fake-error.ts";
export { fakeOk } from "./fake-ok.ts";
export { mockApi, type MockApi } from "./mock-api.ts";
export type { MockHandlers } from "./handler-types.ts";
export { mockFetch } from "./mock-fetch.ts";
export type { MockCall, MockFetch, MockOptions } from "./mock-types.ts";
export { reply } from "./reply.ts";

// For the compiler to name in other packages' declarations. See docs/runtimes.md#publish-a-library.
export type {
  BrokenReply as _BrokenReply,
  Reply as _Reply,
  Sequence as _Sequence,
  StatusReply as _StatusReply,
  Timing as _Timing,
} from "./reply.ts";
