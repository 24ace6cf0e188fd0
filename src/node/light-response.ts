import { inspect } from "node:util";
import { makeResponse } from "../client/send/make-response.ts";
import { RAW_BODY, TO_NATIVE, type Reply, type ReplyBody } from "../client/send/reply.ts";
import type { ChunkSource } from "../pipeline/parse/read-body.ts";
import type { WireReply } from "./dispatch.ts";
import { LazyHeaders } from "./lazy-headers.ts";
import type { WireRequest } from "./wire-request.ts";

const NO_BYTES: ChunkSource = { read: async () => ({}), cancel: async () => {} };

class RawBody implements ReplyBody {
  locked = false;
  isCancelled = false;
  readonly source: ChunkSource | null;

  constructor(source: ChunkSource | null) {
    this.source = source;
  }
  getReader(): ChunkSource {
    this.locked = true;
    return this.source ?? NO_BYTES;
  }
  cancel(): Promise<unknown> {
    this.isCancelled = true;
    return (this.source ?? NO_BYTES).cancel();
  }
}

/**
 * Stands in for a `Response`, whose web stream costs more than the rest of a call. It answers for
 * the head itself, and makes the real one when anything else is asked of it.
 */
class LightResponse {
  readonly #reply: WireReply;
  readonly #body: RawBody;
  readonly #request: WireRequest;
  readonly #redirected: boolean;
  readonly #headers: Headers;
  #native: Response | undefined;

  constructor(
    reply: WireReply,
    body: ChunkSource | null,
    request: WireRequest,
    redirected: boolean,
  ) {
    this.#reply = reply;
    this.#body = new RawBody(body);
    this.#request = request;
    this.#redirected = redirected;
    this.#headers = new LazyHeaders(reply.headers);
  }

  get status(): number {
    return this.#reply.status;
  }
  get statusText(): string {
    return this.#reply.statusText;
  }
  get ok(): boolean {
    return this.#reply.status < 300;
  }
  get headers(): Headers {
    return this.#headers;
  }
  get url(): string {
    const { origin, pathname, search } = this.#request.url;
    return origin + pathname + search;
  }
  get type(): Response["type"] {
    return this.#request.hasLeftOrigin ? "cors" : "basic";
  }
  get redirected(): boolean {
    return this.#redirected;
  }

  get bodyUsed(): boolean {
    const { locked, isCancelled, source } = this.#body;
    return ((locked || isCancelled) && !!source) || !!this.#native?.bodyUsed;
  }

  get [RAW_BODY](): ReplyBody | undefined {
    return this.#native ? undefined : this.#body;
  }

  [TO_NATIVE](): Response {
    if (!this.#native) {
      this.#native = makeResponse(this, this.#body.source);
      // Middleware may hold the headers already, and go on changing them.
      Object.defineProperty(this.#native, "headers", { value: this.#headers });
      // The pipeline has taken the bytes, and a second reader must be refused as a Response would.
      if (this.#body.locked) this.#native.body?.getReader();
    }
    return this.#native;
  }

  [inspect.custom](): Response {
    return this[TO_NATIVE]();
  }

  // Whatever else this runtime's Response has is passed on to the real one.
  static {
    const { prototype } = this;
    const inherited = Object.getOwnPropertyDescriptors(Response.prototype);
    for (const [name, { get }] of Object.entries(inherited)) {
      if (Object.hasOwn(prototype, name)) continue;
      function read(this: LightResponse): unknown {
        return Reflect.get(this[TO_NATIVE](), name);
      }
      function call(this: LightResponse, ...args: unknown[]): unknown {
        const native = this[TO_NATIVE]();
        return Reflect.apply(Reflect.get(native, name), native, args);
      }
      const forward = get ? { get: read } : { value: call, writable: true };
      Object.defineProperty(prototype, name, { configurable: true, ...forward });
    }
    Object.setPrototypeOf(prototype, Response.prototype);
  }
}

/** The compiler cannot see the members that the class gains from `Response`. */
export const lightResponse = (
  reply: WireReply,
  body: ChunkSource | null,
  request: WireRequest,
  redirected: boolean,
): Reply => new LightResponse(reply, body, request, redirected) as unknown as Reply;
