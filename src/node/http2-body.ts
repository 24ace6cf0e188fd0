import { Blob } from "node:buffer";
import type { Dispatcher } from "undici";
import { privateField } from "./global-dispatcher.ts";
import type { WireRequest } from "./wire-request.ts";

const USUALLY_WITH_BODY = new Set(["POST", "PUT", "PATCH"]);

const isInMemory = (body: unknown): body is string | ArrayBuffer | NodeJS.ArrayBufferView =>
  typeof body === "string" || body instanceof ArrayBuffer || ArrayBuffer.isView(body);

/**
 * Steers around two faults of undici 7 over HTTP/2. Where that is not on offer, the body is left as
 * it is, for a mock or an interceptor to read.
 */
export function fitForHttp2(
  request: WireRequest,
  dispatcher: Dispatcher,
  http2: boolean | undefined,
): WireRequest {
  const { body, method } = request;
  // undici never ends the request of an empty Blob.
  const isEmptyBlob = body instanceof Blob && body.size === 0;
  // It fails an assertion on the text or bytes of a method such as DELETE, but sends its Blob.
  const needsBlob = !!body && !USUALLY_WITH_BODY.has(method) && isInMemory(body);
  if (!isEmptyBlob && !needsBlob) return request;
  if (!http2 && !Object(privateField(dispatcher, "options")).allowH2) return request;
  return { ...request, body: needsBlob ? new Blob([body]) : "" };
}
