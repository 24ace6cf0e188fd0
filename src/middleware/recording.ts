import { makeResponse, type ResponseHead } from "../client/send/make-response.ts";
import { readBody } from "../pipeline/parse/read-body.ts";

/** A response in memory, which any number of callers can each have a copy of. */
export interface Recording {
  head: ResponseHead & { headers: Headers };
  body: Uint8Array;
  /** What broke the body. Each copy breaks at the same place, as the original did. */
  failure?: [thrown: unknown];
  /** The rest of a body that passed the limit. Only one caller can have it. */
  rest?: ReadableStreamDefaultReader<Uint8Array>;
}

/** Reads a response until it ends, breaks or passes `limit`. */
export async function record(response: Response, limit: number): Promise<Recording> {
  const { status, statusText, url, redirected } = response;
  const head = { status, statusText, url, redirected, headers: new Headers(response.headers) };
  let reader: Recording["rest"];
  try {
    // React Native's fetch gives no stream.
    reader = response.body?.getReader?.();
    if (!reader) return { head, body: new Uint8Array(await response.arrayBuffer()) };
  } catch (thrown) {
    return { head, body: new Uint8Array(), failure: [thrown] };
  }
  // What is past the limit stays open, for one caller to read.
  const source = { read: reader.read.bind(reader), cancel: async () => {} };
  const [bytes, failure] = await readBody(source, limit, { aborted: false });
  // The bytes can be a view of a larger buffer, which keeping them would keep too.
  const recording = { head, body: new Uint8Array(bytes) };
  if (failure) return { ...recording, failure: [failure.thrown] };
  return bytes.length > limit ? { ...recording, rest: reader } : recording;
}

/** React Native's Response takes no stream. */
function replayWhole({ head, body, failure }: Recording): Response {
  const response = new Response(body.length ? body.slice().buffer : null, head);
  const broken = failure && { arrayBuffer: () => Promise.reject(failure[0]) };
  return Object.assign(response, { url: head.url, redirected: head.redirected }, broken);
}

/** A response with its own copy of the bytes and the headers. */
export function replay(recording: Recording): Response {
  const { head, body, failure, rest } = recording;
  if (!("body" in Response.prototype) && !rest) return replayWhole(recording);
  let reads = 0;
  return makeResponse(head, {
    async read() {
      if (!reads++ && body.length) return { value: new Uint8Array(body) };
      if (failure) throw failure[0];
      return (await rest?.read()) ?? {};
    },
    cancel: async () => rest?.cancel(),
  });
}
