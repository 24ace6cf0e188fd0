/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>;

export const isPromiseLike = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
