import { destroyBody } from "../../hosts/node-fetch.ts";
import { openEmptyBody } from "../../hosts/sveltekit.ts";
import { openBody, type ChunkSource } from "../../pipeline/parse/read-body.ts";

/** The part of a `ReadableStream` that the pipeline uses. */
export interface ReplyBody {
  readonly locked: boolean;
  getReader(): ChunkSource;
  cancel(): Promise<unknown>;
}

// Registered, so that a transport from the CommonJS build serves a client from the ES build.
export const RAW_BODY: unique symbol = /* @__PURE__ */ Symbol.for("surefetch.raw-body");
export const TO_NATIVE: unique symbol = /* @__PURE__ */ Symbol.for("surefetch.to-native");

/** A transport may give a stand-in, which becomes a real `Response` when more than its head is used. */
export interface Reply extends Response {
  /** The way to the bytes without a web stream, for as long as there is none. */
  readonly [RAW_BODY]?: ReplyBody | undefined;
  [TO_NATIVE]?(): Response;
}

export const bodyOf = (reply: Reply): ReplyBody | null => reply[RAW_BODY] ?? reply.body;

export const toNative = (reply: Reply): Response => reply[TO_NATIVE]?.() ?? reply;

/** A body that nobody reads holds its connection open. */
export function discard(body: ReplyBody | null): void {
  if (!body || body.locked) return;
  if (body.cancel) body.cancel().catch(() => {});
  else destroyBody(body);
}

export const NULL_BODY_STATUSES: readonly number[] = [204, 205, 304];

/** Opens a reply's body, by the shortest way that its transport offers. */
export function openReply(reply: Reply): ChunkSource {
  const raw = reply[RAW_BODY];
  if (raw && !raw.locked) return raw.getReader();
  const isEmpty = NULL_BODY_STATUSES.includes(reply.status) && reply.body === null;
  return isEmpty ? openEmptyBody(reply) : openBody(reply);
}
