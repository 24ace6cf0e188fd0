/** A value as it stands in a URL or a form. */
export const toText = (value: unknown): string =>
  value instanceof Date ? value.toISOString() : `${value ?? ""}`;

/** Dates, URLs and decimals have a text of their own; records and arrays are taken apart. */
export const isContainer = (value: unknown): value is object =>
  Object(value) === value && !(value as Date).toJSON;

/** Arrays repeat their key, objects nest as `a[b]=c`, and `undefined` is dropped. */
export const encodeQuery = (query: object | string): URLSearchParams => {
  const pairs: string[][] = [];
  const add = (key: string, value: unknown): void => {
    if (isContainer(value)) {
      for (const [name, item] of Object.entries(value)) {
        // Objects in a list keep their index, or their fields would run together.
        add(
          Array.isArray(value) && !isContainer(item) ? key : key ? `${key}[${name}]` : name,
          item,
        );
      }
    } else if (value !== undefined) pairs.push([key, toText(value)]);
  };
  // A string, a URLSearchParams or a list of pairs needs no flattening.
  if (Symbol.iterator in Object(query)) return new URLSearchParams(query as string);
  add("", query);
  return new URLSearchParams(pairs);
};
