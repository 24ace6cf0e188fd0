import type { StandardSchemaV1 } from "@standard-schema/spec";

/** A Standard Schema (valibot, Zod, ArkType and others), or anything with a `parse` that throws. */
export type Schema<T> =
  | StandardSchemaV1<unknown, T>
  | { parse(value: unknown): T | PromiseLike<T> };

/**
 * A `Schema`, known by its shape alone. Comparing with the whole standard would have the compiler
 * work out the types of every endpoint, called or not.
 */
export type AnySchema = { readonly "~standard": object } | { parse(value: unknown): unknown };

/** What a schema gives. */
export type SchemaOutput<S> = S extends {
  readonly "~standard": { readonly types?: { readonly output: infer T } | undefined };
}
  ? T
  : S extends { parse(value: never): infer T }
    ? Awaited<T>
    : unknown;

/** What a schema takes. One with only a `parse` is taken to give what it is given. */
export type SchemaInput<S> = S extends {
  readonly "~standard": { readonly types?: { readonly input: infer T } | undefined };
}
  ? T
  : SchemaOutput<S>;
