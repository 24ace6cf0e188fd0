import { notify } from "../client/notify.ts";
import type { Middleware, OutgoingRequest } from "../client/send/middleware.ts";
import { abortableOf } from "../http/request-signal.ts";
import { whenAborted } from "../pipeline/timeout/cancellation.ts";
import { checkSetting, COUNT, POSITIVE, type Rule } from "./check-setting.ts";
import { Circuit, type CircuitRules, type CircuitState, type Verdict } from "./circuit.ts";
import { isConnectionFailure, isTimeout, isTroubleStatus } from "./is-trouble.ts";
import { PerOrigin } from "./per-origin.ts";
import { timeQueued } from "./queued.ts";
import { withForesight, type Foresee } from "./refusal-ahead.ts";
import { refusal } from "./refusal.ts";
import { watchBody } from "./watch-body.ts";

/** The options of `circuitBreaker`. */
export interface CircuitBreakerOptions {
  /** The share of failed tries that opens the circuit, above 0 and up to 1. Default: 0.1. */
  failureRatio?: number | undefined;
  /** With fewer tries than this in the window, it stays closed. Default: 100. */
  minimumCalls?: number | undefined;
  /** For how many milliseconds a try counts. Default: 30 000. */
  window?: number | undefined;
  /** Milliseconds from opening to the probe. Default: 5000. */
  openFor?: number | undefined;
  /** Hears of each change of an origin's state. A throw is logged. */
  onChange?: ((change: { origin: string; state: CircuitState }) => unknown) | undefined;
}

const SHARE: Rule = {
  wanted: "a number above 0 and up to 1",
  allows: (value) => value > 0 && value <= 1,
};

function rulesOf(options: CircuitBreakerOptions): CircuitRules {
  const check = (name: keyof CircuitRules, fallback: number, rule: Rule): number =>
    checkSetting("circuitBreaker", name, options[name] ?? fallback, rule);
  return {
    failureRatio: check("failureRatio", 0.1, SHARE),
    minimumCalls: check("minimumCalls", 100, COUNT),
    window: check("window", 30_000, POSITIVE),
    openFor: check("openFor", 5000, POSITIVE),
  };
}

const refuse = (request: OutgoingRequest): Error =>
  refusal("CIRCUIT_OPEN", "not sent, as the circuit is open after too many failures", request);

/**
 * Stops sending to an origin that keeps failing, until a probe finds it well again.
 *
 * - These do not count: an abort, a refusal, a request that cannot be built, a later middleware's
 *   throw, a try from before the last change of state, and a timeout where a queue left a working
 *   server too little time.
 * - A reply's headers decide a probe. An aborted probe gives its turn to the next try. One with no
 *   answer after `openFor` is joined by another, and the first to end decides.
 * - While closed, a body that breaks or times out within `window` of its headers is a failure.
 */
export function circuitBreaker(options: CircuitBreakerOptions = {}): Middleware {
  const rules = rulesOf(options);
  const { onChange } = options;
  if (onChange != null && typeof onChange !== "function") {
    throw new TypeError("circuitBreaker's onChange must be a function");
  }
  const circuits = new PerOrigin(
    (origin) => new Circuit(rules, (state) => void notify(onChange, { origin, state })),
    (circuit) => circuit.isInUse(performance.now()),
  );

  const foresee: Foresee = (request) =>
    circuits.of(request.url).isRefusing(performance.now()) ? refuse(request) : undefined;

  const guard: Middleware = (next) => async (request) => {
    const signal = abortableOf(request);
    // Its time ran out before it came this far, which is not the server's doing.
    if (signal.aborted) throw signal.reason;
    const circuit = circuits.of(request.url);
    const sentAt = performance.now();
    const pass = circuit.admit(sentAt);
    if (!pass) throw refuse(request);

    let settledAt: number | undefined;
    const settle = (verdict: Verdict): void => {
      if (settledAt === undefined) circuit.settle(pass, verdict, (settledAt = performance.now()));
    };
    const wasTooSlow = (): boolean =>
      isTimeout(signal.reason) &&
      circuit.blame.isServersFault(timeQueued(request), performance.now() - sentAt);
    // Not left to `next`, which may take no notice of the signal.
    const stopListening = whenAborted(signal, () => settle(wasTooSlow() ? "bad" : "none"));
    try {
      const reply = await next(request);
      const isTrouble = isTroubleStatus(reply.status);
      // The head decides, since a stream's body may have no end.
      settle(isTrouble ? "bad" : "good");
      if (isTrouble || signal.aborted) return reply;
      return watchBody(reply, request.method, (hasBroken) => {
        const now = performance.now();
        if (signal.aborted ? wasTooSlow() : hasBroken) circuit.overturn(pass, settledAt!, now);
        else if (!signal.aborted) circuit.blame.hearReply(now - sentAt);
      });
    } catch (thrown) {
      settle(isConnectionFailure(thrown) ? "bad" : "none");
      throw thrown;
    } finally {
      stopListening();
    }
  };
  return (next) => withForesight(foresee, guard(next));
}
