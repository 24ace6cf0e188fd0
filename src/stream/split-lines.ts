const LF = 10;
const CR = 13;

/** Cuts bytes into lines at LF, CR or CRLF. Each byte is scanned once and copied at most once. */
export class LineSplitter {
  #pieces: Uint8Array[] = [];
  #isAfterCr = false;
  /** The length of the line that has not ended yet. */
  pendingBytes = 0;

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
    if (start < chunk.length) {
      this.#pieces.push(chunk.subarray(start));
      this.pendingBytes += chunk.length - start;
    }
  }

  /** Ends the pending line with `last`, and gives it. */
  finish(last: Uint8Array = new Uint8Array()): Uint8Array {
    if (!this.pendingBytes) return last;
    const line = new Uint8Array(this.pendingBytes + last.length);
    let offset = 0;
    for (const piece of [...this.#pieces, last]) {
      line.set(piece, offset);
      offset += piece.length;
    }
    this.#pieces = [];
    this.pendingBytes = 0;
    return line;
  }
}
