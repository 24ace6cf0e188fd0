import { RequestError } from "../errors/errors.ts";
import { tagOf } from "../pipeline/serialize/body-kinds.ts";

const USED_STREAM = "the body's stream is already read, locked or destroyed";

const ignore = (): void => {};

function guard(value: unknown): void {
  if (Array.isArray(value)) return value.forEach(guard);
  const stream: { pipe?: unknown; on?: unknown } = Object(value);
  if (stream.pipe && typeof stream.on === "function") stream.on("error", ignore);
}

/**
 * A Node stream that fails with nobody listening ends the process, and it may fail while the call
 * waits or after it is refused. It keeps its failure in `errored`, for whoever comes to send it.
 */
export function guardStreams({ body, form }: { body?: unknown; form?: object | undefined }): void {
  if (body && !Array.isArray(body)) guard(body);
  if (form) guard(Object.values(form));
  // Middleware may wrap the stream in a fresh one, which would hide this from the check at sending.
  if (isUsedStream(body)) throw new TypeError(USED_STREAM);
}

/** Only a constructor that takes a body can tell whether a web stream has been read. */
function isSpent(stream: ReadableStream): boolean {
  try {
    if (typeof Response !== "undefined") void new Response(stream);
    return stream.locked;
  } catch {
    return true;
  }
}

/** One that has failed does not count, since its own failure says more. */
function isUsedStream(body: unknown): boolean {
  if (!body || typeof body !== "object") return false;
  if (tagOf(body) === "ReadableStream") return isSpent(body as ReadableStream);
  const { pipe, errored, destroyed, readableDidRead, readableEnded } = Object(body);
  return !!pipe && !errored && [destroyed, readableDidRead, readableEnded].includes(true);
}

/** Throws a RequestError for a stream that cannot give all of its bytes, and would go out short. */
export function refuseFailedStream(body: unknown): void {
  const { pipe, errored } = Object(body);
  if (pipe && errored) throw new RequestError(errored);
  if (isUsedStream(body)) throw new RequestError(new TypeError(USED_STREAM));
}
