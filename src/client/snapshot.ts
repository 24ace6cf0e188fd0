import type { AllOptions } from "./options.ts";

const isPlainRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && !!value && Object.getPrototypeOf(value) === Object.prototype;

function copyCollection(value: unknown): unknown {
  // A subclass may have a `toJSON`, which a copy would lack.
  switch (value?.constructor) {
    case Set:
      return new Set(snapshot([...(value as Set<unknown>)]));
    case Map:
      return new Map(snapshot([...(value as Map<unknown, unknown>)]));
    case Date:
      return new Date(value as Date);
    case URLSearchParams:
      return new URLSearchParams(value as URLSearchParams);
    case Headers:
      return new Headers(value as Headers);
    default:
      return value;
  }
}

/** A copy of plain data and collections. What has another class, such as a file, is kept. */
export function snapshot<T>(value: T): T;
export function snapshot(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(snapshot);
  if (!isPlainRecord(value)) return copyCollection(value);
  const copy = { ...value };
  for (const name of Object.keys(copy)) {
    if (typeof copy[name] === "object") copy[name] = snapshot(copy[name]);
  }
  return copy;
}

/** For a call that waits before it is encoded, by when its caller may have reused the objects. */
export function snapshotInput<Options extends AllOptions>(options: Options | undefined): Options;
export function snapshotInput(options: AllOptions | undefined): AllOptions {
  const copy = { ...options };
  // By name, since a getter of a class is not copied with the rest.
  const { params, query, headers, body, form } = options ?? {};
  if (params) copy.params = snapshot(params);
  if (query) copy.query = snapshot(query);
  if (headers) copy.headers = snapshot(headers);
  if (body !== undefined) copy.body = snapshot(body);
  if (form) copy.form = snapshot(form);
  return copy;
}
