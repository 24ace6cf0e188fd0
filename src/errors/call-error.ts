import { toPlainError } from "../result/to-error.ts";
import { redactUrl } from "./redact-url.ts";

/** The call that an error belongs to. */
export interface CallInfo {
  readonly method: string;
  readonly url: string;
  readonly attempts: number;
  /** @internal `true` while it waits in a queue, with nothing sent so far. */
  readonly unsent?: true | undefined;
}

/** Names a call that has not been sent. */
export const unsent = (method: string, url: string): CallInfo => ({ method, url, attempts: 0 });

// Not a private field, which a Proxy such as Vue's would hide. A function, so that nothing prints it.
const UNPRINTED = /* @__PURE__ */ Symbol();
type Holder = { [UNPRINTED](): Record<string, unknown> };

const accessors: Record<string, PropertyDescriptor> = {};

/**
 * An accessor, because Node prints a `cause` even when it is not enumerable. All errors share one
 * for each name, which V8 defines several times as fast as a new one.
 */
const accessorFor = (key: string): PropertyDescriptor =>
  (accessors[key] ??= {
    configurable: true,
    get(this: Holder): unknown {
      return this[UNPRINTED]()[key];
    },
    set(this: Holder, value: unknown): void {
      this[UNPRINTED]()[key] = value;
    },
  });

/** What all of surefetch's errors share. */
export abstract class CallError<Name extends string> extends Error {
  /** Tells the errors apart. */
  declare name: Name;
  /** The request's method. */
  declare method: string;
  /** The request's URL without its credentials, query and fragment, so it is safe to log. */
  declare url: string;
  /** How many tries were started. */
  declare attempts: number;
  /** `true` where a timeout or an abort found the call in a queue, and none of its tries was sent. */
  declare unsent?: true;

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
    Object.assign(this, { name, method, url, attempts }, call?.unsent && { unsent: true }, printed);
    Object.defineProperty(this, UNPRINTED, { value: () => unprinted });
    for (const key in unprinted) Object.defineProperty(this, key, accessorFor(key));
  }

  /** The name, the message and the fields that are safe to log. */
  toJSON(): object {
    return toPlainError(this);
  }
}
