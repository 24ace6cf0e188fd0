// Not every runtime that has fetch has a TextDecoder, or one that takes `fatal`.

/** A character for each byte. */
const toBinary = (bytes: Uint8Array): string =>
  bytes.reduce((text, byte) => text + String.fromCharCode(byte), "");

let decoder: TextDecoder | false | undefined;

/** Throws for bytes that are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string {
  try {
    decoder ??= new TextDecoder("utf-8", { fatal: true });
  } catch {
    decoder = false;
  }
  // The language's own URI decoder is as strict, and only slower.
  return decoder && decoder.fatal
    ? decoder.decode(bytes)
    : decodeURIComponent(escape(toBinary(bytes))).replace(/^\ufeff/, "");
}

/** Gives U+FFFD for what cannot be decoded. */
export const decodeLossily = (bytes: Uint8Array): string =>
  typeof TextDecoder === "function"
    ? new TextDecoder().decode(bytes)
    : toBinary(bytes).replace(/[\x80-\xff]/g, "\ufffd");
