import { toValue } from "vue";
import type { ErasedInput } from "../api/describer.ts";

/** A copy with no refs or getters, so that a request goes out with the values that its key has. */
function snapshot(source: unknown): unknown {
  const value: unknown = toValue(source);
  if (Array.isArray(value)) return value.map(snapshot);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, snapshot(field)]));
}

/** Reads an input. Among its other options, a function is a callback and no getter. */
export function unwrapInput(source: unknown): ErasedInput {
  const input = (toValue(source) ?? {}) as ErasedInput;
  return {
    ...input,
    ...(snapshot({
      params: input.params,
      query: input.query,
      headers: input.headers,
    }) as ErasedInput),
  };
}
