import { context, propagation, type Context, type TextMapSetter } from "@opentelemetry/api";
import { LAST_STEP, type RequestWithLastStep } from "../client/send/last-step.ts";
import type { OutgoingRequest, Send } from "../client/send/middleware.ts";
import { copyOf } from "../http/journey.ts";
import { guardRedirects, type Allows } from "./guard-redirects.ts";

type Field = [name: string, value: string];

const COLLECT: TextMapSetter<Field[]> = {
  set: (fields, name, value) => void fields.push([name, value]),
};

/**
 * Sends a request with the headers that the registered propagator makes of the context. `allows`
 * says which other origins a redirect may take them to, where that is not all.
 */
export function sendWithContext(
  request: OutgoingRequest,
  next: Send,
  allows: Allows | undefined,
  active: Context = context.active(),
): Promise<Response> {
  const fields: Field[] = [];
  propagation.inject(active, fields, COLLECT);
  if (!fields.length) return next(request);

  // A copy, since middleware further out may send its request again, to another server.
  const traced: RequestWithLastStep = copyOf(request);
  for (const [name, value] of fields) traced.headers.set(name, value);
  const names = fields.map(([name]) => name);
  if (allows) traced[LAST_STEP] = guardRedirects(names, allows);
  return next(traced);
}
