import type { RootCall } from "../client/options.ts";
import type { DirectHooks, DirectSend } from "../client/send/direct-send.ts";
import type { OutgoingRequest } from "../client/send/middleware.ts";
import { checkHeaders, toHeaders } from "../client/serialize/headers.ts";
import { RequestError } from "../errors/errors.ts";
import { abortableOf, UNMADE, type Unmade } from "../http/request-signal.ts";
import { isObject, isStream } from "../pipeline/serialize/body-kinds.ts";
import type { HeaderRecord, HeadersInput } from "../pipeline/serialize/header-record.ts";
import type { SerializedRequest } from "../pipeline/serialize/request.ts";

interface Parts extends Unmade {
  readonly record: HeaderRecord;
  headers: Headers | undefined;
}

type LightRequest = OutgoingRequest & { [UNMADE]: Parts };

// Enumerable, so that a spread copies them. All requests share them, which V8 defines far faster.
const LAZY_PARTS: PropertyDescriptorMap = {
  headers: {
    configurable: true,
    enumerable: true,
    get(this: LightRequest): Headers {
      return (this[UNMADE].headers ??= toHeaders(this[UNMADE].record));
    },
    set(this: LightRequest, headers: Headers): void {
      this[UNMADE].headers = headers;
    },
  },
  signal: {
    configurable: true,
    enumerable: true,
    get(this: LightRequest): unknown {
      const { abortable } = this[UNMADE];
      return abortable && "subscribe" in abortable ? Reflect.get(abortable, "signal") : abortable;
    },
    set(this: LightRequest, signal: AbortSignal): void {
      this[UNMADE].abortable = signal;
    },
  },
};

/** A try's request, whose `Headers` and `AbortSignal` are made only if something reads them. */
function toLightRequest(request: SerializedRequest, call: RootCall): OutgoingRequest {
  const { method, url, headers: record, body } = request;
  const light: Record<PropertyKey, unknown> = {
    method,
    url,
    route: call.route,
    attempt: call.attempts,
  };
  Object.defineProperties(light, LAZY_PARTS);
  const options: Record<string, unknown> = call.options as {};
  for (const name in options) if (!Object.hasOwn(light, name)) light[name] = options[name];
  if (body !== undefined) light["body"] = body;
  if (isObject(body) && isStream(body)) light["duplex"] = "half";
  light[UNMADE] = { owner: light, abortable: call.deadline, record, headers: undefined };
  return light as unknown as OutgoingRequest;
}

/** Turns fetch's arguments into a request to send directly. Throws a RequestError for a bad header. */
export function toSerialized(
  url: string,
  init: RequestInit & { [UNMADE]?: Parts },
): SerializedRequest {
  const { method = "GET", body, [UNMADE]: parts } = init;
  try {
    const isUnread = parts?.owner === init && !parts.headers;
    const headers = isUnread ? parts.record : checkHeaders(init.headers as HeadersInput);
    return { method, url: `${url}`, headers, body };
  } catch (thrown) {
    throw new RequestError(thrown);
  }
}

export const directHooks = (sendDirectly: DirectSend): DirectHooks => ({
  toOutgoing: toLightRequest,
  send(request, { deadline }) {
    const given = abortableOf(request);
    // The deadline is cheaper to listen to than its signal.
    const signal = given === deadline || given === deadline.signal ? deadline : given;
    return sendDirectly(toSerialized(request.url, request), request, signal);
  },
});
