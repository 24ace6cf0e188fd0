import { CallError } from "../errors/call-error.ts";
import type { Call } from "../pipeline/stage.ts";
import { onAbort } from "../pipeline/timeout/on-abort.ts";

// Next.js marks a redirect, a 404 and a switch to dynamic rendering with a `digest`.
const CONTROL_FLOW_DIGEST =
  /^(NEXT_|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT|HANGING_PROMISE|CLIENT_HOOK_DYNAMIC)/;

/** Whether Next.js threw this to steer a request, and so must get it back. */
export function isNextControlFlow(thrown: unknown): boolean {
  const { digest, code } = Object(thrown);
  return CONTROL_FLOW_DIGEST.test(digest) || code === "NEXT_STATIC_GEN_BAILOUT";
}

/** Next's fetch sends a FormData rightly, but also makes text of it, for the key of its cache. */
export const isNextFetch = (transport: unknown): boolean => "__nextPatched" in Object(transport);

type NextRequest = RequestInit & { url: string; signal: AbortSignal };

/**
 * Next.js joins identical reads within a render, unless their options have a signal. A retry must
 * reach the server, and a body that the caller keeps may have no end, so neither is joined.
 */
export const isMemoized = (
  transport: object,
  { method, signal }: NextRequest,
  { attempts, deadline, options }: Call<{ signal?: unknown; as?: unknown }>,
): transport is typeof fetch =>
  isNextFetch(transport) &&
  (method === "GET" || method === "HEAD") &&
  attempts === 1 &&
  signal === deadline.signal &&
  !signal.aborted &&
  !options.signal &&
  options.as !== "response" &&
  typeof options.as !== "function";

/**
 * Next lets a Request's own signal by. With none at all, a connection would outlive its timeout,
 * and with `cacheComponents` keep the page's response open.
 */
export async function sendMemoized(
  nextFetch: typeof fetch,
  request: NextRequest,
): Promise<Response> {
  const { url, signal } = request;
  // Only until the headers: an abort after them would break the body for those who joined.
  const untilHeaders = new AbortController();
  const carrier = new Request(url, { ...request, signal: untilHeaders.signal });
  const stopListening = onAbort(signal, () => untilHeaders.abort(signal.reason));
  try {
    return await nextFetch(carrier, { ...request, signal: undefined } as object);
  } catch (thrown) {
    // The call that this one joined has given up, and this one has not.
    if (thrown instanceof CallError && !carrier.signal.aborted) return nextFetch(url, request);
    throw thrown;
  } finally {
    stopListening();
  }
}
