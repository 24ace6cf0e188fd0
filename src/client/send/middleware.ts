/** One try's request, as hooks and middleware see it. Its other fields go to `fetch` as they are. */
export interface OutgoingRequest extends Omit<RequestInit, "method" | "headers" | "signal"> {
  /** The URL, with the base, the parameters and the query in place. */
  url: string;
  headers: Headers;
  readonly method: string;
  /** Aborted when the try runs out of time or the caller gives up. */
  readonly signal: AbortSignal;
  /** The URL as the caller wrote it, such as `/users/{id}`. */
  readonly route: string;
  /** The number of this try, from 1. */
  readonly attempt: number;
}

/** Sends a request. It rejects with a NetworkError when the connection fails. */
export type Send = (request: OutgoingRequest) => Promise<Response>;

/** Wraps each try. It may change the request or the response, and call `next` any number of times. */
export type Middleware = (next: Send) => Send;
