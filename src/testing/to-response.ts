import { encodeJson } from "../client/serialize/encode-json.ts";
import { isFetchBody } from "../pipeline/serialize/body-kinds.ts";
import type { StatusReply } from "./reply.ts";

export const isResponse = (answer: unknown): answer is Response =>
  typeof Object(answer).clone === "function" && "bodyUsed" in Object(answer);

/** Jest's jsdom has no `Response`, and the pipeline needs no more of one than this. */
function standIn(text: string, status: number, headers: Headers): Response {
  const response: Partial<Response> = {
    status,
    headers,
    ok: status < 300,
    bodyUsed: false,
    text: async () => text,
    json: async () => JSON.parse(text),
    clone: () => response as Response,
  };
  return response as Response;
}

/** A body is JSON, unless it is bytes, or a string whose content type names something else. */
export function toResponse(
  { status, body, headers: given }: StatusReply,
  isText: boolean,
): Response {
  const headers = new Headers(given);
  if (isFetchBody(body)) return new Response(body, { status, headers });
  if (body !== undefined && !headers.has("content-type")) {
    const type = isText && typeof body === "string" ? "text/plain" : "application/json";
    headers.set("content-type", type);
  }
  const isRaw = typeof body === "string" && (isText || !/json/i.test(headers.get("content-type")!));
  const isEmpty = body === null && (status === 204 || status === 205);
  const text = isEmpty ? undefined : isRaw ? body : encodeJson(body, "the reply");
  return typeof Response === "function"
    ? new Response(text, { status, headers })
    : standIn(text ?? "", status, headers);
}
