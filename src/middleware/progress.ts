import { notify } from "../client/notify.ts";
import { makeResponse, toStream } from "../client/send/make-response.ts";
import type { Middleware, OutgoingRequest } from "../client/send/middleware.ts";
import { headerOf } from "../pipeline/parse/header-of.ts";
import type { ChunkSource } from "../pipeline/parse/read-body.ts";
import { isStream, tagOf } from "../pipeline/serialize/body-kinds.ts";
import { formToBlob, type Encoded } from "./form-to-blob.ts";

/** How far a body has come, in bytes. */
export interface Progress {
  readonly loaded: number;
  /** `undefined` where the length is not known. */
  readonly total: number | undefined;
}

type Listener = (progress: Progress, request: OutgoingRequest) => unknown;

/** The options of `progress`. Both start again from zero at each try. A throw is logged. */
export interface ProgressOptions {
  onUpload?: Listener | undefined;
  onDownload?: Listener | undefined;
}

/** A body in memory would otherwise go in one piece, and jump from nothing to all. */
const STEP_BYTES = 2 ** 16;

/** A stream of the user's may give text, and a generator may end with a value that is no chunk. */
type Step = { value?: Uint8Array | string | undefined; done?: boolean };

function counted(
  source: ChunkSource,
  tell: (loaded: number) => void,
  step = Infinity,
): ChunkSource {
  let loaded = 0;
  let rest: Uint8Array = new Uint8Array();
  return {
    async read() {
      while (rest.length === 0) {
        const { value: chunk, done }: Step = await source.read();
        if (done || chunk === undefined) return {};
        rest = typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
      }
      const value = rest.subarray(0, step);
      rest = rest.subarray(step);
      tell((loaded += value.length));
      return { value };
    },
    cancel: () => source.cancel(),
  };
}

function readerOf(body: object): ChunkSource {
  if (tagOf(body) === "ReadableStream") return (body as ReadableStream<Uint8Array>).getReader();
  const iterator = (body as AsyncIterable<Uint8Array>)[Symbol.asyncIterator]();
  return { read: () => iterator.next(), cancel: async () => iterator.return?.() };
}

function lengthOf(headers: Headers): number | undefined {
  const length = headerOf(headers, "content-length");
  return length === null ? undefined : Number(length);
}

async function encode(body: RequestInit["body"]): Promise<Encoded> {
  if (body instanceof Blob) return { bytes: body, type: body.type };
  const form = formToBlob(body);
  if (form) return form;
  const encoded = new Response(body);
  return { type: encoded.headers.get("content-type"), bytes: await encoded.blob() };
}

/**
 * Node's fetch tees a body in case of a redirect, and the half that it never reads would come to
 * hold every byte. A Blob can be read twice, so each half reads for itself, once it is asked to.
 */
function rereadable(open: () => ChunkSource): ReadableStream {
  let source: ChunkSource | undefined;
  const stream = toStream({
    read: () => (source ??= open()).read(),
    cancel: async () => source?.cancel(),
  });
  return Object.assign(stream, { tee: () => [rereadable(open), rereadable(open)] });
}

/** Gives the request with a body that reports, and the function to call when it is all sent. */
async function watchUpload(
  request: OutgoingRequest,
  onUpload: Listener,
): Promise<[OutgoingRequest, () => void]> {
  const { body, headers } = request;
  let total = lengthOf(headers);
  let told: number | undefined;
  const tell = (loaded: number): void =>
    void notify(onUpload, { loaded: (told = loaded), total }, request);
  if (isStream(body)) {
    tell(0);
    return [{ ...request, body: toStream(counted(readerOf(body as object), tell)) }, () => {}];
  }

  const { bytes, type } = await encode(body);
  const labelled = new Headers(headers);
  if (type && !headers.has("content-type")) labelled.set("content-type", type);
  // A stream would lose the length and the redirects, and most browsers cannot send one. So it
  // stays a Blob, which reports where the runtime reads it through its `stream` method.
  const stream = (): ReadableStream =>
    rereadable(() => counted(bytes.stream().getReader(), tell, STEP_BYTES));
  total = bytes.size;
  tell(0);
  return [
    { ...request, headers: labelled, body: Object.assign(new Blob([bytes]), { stream }) },
    () => told === 0 && total && tell(total),
  ];
}

/** Reports the bytes that are sent and received. */
export const progress =
  ({ onUpload, onDownload }: ProgressOptions): Middleware =>
  (next) =>
  async (request) => {
    const [outgoing, finishUpload] =
      onUpload && request.body != null ? await watchUpload(request, onUpload) : [request];
    const response = await next(outgoing);
    finishUpload?.();
    if (!onDownload || !response.body?.getReader) return response;

    // The length of a compressed body says nothing of the bytes that come out of it. A browser may
    // hide the coding of another origin, which shows when the bytes pass the length.
    const { headers } = response;
    const length = headerOf(headers, "content-encoding") ? undefined : lengthOf(headers);
    const tell = (loaded: number): void =>
      void notify(onDownload, { loaded, total: loaded <= length! ? length : undefined }, request);
    tell(0);
    return makeResponse(response, counted(response.body.getReader(), tell));
  };
