import { isBlob, isBytes, isStream } from "./body-kinds.ts";
import type { Payload } from "./request.ts";

function lengthOf(body: Payload["body"]): number | undefined {
  if (isBlob(body)) return body.size;
  if (isBytes(body)) return body.byteLength;
  return typeof body === "string" ? new Blob([body]).size : undefined;
}

/** Drops a `content-length` that is not the body's, on which a request would hang or be cut. */
export function withRightLength(payload: Payload): Payload {
  const { body, headers } = payload;
  if (!("content-length" in headers) || isStream(body)) return payload;
  const { "content-length": declared, ...others } = headers;
  return Number(declared) === lengthOf(body ?? "") ? payload : { body, headers: others };
}
