import { isBytes } from "./body-kinds.ts";

/** A copy of a FormData or a URLSearchParams, of the same class. Anything else stays as it is. */
export function copyFields<Body>(body: Body): Body {
  const { append, getAll, constructor, toString } = Object(body);
  if (!append || !getAll || !(Symbol.iterator in Object(body))) return body;
  const copy = new constructor();
  for (const [name, value] of body as FormData) copy.append(name, value);
  // A form that we made may have one of its own.
  return Object.defineProperty(copy, "toString", { value: toString });
}

/** A body that its giver can no longer change. A Blob never changes, and a stream has no copy. */
export function copyBody<Body>(body: Body): Body;
export function copyBody(body: unknown): unknown {
  if (!isBytes(body)) return copyFields(body);
  if (!ArrayBuffer.isView(body)) return body.slice(0);
  const { buffer, byteOffset, byteLength } = body;
  // Not a Buffer's own `slice`, which shares its bytes.
  return "subarray" in Object(body)
    ? Uint8Array.prototype.slice.call(body)
    : new DataView(buffer.slice(byteOffset, byteOffset + byteLength));
}
