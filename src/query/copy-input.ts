import type { ErasedInput } from "../api/describer.ts";
import { snapshotInput } from "../client/snapshot.ts";
import { tryResult } from "../result/try-result.ts";

function copyBody(body: unknown): unknown {
  if (body instanceof ArrayBuffer) return body.slice(0);
  if (body instanceof Uint8Array) return Uint8Array.prototype.slice.call(body);
  if (!(body instanceof FormData)) return body;
  const copy = new FormData();
  for (const [name, value] of body) copy.append(name, value);
  return copy;
}

/** An input that cannot be copied, such as a circular one, is left for the call to refuse. */
export const copyInput = (input: ErasedInput | undefined): ErasedInput | undefined =>
  input &&
  tryResult(() => {
    const copy = snapshotInput(input);
    return (copy.body ? { ...copy, body: copyBody(copy.body) } : copy) as ErasedInput;
  }).toValueOr(input);
