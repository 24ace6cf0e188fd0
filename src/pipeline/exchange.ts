import { NetworkError, RequestError } from "../errors/errors.ts";
import { err } from "../result/result.ts";
import type { Call, PreparedInit, StageResult } from "./call.ts";
import { parse } from "./parse.ts";
import { send } from "./send.ts";
import type { OutgoingRequest, Send } from "./transport.ts";

/** One try: hooks, middleware, the transport, and the reading of the reply. */
export const exchange = async (
  call: Call,
  init: PreparedInit,
  signal: AbortSignal,
): Promise<StageResult> => {
  const { url, route, onRequest, onResponse, middleware } = call;
  const request = Object.assign({}, init, {
    url,
    route: `${route}`,
    signal,
    attempt: ++call.attempts,
  }) as OutgoingRequest;
  const opened: Response[] = [];
  const track = (response: Response): Response => (opened.push(response), response);
  const next: Send = (outgoing) => send(call, outgoing).then(track);
  let response;

  // Each try gets its own headers, so that one try's changes do not add up in the next.
  if (onRequest || onResponse || middleware) request.headers = new Headers(init.headers);
  if (onRequest) await onRequest(request);
  try {
    try {
      response = await (middleware?.reduceRight((inner, wrap) => wrap(inner), next) ?? next)(
        request,
      );
    } catch (thrown) {
      if (thrown instanceof NetworkError || thrown instanceof RequestError) return err(thrown);
      throw thrown;
    }
    if (onResponse) await onResponse(track(response.clone()), request);
    return await parse(call, response, signal);
  } finally {
    // A body that nobody reads holds its connection open.
    for (const { body } of opened)
      if (body !== call.kept && !body?.locked) body?.cancel().catch(() => {});
  }
};
