import type { StandardSchemaV1 } from "@standard-schema/spec";

/** Stands for a schema where a type alone will do. It checks nothing at run time. */
export const typed = <T>(): StandardSchemaV1<T> => ({
  "~standard": { version: 1, vendor: "surefetch", validate: (value) => ({ value: value as T }) },
});
