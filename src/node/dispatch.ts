import type { Dispatcher } from "undici";
import { BodyQueue } from "./body-queue.ts";
import type { WireRequest } from "./wire-request.ts";

/** Headers by lower-case name, as undici parses them. */
export type WireHeaders = Record<string, string | string[] | undefined>;

/** A reply whose headers have arrived. */
export interface WireReply {
  readonly status: number;
  readonly statusText: string;
  readonly headers: WireHeaders;
  readonly body: BodyQueue;
}

type Controller = Dispatcher.DispatchController;

/** Takes undici's callbacks directly, which spares a Node stream for each reply. */
class ReplyHandler implements Dispatcher.DispatchHandler {
  readonly #resolve: (reply: WireReply) => void;
  readonly #reject: (reason: unknown) => void;
  readonly #signal: AbortSignal | null | undefined;
  #controller: Controller | undefined;
  #body: BodyQueue | undefined;
  #foundIdleConnection = false;

  constructor(
    resolve: (reply: WireReply) => void,
    reject: (reason: unknown) => void,
    signal: AbortSignal | null | undefined,
  ) {
    this.#resolve = resolve;
    this.#reject = reject;
    this.#signal = signal;
    signal?.addEventListener("abort", this);
  }

  /** A request starts within `dispatch` only where a connection was ready for it. */
  afterDispatch(): void {
    this.#foundIdleConnection = !!this.#controller;
  }

  /** The signal's listener. While still connecting, there is nothing to abort yet. */
  handleEvent(): void {
    this.onResponseError(undefined, this.#signal!.reason);
    this.#controller?.abort(this.#signal!.reason);
  }

  onRequestStart(controller: Controller): void {
    this.#controller = controller;
    if (this.#signal?.aborted) controller.abort(this.#signal.reason);
  }

  onResponseStart(
    controller: Controller,
    status: number,
    headers: WireHeaders,
    statusText = "",
  ): void {
    if (status < 200) return;
    this.#body = new BodyQueue(controller);
    this.#resolve({ status, statusText, headers, body: this.#body });
  }

  onResponseData(_controller: Controller, chunk: Uint8Array): void {
    this.#body?.push(chunk);
  }

  onResponseEnd(): void {
    this.#signal?.removeEventListener("abort", this);
    if (this.#foundIdleConnection) return this.#body?.end();
    // undici's Agent counts an old pool's disconnect against the origin's new pool, and closes that
    // too. A caller that sends again before the disconnect is heard would never reuse a connection.
    setImmediate(() => setImmediate(() => this.#body?.end()));
  }

  onResponseError(_controller: Controller | undefined, reason: Error): void {
    this.#signal?.removeEventListener("abort", this);
    if (this.#body) this.#body.end({ reason });
    else this.#reject(reason);
  }
}

/** One request and its reply, with no redirect followed. */
export const dispatch = (
  dispatcher: Dispatcher,
  { url, method, headers, body }: WireRequest,
  signal: AbortSignal | null | undefined,
): Promise<WireReply> =>
  new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const handler = new ReplyHandler(resolve, reject, signal);
    dispatcher.dispatch(
      {
        origin: url.origin,
        path: url.pathname + url.search,
        method,
        headers,
        body: body as string | null,
      },
      handler,
    );
    handler.afterDispatch();
  });
