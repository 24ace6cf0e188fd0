import { makeResponse } from "../client/send/make-response.ts";
import {
  bodyOf,
  NULL_BODY_STATUSES,
  RAW_BODY,
  TO_NATIVE,
  type Reply,
  type ReplyBody,
} from "../client/send/reply.ts";
import type { ChunkSource } from "../pipeline/parse/read-body.ts";
import { clearTripwire, setTripwire, type Tripwire } from "./tripwire.ts";

const FAILURE_READ_AHEAD = 2 ** 16;

type OnEnd = (hasBroken?: boolean) => void;

/** Made out here, so that it holds the listeners and not their body. */
const tellAll =
  (listeners: readonly OnEnd[]): OnEnd =>
  (hasBroken) => {
    for (const listener of listeners) listener(hasBroken);
  };

type Reading = ReturnType<ChunkSource["read"]>;

/** A body that tells when it has ended, broken or been cancelled. It is its own reader. */
class WatchedBody implements ReplyBody, ChunkSource {
  locked = false;
  isUsed = false;
  readonly #source: ChunkSource;
  readonly #listeners: OnEnd[] = [];
  readonly #ahead: Reading[] = [];
  readonly #tell = tellAll(this.#listeners);
  /** Set until the end. A body that its owner forgets is never read or cancelled. */
  #tripwire: Tripwire | undefined = setTripwire(this.#tell);

  constructor(source: ChunkSource) {
    this.#source = source;
  }

  onEnd(listener: OnEnd): void {
    if (this.#isOver) listener();
    else this.#listeners.push(listener);
  }

  get #isOver(): boolean {
    return !this.#tripwire;
  }

  getReader(): ChunkSource {
    this.locked = true;
    return this;
  }

  read(): Reading {
    this.isUsed = true;
    return this.#ahead.shift() ?? this.#pull();
  }

  /** Takes in about `limit` bytes before they are asked for, so that a short body ends unread. */
  async readAhead(limit: number): Promise<void> {
    for (let size = 0; size < limit && !this.isUsed && !this.#isOver;) {
      const reading = this.#pull();
      this.#ahead.push(reading);
      // A failure is for the body's reader, who meets it in its turn.
      size += (await reading.catch(() => undefined))?.value?.length ?? 0;
    }
  }

  #pull(): Reading {
    return this.#source.read().then(
      (chunk) => {
        if (!chunk.value) this.#end();
        return chunk;
      },
      (thrown) => {
        this.#end(true);
        throw thrown;
      },
    );
  }

  cancel(): Promise<unknown> {
    this.isUsed = true;
    this.#end();
    return this.#source.cancel();
  }

  #end(hasBroken = false): void {
    if (!this.#tripwire) return;
    clearTripwire(this.#tripwire);
    this.#tripwire = undefined;
    this.#tell(hasBroken);
  }
}

/** Stands in for a reply, as a second web stream would cost more than the rest of the call. */
class WatchedReply {
  readonly #reply: Reply;
  readonly #body: WatchedBody;
  #native: Response | undefined;

  constructor(reply: Reply, body: WatchedBody) {
    this.#reply = reply;
    this.#body = body;
    // The pipeline closes the replies that it opened, and this is how that reaches the watcher.
    Reflect.defineProperty(reply, RAW_BODY, { value: body, configurable: true });
  }

  get status(): number {
    return this.#reply.status;
  }
  get ok(): boolean {
    return this.#reply.ok;
  }
  get statusText(): string {
    return this.#reply.statusText;
  }
  get headers(): Headers {
    return this.#reply.headers;
  }
  get url(): string {
    return this.#reply.url;
  }
  get redirected(): boolean {
    return this.#reply.redirected;
  }
  get type(): Response["type"] {
    return this.#reply.type;
  }
  get bodyUsed(): boolean {
    return this.#native?.bodyUsed || this.#body.isUsed;
  }

  get [RAW_BODY](): ReplyBody | undefined {
    return this.#native ? undefined : this.#body;
  }

  [TO_NATIVE](): Response {
    if (!this.#native) {
      const isTaken = this.#body.locked;
      this.#native = makeResponse(this, this.#body.getReader());
      // Middleware may hold the headers already, and go on changing them.
      Object.defineProperty(this.#native, "headers", { value: this.headers });
      if (isTaken) this.#native.body?.getReader();
      // A getter, as a clone gives the Response a new body.
      Reflect.defineProperty(this.#reply, RAW_BODY, { get: () => this.#native?.body });
    }
    return this.#native;
  }
}

let hasInherited = false;

/** Passes the rest of `Response` on to the real one. Not at import, as Node loads it lazily. */
function inheritFromResponse(): void {
  hasInherited = true;
  const { prototype } = WatchedReply;
  for (const name of [
    "body",
    "clone",
    "arrayBuffer",
    "blob",
    "bytes",
    "formData",
    "json",
    "text",
  ]) {
    Object.defineProperty(prototype, name, {
      get(this: WatchedReply): unknown {
        const member: unknown = Reflect.get(this[TO_NATIVE](), name);
        return typeof member === "function" ? member.bind(this[TO_NATIVE]()) : member;
      },
    });
  }
  Object.setPrototypeOf(prototype, Response.prototype);
}

/**
 * Gives the reply to use in this one's place, and calls `onEnd` when its body has ended, broken or
 * been dropped. That is at once if there is no stream to watch, as on React Native.
 */
export function watchBody(reply: Reply, method: string, onEnd: OnEnd): Reply {
  const body =
    method === "HEAD" || NULL_BODY_STATUSES.includes(reply.status) ? null : bodyOf(reply);
  // A status under 200 is an upgrade or an opaque reply, which no new Response can have.
  if (!body?.getReader || body.locked || reply.status < 200) {
    onEnd();
    return reply;
  }
  if (body instanceof WatchedBody) {
    body.onEnd(onEnd);
    return reply;
  }
  // Locked at once, or the pipeline would close a stream that another Response shares with this one.
  const watched = new WatchedBody(body.getReader());
  watched.onEnd(onEnd);
  // Middleware may keep a failure unread while it makes another call, as for a token after a 401.
  // That call must not wait for this one's slot.
  if (!reply.ok) void watched.readAhead(FAILURE_READ_AHEAD);
  if (!hasInherited) inheritFromResponse();
  // The compiler cannot see the members that the class gains from `Response`.
  return new WatchedReply(reply, watched) as unknown as Reply;
}
