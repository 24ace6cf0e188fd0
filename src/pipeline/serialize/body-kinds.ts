/** Names a built-in by its tag, which holds across realms and polyfills where `instanceof` fails. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isObject = (value: unknown): value is object => typeof value === "object" && !!value;

export const isStream = (value: unknown): boolean =>
  tagOf(value) === "ReadableStream" || Symbol.asyncIterator in Object(value);

/** By shape too, since the file of a test's DOM may have no tag. */
export const isBlob = (value: unknown): value is Blob =>
  /^(Blob|File)$/.test(tagOf(value)) ||
  (isObject(value) && "arrayBuffer" in value && "slice" in value);

export const isBytes = (value: unknown): value is ArrayBuffer | Uint8Array<ArrayBuffer> =>
  ArrayBuffer.isView(value) || tagOf(value) === "ArrayBuffer";

/** Whether `fetch` takes this object as a body. A polyfill's form or file may have no tag. */
export const isFetchBody = (value: unknown): value is NonNullable<RequestInit["body"]> =>
  /^(FormData|URLSearchParams)$/.test(tagOf(value)) ||
  value instanceof FormData ||
  value instanceof URLSearchParams ||
  value instanceof Blob ||
  isBlob(value) ||
  isBytes(value) ||
  isStream(value);
