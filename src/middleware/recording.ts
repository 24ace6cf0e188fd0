import { makeResponse, type ResponseHead } from "../client/send/make-response.ts";

/** A response in memory, which any number of callers can each have a copy of. */
export interface Recording {
  head: ResponseHead & { headers: Headers };
  chunks: Uint8Array[];
  bytes: number;
  /** What broke the body. Each copy breaks at the same place, as the original did. */
  failure?: [thrown: unknown];
  /** The rest of a body that passed the limit. Only one caller can have it. */
  rest?: ReadableStreamDefaultReader<Uint8Array>;
}

/** Reads a response until it ends, breaks or passes `limit`. */
export async function record(response: Response, limit: number): Promise<Recording> {
  const { status, statusText, url, redirected } = response;
  const recording: Recording = {
    head: { status, statusText, url, redirected, headers: new Headers(response.headers) },
    chunks: [],
    bytes: 0,
  };
  try {
    // React Native's fetch gives no stream.
    const reader = response.body?.getReader?.();
    let chunk = reader ? (await reader.read()).value : new Uint8Array(await response.arrayBuffer());
    for (; chunk; chunk = (await reader?.read())?.value) {
      // A chunk can be a view of a larger buffer, which keeping it would keep too.
      recording.chunks.push(new Uint8Array(chunk));
      recording.bytes += chunk.length;
      if (reader && recording.bytes > limit) return { ...recording, rest: reader };
    }
  } catch (thrown) {
    recording.failure = [thrown];
  }
  return recording;
}

/** React Native's Response takes no stream. Its fetch gives none either, and so one chunk. */
function replayWhole({ head, chunks: [bytes], failure }: Recording): Response {
  const response = new Response(bytes?.length ? bytes.slice().buffer : null, head);
  const broken = failure && { arrayBuffer: () => Promise.reject(failure[0]) };
  return Object.assign(response, { url: head.url, redirected: head.redirected }, broken);
}

/** A response with its own copy of the bytes and the headers. */
export function replay(recording: Recording): Response {
  if (!("body" in Response.prototype) && recording.chunks.length < 2) return replayWhole(recording);
  const { head, chunks, failure, rest } = recording;
  let index = 0;
  return makeResponse(head, {
    async read() {
      if (index < chunks.length) return { value: new Uint8Array(chunks[index++]!) };
      if (failure) throw failure[0];
      return (await rest?.read()) ?? {};
    },
    cancel: async () => rest?.cancel(),
  });
}
