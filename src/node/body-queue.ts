import type { ChunkSource } from "../pipeline/parse/read-body.ts";
import type { Controller } from "./older-handler.ts";

type Read = Awaited<ReturnType<ChunkSource["read"]>>;

const HIGH_WATER_BYTES = 2 ** 16;
const END: Read = { value: undefined };

/** Holds a body's chunks between the socket and a reader, and pauses the socket when it is full. */
export class BodyQueue implements ChunkSource {
  readonly #socket: Controller;
  #chunks: Uint8Array[] = [];
  #bytes = 0;
  #isOver = false;
  #failure: { reason: unknown } | undefined;
  #waiting: ((read: Read | Promise<Read>) => void) | undefined;

  constructor(socket: Controller) {
    this.#socket = socket;
  }

  push(chunk: Uint8Array): void {
    // A decoder tells the format by the first chunk's first byte.
    if (!chunk.length) return;
    this.#chunks.push(chunk);
    this.#bytes += chunk.length;
    if (this.#waiting) this.#wake();
    else if (this.#bytes > HIGH_WATER_BYTES) this.#socket.pause();
  }

  end(failure?: { reason: unknown }): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#failure = failure;
    if (this.#waiting) this.#wake();
  }

  read(): Promise<Read> {
    const value = this.#chunks.shift();
    if (value) {
      this.#bytes -= value.length;
      return Promise.resolve({ value });
    }
    if (this.#isOver)
      return this.#failure ? Promise.reject(this.#failure.reason) : Promise.resolve(END);
    return new Promise((resolve) => {
      this.#waiting = resolve;
      this.#socket.resume();
    });
  }

  async cancel(): Promise<void> {
    this.#chunks = [];
    if (this.#isOver) return;
    this.end();
    this.#socket.abort(new Error("the body was cancelled"));
  }

  #wake(): void {
    const resolve = this.#waiting!;
    this.#waiting = undefined;
    resolve(this.read());
  }
}
