import { NetworkError, RequestError } from "../../errors/errors.ts";
import { nextTurn } from "../../hosts/event-loop.ts";
import { copyFields } from "../../pipeline/serialize/copy-body.ts";
import { isPromiseLike } from "../../result/awaitable.ts";
import { err, ok } from "../../result/result.ts";
import { isRefusal } from "../retry/with-retry-rules.ts";
import { callWithClone } from "./call-with-clone.ts";
import { DIRECT_HOOKS } from "./direct-send.ts";
import { runRequestHook } from "./from-request.ts";
import { withLastStep } from "./last-step.ts";
import {
  DEADLINE,
  ON_SEND,
  type Send,
  type TimedRequest,
  type WatchedRequest,
} from "./middleware.ts";
import { sendAsItIs, sendOutgoing, toOutgoing, transportOf } from "./send.ts";
import type { Sender } from "./with-reply.ts";

/** By shape, since it may be a polyfill's or a test's. Asking for more than its head may build a stream. */
const isReply = (given: Partial<Response> | undefined): boolean =>
  typeof given?.status === "number" && !!(given.headers?.get ?? given.arrayBuffer);

const runHooks: Sender = async (serialized, call, opened) => {
  const { onRequest, onResponse, middleware } = call.options;
  const open = transportOf(call)[DIRECT_HOOKS]?.toOutgoing ?? toOutgoing;
  const request: TimedRequest = open(serialized, call);
  request[DEADLINE] = call.deadline;
  // What a hook adds to a form must not be there already at the next try.
  if (request.body) request.body = copyFields(request.body);
  const changing = onRequest && runRequestHook(onRequest, request);
  if (isPromiseLike(changing)) await changing;

  const transport: Send = async (outgoing: WatchedRequest) => {
    call.deadline.hasSent = true;
    const sending = sendOutgoing(outgoing, call, opened);
    outgoing[ON_SEND]?.(outgoing, sending);
    return (await sending).toValueOrThrow();
  };
  let reply;
  try {
    const outermost = middleware?.reduceRight(
      (inner, wrap) => wrap(inner),
      withLastStep(transport),
    );
    reply = await (outermost ?? transport)(request);
  } catch (thrown) {
    // A refusal takes no I/O, so a caller who tries again in a loop would starve the process.
    if (isRefusal(thrown)) await nextTurn();
    if (thrown instanceof NetworkError || thrown instanceof RequestError) return err(thrown);
    throw thrown;
  }

  if (!isReply(reply))
    throw new TypeError("middleware must return a Response, such as the one that next gives");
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
