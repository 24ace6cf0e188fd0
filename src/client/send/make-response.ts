import type { ChunkSource } from "../../pipeline/parse/read-body.ts";

/** All of a response but its body. */
export interface ResponseHead {
  readonly status: number;
  readonly statusText: string;
  readonly headers: Headers | [string, string][];
  readonly url: string;
  readonly redirected: boolean;
  readonly type?: Response["type"];
}

/** Sets what the constructor does not take, or refuses, on a response and on its clones. */
function withFields(response: Response, fields: object): Response {
  const clone = (): Response => withFields(Response.prototype.clone.call(response), fields);
  for (const [name, value] of Object.entries({ ...fields, clone })) {
    Object.defineProperty(response, name, { value });
  }
  return response;
}

/** A real `Response`, whose body calls `read` only when its reader asks for more. */
export function makeResponse(
  { status, statusText, headers, url, redirected, type = "default" }: ResponseHead,
  body: ChunkSource | null,
): Response {
  // Some runtimes give these an empty body, which their own constructor then refuses.
  const stream = body && status !== 204 && status !== 205 && status !== 304 ? toStream(body) : null;
  const response = new Response(stream, { status: Math.min(status, 599), headers });
  return withFields(response, { status, statusText, url, redirected, type });
}

export const toStream = (source: ChunkSource): ReadableStream<Uint8Array> =>
  new ReadableStream(
    {
      async pull(controller) {
        const { value } = await source.read();
        if (value !== undefined) controller.enqueue(value);
        else controller.close();
      },
      cancel: async () => void (await source.cancel()),
    },
    { highWaterMark: 0 },
  );
