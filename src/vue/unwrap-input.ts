import { toValue } from "vue";
import type { ErasedInput } from "../api/describer.ts";

function unwrapDeep(source: unknown): unknown {
  const value: unknown = toValue(source);
  if (Array.isArray(value)) return value.map(unwrapDeep);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, field]) => [name, unwrapDeep(field)]),
  );
}

/** Reads an input. Among its other options, a function is a callback and no getter. */
export function unwrapInput(source: unknown): ErasedInput {
  const input = (toValue(source) ?? {}) as ErasedInput;
  return {
    ...input,
    ...(unwrapDeep({
      params: input.params,
      query: input.query,
      headers: input.headers,
    }) as ErasedInput),
  };
}
