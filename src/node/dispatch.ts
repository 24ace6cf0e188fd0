import type { Dispatcher } from "undici";
import { whenAborted, type Abortable } from "../pipeline/timeout/cancellation.ts";
import { BodyQueue } from "./body-queue.ts";
import { timersFor } from "./dispatcher-timers.ts";
import { OlderHandler, type Controller } from "./older-handler.ts";
import { takeTicket, waitingTickets } from "./patient-connector.ts";
import { realSetImmediate, withRealImmediate } from "./real-timers.ts";
import type { WireHeaders } from "./wire-headers.ts";
import type { WireRequest } from "./wire-request.ts";

/** A reply whose headers have arrived. */
export interface WireReply {
  readonly status: number;
  readonly statusText: string;
  readonly headers: WireHeaders;
  readonly body: BodyQueue;
}

/** The code is the one that undici gives where it sees this itself. */
const endedEarly = (): Error =>
  Object.assign(new Error("the body ended before its content-length"), {
    code: "UND_ERR_RES_CONTENT_LENGTH_MISMATCH",
  });

/** Takes undici's callbacks directly, which spares a Node stream for each reply. */
class ReplyHandler extends OlderHandler implements Dispatcher.DispatchHandler {
  readonly #resolve: (reply: WireReply) => void;
  readonly #reject: (reason: unknown) => void;
  readonly #signal: Abortable | undefined;
  readonly #stopListening: (() => void) | undefined;
  readonly #ticket = takeTicket();
  #controller: Controller | undefined;
  #body: BodyQueue | undefined;
  #foundIdleConnection = false;
  #hasFailed = false;
  #bytesOwed = 0;

  constructor(
    resolve: (reply: WireReply) => void,
    reject: (reason: unknown) => void,
    signal: Abortable | undefined,
  ) {
    super();
    this.#resolve = resolve;
    this.#reject = reject;
    this.#signal = signal;
    this.#stopListening = signal && whenAborted(signal, () => this.#abort(signal.reason));
  }

  /** A request starts within `dispatch` only where a connection was ready for it. */
  afterDispatch(): void {
    this.#foundIdleConnection = !!this.#controller;
    if (!this.#controller && !this.#body && !this.#hasFailed) waitingTickets.add(this.#ticket);
  }

  /** While still connecting, there is nothing to abort yet. */
  #abort(reason: Error): void {
    this.onResponseError(undefined, reason);
    this.#controller?.abort(reason);
  }

  onRequestStart(controller: Controller): void {
    this.#controller = controller;
    waitingTickets.delete(this.#ticket);
    if (this.#signal?.aborted) controller.abort(this.#signal.reason);
  }

  onResponseStart(
    controller: Controller,
    status: number,
    headers: WireHeaders,
    statusText = "",
  ): void {
    if (status < 200) return;
    // A mock or a cache may answer with no connection.
    if (!this.#controller) waitingTickets.delete(this.#ticket);
    // Over HTTP/2, which has no status text, undici 7 takes a stream that is reset for a whole one.
    if (!statusText) this.#bytesOwed = Number(headers["content-length"]);
    this.#body = new BodyQueue(controller);
    this.#resolve({ status, statusText, headers, body: this.#body });
  }

  onResponseData(_controller: Controller, chunk: Uint8Array): void {
    this.#bytesOwed -= chunk.length;
    this.#body?.push(chunk);
  }

  onResponseEnd(): void {
    // Where a length comes with no body, as for HEAD, the transport passes over this error.
    if (this.#bytesOwed > 0) return this.onResponseError(undefined, endedEarly());
    this.#stopListening?.();
    if (this.#foundIdleConnection) return this.#body?.end();
    // undici's Agent counts an old pool's disconnect against the origin's new pool, and closes that
    // too. A caller that sends again before the disconnect is heard would never reuse a connection.
    realSetImmediate(() => realSetImmediate(() => this.#body?.end()));
  }

  onResponseError(_controller: Controller | undefined, reason: Error): void {
    this.#hasFailed = true;
    waitingTickets.delete(this.#ticket);
    this.#stopListening?.();
    if (this.#body) this.#body.end({ reason });
    else this.#reject(reason);
  }
}

/** One request and its reply, with no redirect followed. */
export const dispatch = (
  dispatcher: Dispatcher,
  { url, method, headers, body }: WireRequest,
  signal: Abortable | undefined,
): Promise<WireReply> =>
  new Promise((resolve, reject) => {
    if (signal?.aborted) throw signal.reason;
    const handler = new ReplyHandler(resolve, reject, signal);
    const path = url.pathname + url.search;
    const options = {
      origin: url.origin,
      path,
      method,
      headers,
      body: body as string | null,
      ...timersFor(dispatcher),
    };
    withRealImmediate(() => dispatcher.dispatch(options, handler));
    handler.afterDispatch();
  });
