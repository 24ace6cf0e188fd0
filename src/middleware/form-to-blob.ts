import { isFormData } from "../client/serialize/body-kinds.ts";
import { isIterable } from "../client/serialize/encode-query.ts";
import { layOutForm } from "../http/multipart.ts";

/** A body's bytes, and their content type. A Blob's own is in lower case, which spoils a boundary. */
export interface Encoded {
  readonly bytes: Blob;
  readonly type: string | null;
}

/**
 * Lays a form out as multipart, in a Blob that refers to its files and reads none of them. Gives
 * `undefined` for a body that only the runtime can encode.
 */
export function formToBlob(form: unknown): Encoded | undefined {
  if (!isFormData(form) || !isIterable(form) || !globalThis.crypto) return undefined;
  const { pieces, type } = layOutForm(form);
  const parts = pieces.map((piece) => (typeof piece === "string" ? new Blob([piece]) : piece));
  const bytes = new Blob(parts);
  // A Blob makes text of another library's file, and Bun's may leave out one that is on disk.
  const isWhole = bytes.size === parts.reduce((sum, part) => sum + part.size, 0);
  return isWhole ? { bytes, type } : undefined;
}
