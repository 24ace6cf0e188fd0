import { NetworkError, RequestError } from "../../errors/errors.ts";
import { isPromiseLike } from "../../result/awaitable.ts";
import { err, ok } from "../../result/result.ts";
import { callWithClone } from "./call-with-clone.ts";
import { runRequestHook } from "./from-request.ts";
import type { Send } from "./middleware.ts";
import { sendAsItIs, sendOutgoing, toOutgoing } from "./send.ts";
import type { Sender } from "./with-reply.ts";

const runHooks: Sender = async (serialized, call, opened) => {
  const { onRequest, onResponse, middleware } = call.options;
  const request = toOutgoing(serialized, call);
  const changing = onRequest && runRequestHook(onRequest, request);
  if (isPromiseLike(changing)) await changing;

  const transport: Send = async (outgoing) =>
    (await sendOutgoing(outgoing, call, opened)).toValueOrThrow();
  let reply;
  try {
    const outermost = middleware?.reduceRight((inner, wrap) => wrap(inner), transport);
    reply = await (outermost ?? transport)(request);
  } catch (thrown) {
    if (thrown instanceof NetworkError || thrown instanceof RequestError) return err(thrown);
    throw thrown;
  }

  // Middleware may give a reply of its own making, which must be closed like the transport's.
  if (!opened.includes(reply)) opened.push(reply);
  const heard =
    onResponse && (await callWithClone(reply, (copy) => onResponse(copy, request), call));
  return heard && !heard.ok ? heard : ok(reply);
};

/** Sends through `onRequest`, the middleware and `onResponse`, where a call has any. */
export const sendThroughHooks: Sender = (request, call, opened) => {
  const { onRequest, onResponse, middleware } = call.options;
  return (onRequest || onResponse || middleware ? runHooks : sendAsItIs)(request, call, opened);
};
