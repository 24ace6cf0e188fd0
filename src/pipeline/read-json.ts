import { ParseError } from "../errors/errors.ts";
import { err, ok } from "../result/result.ts";
import type { Reader } from "./call.ts";
import { decodeText } from "./decode-text.ts";
import { readWholeBody } from "./read-body.ts";

/** Parses the body as JSON, whatever its content type says. An empty body is `null`. */
export const readJson: Reader = async (call, reply, signal) => {
  const bytes = await readWholeBody(call, reply, signal);
  if (!bytes.ok) return bytes;
  const [text, misfit] = decodeText(bytes.value, reply.headers, true);
  let cause;
  try {
    if (!misfit) return ok(text ? await (call.parseJson ?? JSON.parse)(text) : null);
  } catch (thrown) {
    // Anything else is a fault in the caller's parser, not in the body.
    if (!(thrown instanceof SyntaxError)) throw thrown;
    cause = thrown;
  }
  return err(new ParseError(text, cause, call, reply.status, misfit));
};
