import { headerOf } from "../pipeline/parse/header-of.ts";
import { ByteBuffer } from "./byte-buffer.ts";

const OPENING_BRACE = 123;
const CLOSING_BRACE = 125;
const NEWLINE = /* @__PURE__ */ Uint8Array.of(10);

/**
 * A server that refuses a stream may answer with one indented JSON object. This keeps its lines
 * together, so that it is one failure with the whole body, and not a failure for each line.
 */
export class IndentedObject {
  readonly #lines = new ByteBuffer();
  #mayStart: boolean;

  constructor(headers: Headers) {
    this.#mayStart = /^[^;]*[/+]json\s*(;|$)/i.test(headerOf(headers, "content-type") ?? "");
  }

  /** The bytes that are held. */
  get size(): number {
    return this.#lines.size;
  }

  /** Takes `line` if it is part of such an object, and says whether it did. */
  add(line: Uint8Array): boolean {
    const starts = this.#mayStart && line.length === 1 && line[0] === OPENING_BRACE;
    this.#mayStart = false;
    if (!starts && !this.size) return false;
    if (!starts) this.#lines.add(NEWLINE);
    this.#lines.add(line);
    return true;
  }

  /** Gives the object if `line` closed it, or was the body's last. */
  takeAfter(line: Uint8Array, isLast: boolean): Uint8Array | undefined {
    return isLast || line[0] === CLOSING_BRACE ? this.#lines.take() : undefined;
  }
}
