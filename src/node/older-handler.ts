import type { Dispatcher } from "undici";
import type { WireHeaders } from "./wire-headers.ts";

/** What we use of undici's controller. */
export type Controller = Pick<Dispatcher.DispatchController, "abort" | "pause" | "resume">;

function parseHeaders(raw: (Buffer | string)[]): WireHeaders {
  const headers: WireHeaders = Object.create(null);
  for (let at = 0; at < raw.length; at += 2) {
    const name = raw[at]!.toString("latin1").toLowerCase();
    const value = raw[at + 1]!.toString("latin1");
    const earlier = headers[name];
    headers[name] = earlier === undefined ? value : [earlier, value].flat();
  }
  return headers;
}

class OlderController implements Controller {
  readonly abort: Controller["abort"];
  isPaused = false;
  resumeSocket: (() => void) | undefined;

  constructor(abort: Controller["abort"]) {
    this.abort = abort;
  }

  pause(): void {
    this.isPaused = true;
  }

  resume(): void {
    if (!this.isPaused) return;
    this.isPaused = false;
    this.resumeSocket?.();
  }
}

/**
 * Answers the callbacks of undici 6, which Node 20 and 22 have built in, by those of undici 7 and 8.
 * A dispatcher calls the set that it knows, so we need not ask for its version.
 */
export abstract class OlderHandler {
  #controller!: OlderController;

  abstract onRequestStart(controller: Controller): void;
  abstract onResponseStart(
    controller: Controller,
    status: number,
    headers: WireHeaders,
    statusText?: string,
  ): void;
  abstract onResponseData(controller: Controller, chunk: Uint8Array): void;
  abstract onResponseEnd(): void;
  abstract onResponseError(controller: Controller | undefined, reason: Error): void;

  onConnect(abort: Controller["abort"]): void {
    this.onRequestStart((this.#controller = new OlderController(abort)));
  }

  onHeaders(status: number, raw: Buffer[], resume: () => void, statusText: string): boolean {
    // undici 6's MockAgent may answer without having connected.
    this.#controller ??= new OlderController(() => {});
    this.#controller.resumeSocket = resume;
    this.onResponseStart(this.#controller, status, parseHeaders(raw), statusText);
    return true;
  }

  onData(chunk: Uint8Array): boolean {
    this.onResponseData(this.#controller, chunk);
    return !this.#controller.isPaused;
  }

  onComplete(): void {
    this.onResponseEnd();
  }

  onError(reason: Error): void {
    this.onResponseError(this.#controller, reason);
  }
}
