import type { ScopedOptions } from "./scope.ts";

/** A copy of plain data. What has a class of its own, such as a file or a date, is kept. */
export const snapshot = (value: unknown): unknown =>
  Array.isArray(value)
    ? value.map(snapshot)
    : value && Object.getPrototypeOf(value) === Object.prototype
      ? Object.fromEntries(Object.entries(value).map(([name, field]) => [name, snapshot(field)]))
      : value;

/** For a call that waits before it is encoded, by when its caller may have reused the objects. */
export function snapshotInput(options: ScopedOptions | undefined): ScopedOptions {
  const { params, query, headers, body, form } = options ?? {};
  return { ...options, ...(snapshot({ params, query, headers, body, form }) as ScopedOptions) };
}
