import type { NetworkError, RequestError } from "../../errors/errors.ts";
import { isMemoized, sendMemoized } from "../../hosts/next.ts";
import { refuseFailedStream } from "../../hosts/node-streams.ts";
import { signalOf } from "../../hosts/react-native.ts";
import { completeReply, noReplyError } from "../../hosts/test-doubles.ts";
import { withResendableBody } from "../../hosts/undici.ts";
import { isObject, isStream } from "../../pipeline/serialize/body-kinds.ts";
import type { SerializedRequest } from "../../pipeline/serialize/request.ts";
import { whenReady, type Awaitable } from "../../result/awaitable.ts";
import { err, ok, type Result } from "../../result/result.ts";
import { isControlFlow } from "../control-flow.ts";
import type { RootCall } from "../options.ts";
import { toHeaders } from "../serialize/headers.ts";
import { DIRECT_HOOKS, DIRECT_SEND, type DirectTransport } from "./direct-send.ts";
import { explainFailure } from "./explain-failure.ts";
import type { OutgoingRequest } from "./middleware.ts";
import type { Reply } from "./reply.ts";

type Sent = Result<Reply, NetworkError | RequestError>;

/** A try's request as hooks, middleware and `fetch` see it, with headers of its own. */
export function toOutgoing(
  { method, url, headers, body }: SerializedRequest,
  { route, attempts: attempt, options, deadline }: RootCall,
): OutgoingRequest {
  const signal = signalOf(deadline);
  const own = { method, url, route, headers: toHeaders(headers), signal, attempt };
  // V8 takes several times as long over a spread that fields follow.
  const outgoing: OutgoingRequest = Object.assign({}, options as object, own);
  if (body !== undefined) outgoing.body = body;
  if (isObject(body) && isStream(body)) Object.assign(outgoing, { duplex: "half" });
  return outgoing;
}

/** `fetched` is the request, if it goes to a `fetch`. */
async function receive(
  start: () => Awaitable<Reply>,
  call: RootCall,
  opened: Reply[],
  fetched?: OutgoingRequest,
): Promise<Sent> {
  try {
    if (fetched?.body) refuseFailedStream(fetched.body);
    const given = await start();
    if (!given) return err(noReplyError(call));
    const reply = completeReply(given);
    opened.push(reply);
    return ok(reply);
  } catch (thrown) {
    // Next's fetch throws to say that a page is dynamic. The end of the call passes that on.
    if (isControlFlow(thrown, call.options)) throw thrown;
    return err(explainFailure(thrown, call, fetched));
  }
}

export const transportOf = ({ options }: RootCall): DirectTransport => options.fetch ?? fetch;

/** Sends a request that hooks and middleware may have changed. */
export function sendOutgoing(
  request: OutgoingRequest,
  call: RootCall,
  opened: Reply[],
): Promise<Sent> {
  const transport = transportOf(call);
  const direct = transport[DIRECT_HOOKS];
  if (direct) return receive(() => direct.send(request, call), call, opened);
  const start = isMemoized(transport, request, call)
    ? () => sendMemoized(transport, request)
    : () => whenReady(withResendableBody(transport, request), (sent) => transport(sent.url, sent));
  return receive(start, call, opened, request);
}

/** Sends a request as it was serialized. */
export function sendAsItIs(
  request: SerializedRequest,
  call: RootCall,
  opened: Reply[],
): Promise<Sent> {
  const sendDirectly = transportOf(call)[DIRECT_SEND];
  return sendDirectly
    ? receive(() => sendDirectly(request, call.options, call.deadline), call, opened)
    : sendOutgoing(toOutgoing(request, call), call, opened);
}
