import { err, ok, type AnyResult, type Err, type Ok } from "../result/result.ts";
import { toPlainError } from "../result/to-error.ts";
import type { FetchError, HttpError } from "./errors.ts";
import { redactUrl } from "./redact-url.ts";
import { isFetchError, reviveError, reviveFetchError, type ErrorFields } from "./revive-error.ts";

/** Users store plain Results, so a change to their shape needs a new number. */
const VERSION = 1;

const UNPRINTED = ["cause", "stack", "headers", "body", "data", "issues"] as const;
type Unprinted = (typeof UNPRINTED)[number];

type FieldsOf<E, Dropped> = {
  [K in keyof E as K extends Dropped ? never : E[K] extends () => unknown ? never : K]: E[K];
};

type HeadOf<R> = R extends { readonly status: infer Status; readonly url: string }
  ? { status: Status; url: string }
  : unknown;

/** `kind` says what `fromPlain` makes of `error`: one of our errors, an Error, or itself. */
type PlainErr<Kind, E> = { version: 1; ok: false; value: null; error: E; kind: Kind };

type PlainErrOf<E, Dropped> = E extends FetchError
  ? PlainErr<"fetch", FieldsOf<E, Dropped>>
  : E extends Error
    ? PlainErr<"error", FieldsOf<E, Dropped>>
    : PlainErr<"value", E>;

/** What `toPlain` makes of the Result `R`. It narrows on `ok`. */
export type Plain<R, HasData extends boolean = false> = R extends {
  readonly ok: true;
  readonly value: infer T;
}
  ? { version: 1; ok: true; value: T; error: null } & HeadOf<R>
  : R extends { readonly ok: false; readonly error: infer E }
    ? PlainErrOf<E, HasData extends true ? Exclude<Unprinted, "data"> : Unprinted>
    : never;

type AnyPlain =
  | { version: 1; ok: true; value: unknown; status?: unknown; url?: unknown }
  | PlainErr<"fetch" | "error" | "value", unknown>;

type RevivedFetchError<Fields> = Fields extends { name: "HttpError" }
  ? HttpError<Fields extends { data: infer Data } ? Data : undefined> & Fields
  : Extract<FetchError, Pick<Fields, keyof Fields & "name">>;

type RevivedError<P> =
  P extends PlainErr<infer Kind, infer E>
    ? { fetch: RevivedFetchError<E>; error: Error & E; value: E }[Kind &
        ("fetch" | "error" | "value")]
    : never;

type RevivedValue<P> = P extends { ok: true; value: infer T } ? T : never;

type Revived<P> =
  | (Ok<RevivedValue<P>, RevivedError<P>> & HeadOf<Extract<P, { ok: true }>>)
  | Err<RevivedError<P>, RevivedValue<P>>;

function fieldsOf(error: Error, hasData: boolean): object {
  const printed = Object.entries(toPlainError(error)).filter(
    ([key]) => !UNPRINTED.some((name) => name === key),
  );
  if (hasData && "data" in error) printed.push(["data", error.data]);
  // JSON drops `undefined`, and nothing carries a function.
  return Object.fromEntries(
    printed.filter(([, value]) => value !== undefined && typeof value !== "function"),
  );
}

/**
 * A Result as plain data, for a server action, a worker or a store. An error keeps only what it
 * prints, and `{ data: true }` adds an HttpError's `data`.
 *
 * The value, and an error that is not an Error, are not converted, and must survive the trip
 * themselves. JSON, for example, turns a Date into text.
 */
export function toPlain<R extends AnyResult, HasData extends boolean = false>(
  result: R,
  options?: { data?: HasData | undefined },
): Plain<R, HasData>;
export function toPlain(
  result: AnyResult & { status?: unknown; url?: unknown },
  options?: { data?: boolean | undefined },
): object {
  if (typeof result?.ok !== "boolean")
    throw new TypeError("toPlain needs a Result: await the call");
  if (result.ok) {
    const { value, status, url } = result;
    const head = typeof url === "string" && { status, url: redactUrl(url) };
    return { version: VERSION, ok: true, value, error: null, ...head };
  }
  const { error } = result;
  const failure = { version: VERSION, ok: false, value: null };
  if (!(error instanceof Error)) return { ...failure, error, kind: "value" };
  const kind = isFetchError(error) ? "fetch" : "error";
  return { ...failure, error: fieldsOf(error, options?.data === true), kind };
}

/**
 * Makes a Result, with a real error, of what `toPlain` gave. Anything else is a TypeError.
 *
 * So is a version that this release does not know. An error comes back with empty `headers`, `body`
 * and `issues`, no `cause`, and no frames in its stack. One of your own class comes back as an
 * Error with the same name, message and other fields, and has `data` only with `{ data: true }`.
 */
export function fromPlain<P extends AnyPlain>(plain: P): Revived<P>;
export function fromPlain(plain: AnyPlain): AnyResult {
  if (typeof plain?.ok !== "boolean" || plain.version === undefined)
    throw new TypeError("fromPlain needs what toPlain gave");
  if (plain.version !== VERSION)
    throw new TypeError(`fromPlain reads version ${VERSION}, and this is version ${plain.version}`);
  if (plain.ok) {
    const { value, status, url } = plain;
    return Object.assign(ok(value), url !== undefined && { status, url });
  }
  if (plain.kind === "value") return err(plain.error);
  const fields: Partial<ErrorFields> = Object(plain.error);
  const { name, message } = fields;
  if (typeof name !== "string" || typeof message !== "string")
    throw new TypeError("fromPlain needs an error that has a name and a message");
  const revive = plain.kind === "fetch" ? reviveFetchError : reviveError;
  return err(revive({ ...fields, name, message }));
}
