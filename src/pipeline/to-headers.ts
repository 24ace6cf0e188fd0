import type { HeadersInput } from "./options.ts";

/** Builds real Headers, without the entries that are `undefined`. */
export const toHeaders = (input: HeadersInput): Headers => {
  const headers = new Headers();
  for (const [name, value] of Symbol.iterator in input
    ? (input as Headers)
    : Object.entries(input)) {
    try {
      if (value !== undefined) headers.append(name, value as string);
    } catch {
      // The runtime's own message quotes the value, which may be a secret.
      throw new Error(`invalid header ${name}`);
    }
  }
  return headers;
};
