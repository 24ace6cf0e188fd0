import { HttpError, RequestError } from "../errors/errors.ts";
import type { Call } from "../pipeline/stage.ts";

async function textOf(partial: Partial<Response>): Promise<string> {
  const text = await partial.text?.();
  if (text) return text;
  try {
    return JSON.stringify(await partial.json?.()) ?? "";
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
    // It plays a body that is not JSON. Unless it also gives that body, these words serve as one.
    return text ?? `${thrown}`;
  }
}

/** `TextEncoder` is missing under jsdom, where such replies are most common. */
const toUtf8 = (text: string): ArrayBuffer =>
  Uint8Array.from(unescape(encodeURIComponent(text)), (byte) => byte.charCodeAt(0)).buffer;

async function bytesOf(partial: Partial<Response>): Promise<ArrayBuffer> {
  const bytes = await partial.arrayBuffer?.();
  if (bytes) return bytes;
  const text = await textOf(partial);
  const blob = text ? undefined : await partial.blob?.();
  return blob ? blob.arrayBuffer() : toUtf8(text);
}

/** A mock that has run out of replies gives nothing. The try before it says why there was another. */
export const noReplyError = (call: Call): RequestError =>
  Object.assign(
    new RequestError(new TypeError("fetch gave no Response"), call),
    call.previousError && { cause: call.previousError },
  );

/** A test's `fetch` often gives a plain object, with only the fields that its author needed. */
export function completeReply(given: Partial<Response>): Response {
  if (given.arrayBuffer && given.clone && given.headers) return given as Response;
  const {
    status = given.ok === false ? 500 : 200,
    ok = status < 300,
    statusText = "",
    url,
    headers,
  } = given;
  const reply = {
    ...given,
    status,
    ok,
    statusText,
    url,
    body: given.body,
    headers: headers?.get ? headers : new Headers(headers),
    arrayBuffer: () => bytesOf(given),
    clone: (): unknown => reply,
  };
  return reply as Response;
}

/** A test's `fetch` may give one Response to every try, and only the first can read its body. */
export const earlierBodyOf = (reply: Response, { previousError }: Call): string | false =>
  previousError instanceof HttpError &&
  previousError.headers === reply.headers &&
  previousError.body;
