import { ByteBuffer } from "./byte-buffer.ts";

const LF = 10;
const CR = 13;

/** Cuts bytes into lines at LF, CR or CRLF. Each byte is scanned once. */
export class LineSplitter {
  readonly #pending = new ByteBuffer();
  #isAfterCr = false;

  /** The length of the line that has not ended yet. */
  get pendingBytes(): number {
    return this.#pending.size;
  }

  /** The lines that `chunk` ends, without their line ends. */
  *split(chunk: Uint8Array): Generator<Uint8Array, void> {
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index];
      if (byte !== LF && byte !== CR) continue;
      const endsCrlf = byte === LF && (index ? chunk[index - 1] === CR : this.#isAfterCr);
      if (!endsCrlf) yield this.finish(chunk.subarray(start, index));
      start = index + 1;
    }
    if (chunk.length) this.#isAfterCr = chunk.at(-1) === CR;
    if (start < chunk.length) this.#pending.add(chunk.subarray(start));
  }

  /** Ends the pending line with `last`, and gives it. */
  finish(last: Uint8Array = new Uint8Array()): Uint8Array {
    if (!this.pendingBytes) return last;
    this.#pending.add(last);
    return this.#pending.take();
  }
}
