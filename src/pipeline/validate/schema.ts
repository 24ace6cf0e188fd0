import type { StandardSchemaV1 } from "@standard-schema/spec";

type Parser<T> = { parse(value: unknown): T | PromiseLike<T> };

/**
 * A Standard Schema (valibot, Zod, ArkType and others), or anything with a `parse` that throws.
 * It gives `T`. For a part of a request, state `Input` too, or a call may pass anything:
 * `Schema<User, User>`. A bare `parse` is taken to accept what it gives, so it fits only where
 * `T` is an `Input`.
 */
export type Schema<T, Input = unknown> =
  | StandardSchemaV1<Input, T>
  | (unknown extends Input ? Parser<T> : [T] extends [Input] ? Parser<T> : never);

// `T`, inferred only where nothing else gives it. An ArkType schema is a function too, and what
// that function returns is not the schema's output.
type LastResort<T> = (T & {}) | (T & null) | (T & undefined);

/** What a `schema` option takes: a `Schema`, or a function that gives the value or throws. */
export type SchemaLike<T> =
  | Schema<T>
  | (((value: unknown) => LastResort<T> | PromiseLike<T>) & { readonly "~standard"?: undefined });

/**
 * A `SchemaLike`, known by its shape alone. Comparing with the whole standard would have the compiler
 * work out the types of every endpoint, called or not.
 */
export type AnySchema =
  | { readonly "~standard": object }
  | { parse(value: unknown): unknown }
  | ((value: unknown) => unknown);

/** What a schema gives. */
export type SchemaOutput<S> = S extends {
  readonly "~standard": { readonly types?: { readonly output: infer T } | undefined };
}
  ? T
  : S extends { parse(value: never): infer T }
    ? Awaited<T>
    : S extends (value: never) => infer T
      ? Awaited<T>
      : unknown;

/** What a schema takes. One with only a `parse` is taken to give what it is given. */
export type SchemaInput<S> = S extends {
  readonly "~standard": { readonly types?: { readonly input: infer T } | undefined };
}
  ? T
  : SchemaOutput<S>;

function isSchema(schema: Partial<StandardSchemaV1 & { parse: unknown }>): boolean {
  if (schema["~standard"] || typeof schema.parse === "function") return true;
  // A class is a function too, but cannot be called.
  return typeof schema === "function" && !/^class\b/.test(schema);
}

/** Throws for the first of these options that is given and is no schema, so that nothing is sent. */
export function refuseBadSchemas(schemas: Readonly<Record<string, unknown>>): void {
  for (const name in schemas) {
    const schema = schemas[name];
    if (schema && !isSchema(schema))
      throw new TypeError(`invalid ${name}: it must be a Standard Schema, a parser or a function`);
  }
}
