import type { FetchError } from "../errors/errors.ts";
import { ok, type Err, type Ok, type Uninferred } from "../result/result.ts";
import type { ParsedReply } from "./parse/parse.ts";

/** A request's success, which also has the response's `status`, `headers` and `url`. */
export type FetchOk<T, Status extends number = number, E = never> = Ok<T, E> & {
  /** The status of the response. */
  readonly status: Status;
  /** The headers of the response. */
  readonly headers: Headers;
  /** The URL that answered, after any redirects. */
  readonly url: string;
};

/** What a call resolves to. */
export type FetchResult<T, E = FetchError> =
  | FetchOk<T, number, Uninferred<E>>
  | Err<E, Uninferred<T>>;

/** The last stage of every pipeline. */
export const toFetchOk = ({ value, status, headers, url }: ParsedReply): FetchOk<unknown> =>
  Object.assign(ok(value), { status, headers, url });
