/** Sees each value that goes into JSON, as the second argument of `JSON.stringify` does. */
export type Replacer = (this: unknown, key: string, value: unknown) => unknown;

/** JSON, where `replacer` has a say in whatever would become an empty `{}`, as a Set does. */
export function toJson(value: unknown, replacer: Replacer): string | undefined {
  const text: string | undefined = JSON.stringify(value);
  // A replacer is several times as slow, so only a text that may have lost something gets one.
  return text?.includes("{}") ? JSON.stringify(value, replacer) : text;
}
