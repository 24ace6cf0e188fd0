import { toPlainError } from "../result/to-error.ts";
import { redactUrl } from "./redact-url.ts";

/** The call that an error belongs to. */
export interface CallInfo {
  readonly method: string;
  readonly url: string;
  readonly attempts: number;
}

/** What all of surefetch's errors share. */
export abstract class CallError<Name extends string> extends Error {
  /** Tells the errors apart. */
  declare readonly name: Name;
  /** The request's method. */
  declare readonly method: string;
  /** The request's URL without its credentials, query and fragment, so it is safe to log. */
  declare readonly url: string;
  /** How many tries were started. */
  declare readonly attempts: number;

  /**
   * `unprinted` fields can be read, but stay out of logs and JSON: runtimes quote URLs and headers
   * in a `cause`, and servers echo requests in a body.
   */
  constructor(
    name: Name,
    reason: string,
    call: CallInfo | undefined,
    unprinted: Record<string, unknown>,
    printed?: object,
  ) {
    const { method, attempts } = call ?? {};
    const url = call && redactUrl(call.url);
    // Control characters in a server's words could forge a log line.
    super((call ? `${method} ${url} failed: ${reason}` : reason).replace(/\p{Cc}/gu, " "));
    Object.assign(this, { name, method, url, attempts }, printed);
    for (const key in unprinted) {
      // A getter, because Node prints a `cause` even when it is not enumerable.
      Object.defineProperty(this, key, { get: () => unprinted[key] });
    }
  }

  /** The name, the message and the fields that are safe to log. */
  toJSON(): object {
    return toPlainError(this);
  }
}
