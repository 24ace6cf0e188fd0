import {
  context,
  SpanKind,
  SpanStatusCode,
  trace,
  type Context,
  type Histogram,
  type Tracer,
} from "@opentelemetry/api";
import { notify } from "../client/notify.ts";
import type { Middleware, OutgoingRequest, Send } from "../client/send/middleware.ts";
import { whenAborted } from "../pipeline/timeout/cancellation.ts";
import { describeRequest, templateOf, type RequestDescription } from "./describe-request.ts";
import { currentHistogram, currentTracer } from "./instruments.ts";
import { outcomeOfAbort, outcomeOfStatus, outcomeOfThrow, type Outcome } from "./outcome.ts";
import { sendWithContext } from "./propagate.ts";

/** The options of `telemetry`. */
export interface TelemetryOptions {
  /**
   * Whether a request carries the trace context and the baggage to its server. Default: `true`.
   * A function is asked again when a redirect leaves the origin, except in a call with `integrity`,
   * in React Native, and for a write in a browser.
   */
  propagate?: boolean | ((request: OutgoingRequest) => boolean) | undefined;
  /** Gives a request's template. `undefined` leaves it to the route, if that has a placeholder. */
  template?: ((request: OutgoingRequest) => string | undefined) | undefined;
  /** The methods to record by name, in place of the standard ones. Any other is `_OTHER`. */
  knownMethods?: readonly string[] | undefined;
}

const STANDARD_METHODS = [
  "GET",
  "HEAD",
  "POST",
  "PUT",
  "PATCH",
  "DELETE",
  "OPTIONS",
  "QUERY",
  "CONNECT",
  "TRACE",
];

interface Recording {
  /** The context that the request is sent in. */
  readonly context: Context;
  /** Only the first outcome counts. */
  end(outcome: Outcome): void;
}

function startRecording(
  { name, labels, details }: RequestDescription,
  tracer: Tracer | undefined,
  histogram: Histogram | undefined,
): Recording {
  const attributes = Object.assign({}, labels, details);
  const span = tracer?.startSpan(name, { kind: SpanKind.CLIENT, attributes });
  const inner = span ? trace.setSpan(context.active(), span) : context.active();
  const start = performance.now();
  let hasEnded = false;
  const end = (outcome: Outcome): void => {
    if (hasEnded) return;
    hasEnded = true;
    const seconds = (performance.now() - start) / 1000;
    histogram?.record(seconds, Object.assign({}, labels, outcome.labels), inner);
    span?.setAttributes(outcome.labels);
    if (outcome.hasFailed) span?.setStatus({ code: SpanStatusCode.ERROR });
    span?.end();
  };
  // A span processor that throws must not cost the caller a reply that has come.
  return { context: inner, end: (outcome) => void notify(end, outcome) };
}

async function sendRecorded(
  request: OutgoingRequest,
  send: Send,
  recording: Recording,
): Promise<Response> {
  const { signal } = request;
  // What is further in may never settle, and the span must be there when the call returns.
  const stopListening = whenAborted(signal, () => recording.end(outcomeOfAbort(signal)));
  try {
    const response = await context.with(recording.context, send, undefined, request);
    recording.end(outcomeOfStatus(response.status));
    return response;
  } catch (thrown) {
    recording.end(outcomeOfThrow(thrown, request));
    throw thrown;
  } finally {
    stopListening();
  }
}

function checkOptions({ propagate, template, knownMethods }: TelemetryOptions): void {
  if (!["undefined", "boolean", "function"].includes(typeof propagate)) {
    throw new TypeError("telemetry's propagate must be a boolean or a function");
  }
  if (template !== undefined && typeof template !== "function") {
    throw new TypeError("telemetry's template must be a function");
  }
  if (knownMethods !== undefined && !Array.isArray(knownMethods)) {
    throw new TypeError("telemetry's knownMethods must be an array");
  }
}

/**
 * Records a client span and a duration for each try, and sends the trace context on.
 *
 * A call that fails before its first try has no span. `http.request.resend_count` counts the
 * earlier tries, plus this try's redirects and hedged copies.
 */
export function telemetry(options: TelemetryOptions = {}): Middleware {
  checkOptions(options);
  const { propagate = true, template, knownMethods = STANDARD_METHODS } = options;
  const allows = typeof propagate === "function" ? propagate : undefined;

  return (next) => {
    // A try is wrapped anew, so this counts its replays, redirects and hedged copies.
    let sent = 0;
    return (request) => {
      const resendCount = request.attempt - 1 + sent++;
      const propagates = allows ? allows(request) : propagate;
      const tracer = currentTracer();
      const histogram = currentHistogram();
      if (!tracer && !histogram)
        return propagates ? sendWithContext(request, next, allows) : next(request);

      const path = template?.(request) ?? templateOf(request);
      const description = describeRequest(request, path, resendCount, knownMethods);
      const recording = startRecording(description, tracer, histogram);
      const send: Send = propagates
        ? (outgoing) => sendWithContext(outgoing, next, allows, recording.context)
        : next;
      return sendRecorded(request, send, recording);
    };
  };
}
