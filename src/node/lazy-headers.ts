import { inspect } from "node:util";
import type { WireHeaders } from "./wire-headers.ts";

const LOWER_CASE_NAME = /^[a-z\d-]+$/;

/** Real Headers that are filled on first use, since most callers never look at a reply's. */
export class LazyHeaders extends Headers {
  #unfilled: WireHeaders | undefined;

  constructor(headers: WireHeaders) {
    super();
    this.#unfilled = headers;
  }

  /** The pipeline and most middleware ask for a header or two, which need not fill them all. */
  override get(name: string): string | null {
    if (this.#unfilled && LOWER_CASE_NAME.test(name)) {
      const value = Object.hasOwn(this.#unfilled, name) ? this.#unfilled[name] : undefined;
      if (value === undefined) return null;
      if (typeof value === "string" && value === value.trim()) return value;
    }
    this.#fill();
    return super.get(name);
  }

  #fill(): void {
    const headers = this.#unfilled;
    if (!headers) return;
    this.#unfilled = undefined;
    for (const [name, values = []] of Object.entries(headers)) {
      for (const value of typeof values === "string" ? [values] : values) super.append(name, value);
    }
  }

  static {
    const names = [
      "append",
      "delete",
      "entries",
      "forEach",
      "getSetCookie",
      "has",
      "keys",
      "set",
      "values",
    ];
    for (const key of [...names, Symbol.iterator, inspect.custom]) {
      const method = Reflect.get(Headers.prototype, key) as (...args: unknown[]) => unknown;
      Object.defineProperty(this.prototype, key, {
        configurable: true,
        writable: true,
        value(this: LazyHeaders, ...args: unknown[]) {
          this.#fill();
          return method.apply(this, args);
        },
      });
    }
  }
}
