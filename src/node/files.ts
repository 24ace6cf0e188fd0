// The global Blob may be a test environment's, which undici does not know.
import { Blob as NodeBlob } from "node:buffer";
import { isFormData } from "../client/serialize/body-kinds.ts";
import { layOutForm } from "../http/multipart.ts";
import { isObject, tagOf } from "../pipeline/serialize/body-kinds.ts";
import type { SerializedRequest } from "../pipeline/serialize/request.ts";

const isNative = (piece: unknown): piece is string | NodeBlob =>
  typeof piece === "string" || piece instanceof NodeBlob;

async function readFile(file: Blob): Promise<Uint8Array> {
  if (typeof file.arrayBuffer === "function") return new Uint8Array(await file.arrayBuffer());
  throw new TypeError("another library's file cannot be read; use the Blob or File of node:buffer");
}

async function joinPieces(pieces: (string | Blob)[], type: string): Promise<NodeBlob> {
  const parts = pieces.map((piece) => (isNative(piece) ? piece : readFile(piece)));
  return new NodeBlob(await Promise.all(parts), { type });
}

/**
 * A form, or a file that undici would not recognise, as Node's own Blob: it has a length, and can be
 * sent again. Node's files stay unread, and another library's are read into memory. Gives
 * `undefined` for any other body.
 */
function toNodeBlob(body: unknown): Promise<NodeBlob> | undefined {
  if (!isObject(body) || isNative(body)) return undefined;
  if (isFormData(body)) {
    const { pieces, type } = layOutForm(body);
    return joinPieces(pieces, type);
  }
  const hasFileTag = /^(Blob|File)$/.test(tagOf(body));
  const isUnknownFile = hasFileTag ? !("stream" in body) : "arrayBuffer" in body;
  return isUnknownFile ? joinPieces([body as Blob], (body as Blob).type) : undefined;
}

async function withBlob(
  request: SerializedRequest,
  pending: Promise<NodeBlob>,
): Promise<SerializedRequest> {
  const blob = await pending;
  if (globalThis.Blob === (NodeBlob as unknown)) return { ...request, body: blob as Blob };
  // undici 8 knows only the global class, which a test's DOM has replaced.
  const headers = blob.type ? { "content-type": blob.type, ...request.headers } : request.headers;
  return { ...request, headers, body: new Uint8Array(await blob.arrayBuffer()) };
}

/** The request with a body that undici takes, or `undefined` if it has one already. */
export function withKnownBody(request: SerializedRequest): Promise<SerializedRequest> | undefined {
  const blob = toNodeBlob(request.body);
  return blob && withBlob(request, blob);
}
