import { ParseError } from "../errors/errors.ts";
import { err, ok } from "../result/result.ts";
import type { Connection } from "./connect.ts";
import type { Chunks } from "./read-chunks.ts";

const LABEL_BY_FIRST_BYTE: Record<number, string> = { 0xff: "utf-16le", 0xfe: "utf-16be" };

/**
 * Gives the chunks, as UTF-8 if they start with a UTF-16 byte-order mark. It is the one encoding
 * in which the byte of a line end can be half of another character.
 */
export function withoutUtf16({ call, reply, chunks }: Connection): Chunks["next"] {
  let decoder: InstanceType<typeof TextDecoder> | false | undefined;
  return async () => {
    const chunk = await chunks.next();
    if (decoder === undefined && chunk.value?.length) {
      const label = LABEL_BY_FIRST_BYTE[chunk.value[0]!];
      decoder = !!label && new TextDecoder(label, { fatal: true });
    }
    if (!decoder || !chunk.ok) return chunk;
    try {
      const text = decoder.decode(chunk.value, { stream: !!chunk.value });
      return ok(chunk.value && new TextEncoder().encode(text));
    } catch (thrown) {
      return err(new ParseError("", thrown, call, reply.status, decoder.encoding));
    }
  };
}
