import { decodeLossily, decodeUtf8 } from "./decode-utf8.ts";
import { headerOf } from "./header-of.ts";

const UTF_8 = "utf-8";

/** Text, and the encoding that its bytes should have fitted if they fit none. */
export type Decoded = [text: string, misfit?: string];

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] === 0xef && bytes[1] === 0xbb) return UTF_8;
  return undefined;
}

const declaredEncoding = (headers: Pick<Headers, "get">): string | undefined =>
  /charset="?([\w-]+)/i.exec(headerOf(headers, "content-type") ?? "")?.[1];

/** Gives `undefined` where the encoding is unknown, or the bytes do not fit it. */
function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    if (encoding.toLowerCase() === UTF_8) return decodeUtf8(bytes);
    // Streaming avoids a shortcut in Node 20 that misreads windows-1252.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** A byte-order mark decides, then the declared charset, then UTF-8. What fits none is lossy. */
export function decodeText(bytes: Uint8Array, headers: Pick<Headers, "get">): Decoded {
  const encoding = markedEncoding(bytes) ?? declaredEncoding(headers) ?? UTF_8;
  const text = decodeStrictly(bytes, encoding) ?? decodeStrictly(bytes, UTF_8);
  return text === undefined ? [decodeLossily(bytes), encoding] : [text];
}

/** JSON is tried as UTF-8 before the declared charset, which servers often get wrong. */
export function decodeJsonText(bytes: Uint8Array, headers: Pick<Headers, "get">): Decoded {
  // A zero byte is valid UTF-8, but at the start of JSON it is half of a UTF-16 character.
  const mayBeUtf8 = bytes[0] !== 0 && bytes[1] !== 0;
  const text = mayBeUtf8 ? decodeStrictly(bytes, UTF_8) : undefined;
  return text === undefined ? decodeText(bytes, headers) : [text];
}
