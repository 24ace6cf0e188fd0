/** An object of a document. Nothing about its fields can be assumed. */
export type Node = { readonly [field: string]: unknown };

export const isNode = (value: unknown): value is Node =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const asNode = (value: unknown): Node => (isNode(value) ? value : {});

export const asList = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

export const asText = (value: unknown): string | undefined =>
  typeof value === "string" ? value : undefined;

/** A place further down: `child("#/paths", "/a")` is `#/paths/~1a`. */
export const child = (at: string, ...steps: (string | number)[]): string =>
  [at, ...steps.map((step) => `${step}`.replaceAll("~", "~0").replaceAll("/", "~1"))].join("/");

/** Orders by code unit, which is the same on every machine. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : +(a > b));
