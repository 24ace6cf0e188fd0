const NO_BYTES = /* @__PURE__ */ new Uint8Array();

/** Gathers chunks in one array, since a list of tiny chunks takes many times the memory of their bytes. */
export class ByteBuffer {
  #bytes: Uint8Array = NO_BYTES;
  size = 0;

  /** A chunk is copied only once another follows it. */
  add(chunk: Uint8Array): void {
    const end = this.size + chunk.length;
    if (this.size) {
      if (end > this.#bytes.length) {
        const larger = new Uint8Array(end * 2);
        larger.set(this.#bytes.subarray(0, this.size));
        this.#bytes = larger;
      }
      this.#bytes.set(chunk, this.size);
    } else this.#bytes = chunk;
    this.size = end;
  }

  /** Gives all that was added, and starts again. */
  take(): Uint8Array {
    const taken = this.size < this.#bytes.length ? this.#bytes.subarray(0, this.size) : this.#bytes;
    this.#bytes = NO_BYTES;
    this.size = 0;
    return taken;
  }
}
