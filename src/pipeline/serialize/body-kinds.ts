/** Names a built-in by its tag, which holds across realms and polyfills where `instanceof` fails. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isObject = (value: unknown): value is object => typeof value === "object" && !!value;

export const isStream = (value: unknown): boolean =>
  tagOf(value) === "ReadableStream" || Symbol.asyncIterator in Object(value);

/** Whether `fetch` takes this object as a body. A polyfill's form or file may have no tag. */
export const isFetchBody = (value: unknown): value is NonNullable<RequestInit["body"]> =>
  /^(FormData|URLSearchParams|Blob|File|ArrayBuffer)$/.test(tagOf(value)) ||
  value instanceof FormData ||
  value instanceof Blob ||
  ArrayBuffer.isView(value) ||
  isStream(value);
