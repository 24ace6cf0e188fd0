import { context, propagation, type Context, type TextMapSetter } from "@opentelemetry/api";
import type { OutgoingRequest, Send } from "../client/send/middleware.ts";

type Field = [name: string, value: string];

// The names that W3C's, OpenTracing's and Jaeger's propagators give to baggage.
const BAGGAGE = /baggage|^uberctx-/i;

const COLLECT: TextMapSetter<Field[]> = {
  set: (fields, name, value) => void fields.push([name, value]),
};

/**
 * A cache further out keeps no reply to a request whose headers were changed, since the change may
 * be a credential. So the ids are taken out again. Baggage stays, as a server may answer by it. A
 * copy of the headers would not do: it would hide a credential that is added further in.
 */
async function lendHeaders<T>(
  headers: Headers,
  fields: readonly Field[],
  send: () => Promise<T>,
): Promise<T> {
  const before = fields.map(([name]) => [name, headers.get(name)] as const);
  try {
    for (const [name, value] of fields) headers.set(name, value);
    return await send();
  } finally {
    for (const [name, value] of before) {
      if (BAGGAGE.test(name)) continue;
      if (value === null) headers.delete(name);
      else headers.set(name, value);
    }
  }
}

/** Sends a request with the headers that the registered propagator makes of the context. */
export function sendWithContext(
  request: OutgoingRequest,
  next: Send,
  active: Context = context.active(),
): Promise<Response> {
  const fields: Field[] = [];
  propagation.inject(active, fields, COLLECT);
  return fields.length ? lendHeaders(request.headers, fields, () => next(request)) : next(request);
}
