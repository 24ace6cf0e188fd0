import { isFetchBody, isObject, tagOf } from "../pipeline/serialize/body-kinds.ts";
import { copyBody } from "../pipeline/serialize/copy-body.ts";
import type { AllOptions } from "./options.ts";
import { isFormData } from "./serialize/body-kinds.ts";
import { isIterable } from "./serialize/encode-query.ts";

/**
 * The instances of classes that have been copied, since they often refer to each other. Without it
 * they are kept as they are, because another object's code cannot reach a copy's `#private` fields.
 */
type Seen = Map<object, object>;

const isPlainRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && !!value && Object.getPrototypeOf(value) === Object.prototype;

/**
 * An instance with its fields and its JSON as they are now. A copy would lack its `#private` fields,
 * so its methods and getters still run on the instance itself.
 */
function snapshotInstance(instance: Record<PropertyKey, unknown>, seen: Seen): object {
  const fields = Object.create(Object.getPrototypeOf(instance)) as typeof instance;
  const view = new Proxy(fields, {
    get(_, key) {
      if (Object.hasOwn(fields, key)) return fields[key];
      const member = instance[key];
      return typeof member === "function" && key !== "constructor" ? member.bind(instance) : member;
    },
  });
  seen.set(instance, view);
  const define = (key: string, value: unknown, enumerable: boolean): unknown =>
    Object.defineProperty(fields, key, { value, enumerable, writable: true, configurable: true });
  const { toJSON } = instance;
  const hasJson = typeof toJSON === "function";
  // The fields behind a `toJSON` are its own business, and may lead to a whole database driver.
  for (const [key, value] of Object.entries(instance))
    define(key, hasJson ? value : snapshot(value, seen), true);
  if (hasJson) {
    const json = snapshot(toJSON.call(instance), seen);
    define("toJSON", () => json, false);
  }
  return view;
}

function copyOther(value: object, seen: Seen | undefined): unknown {
  // A subclass may have a `toJSON`, which a copy would lack.
  switch (value.constructor) {
    case Set:
      return new Set(snapshot([...(value as Set<unknown>)], seen));
    case Map:
      return new Map(snapshot([...(value as Map<unknown, unknown>)], seen));
    case Date:
      return new Date(value as Date);
    case URL:
      return new URL(value as URL);
    case Headers:
      return new Headers(value as Headers);
  }
  const isInstance =
    tagOf(value) === "Object" && !isFetchBody(value) && !isFormData(value) && !isIterable(value);
  if (!seen || !isInstance) return copyBody(value);
  return seen.get(value) ?? snapshotInstance(value as {}, seen);
}

/** A copy of a call's input, which later changes to it do not reach. */
export function snapshot<T>(value: T, seen?: Seen): T;
export function snapshot(value: unknown, seen?: Seen): unknown {
  if (!isObject(value)) return value;
  if (Array.isArray(value)) return value.map((item) => snapshot(item, seen));
  if (!isPlainRecord(value)) return copyOther(value, seen);
  const copy = { ...value };
  for (const name of Object.keys(copy)) {
    if (typeof copy[name] === "object") copy[name] = snapshot(copy[name], seen);
  }
  return copy;
}

/** For a call that waits before it is encoded, by when its caller may have reused the objects. */
export function snapshotInput<Options extends AllOptions>(
  options: Options | undefined,
  seen?: Seen,
): Options;
export function snapshotInput(options: AllOptions | undefined, seen?: Seen): AllOptions {
  const copy = { ...options };
  // By name, since a getter of a class is not copied with the rest.
  const { params, query, headers, body, form } = options ?? {};
  if (params) copy.params = snapshot(params, seen);
  if (query) copy.query = snapshot(query, seen);
  if (headers) copy.headers = snapshot(headers, seen);
  if (body !== undefined) copy.body = snapshot(body, seen);
  if (form) copy.form = snapshot(form, seen);
  return copy;
}
