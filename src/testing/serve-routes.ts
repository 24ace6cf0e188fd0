import type { ValidateOptions } from "../api/report-mismatch.ts";
import { notify } from "../client/notify.ts";
import type { AllOptions } from "../client/options.ts";
import { RequestError } from "../errors/errors.ts";
import { onAbort } from "../pipeline/timeout/on-abort.ts";
import { setTimer } from "../pipeline/timeout/timers.ts";
import { messageOf } from "../result/to-error.ts";
import type { MockCall, MockFetch, MockOptions } from "./mock-types.ts";
import { nearestRoute } from "./nearest-route.ts";
import { groupPairs, readRequestBody } from "./read-request.ts";
import { isScripted, reply, type BrokenReply, type StatusReply } from "./reply.ts";
import { compileRoutes, matchRoute, parseUrl, pathsOf, type Target } from "./routes.ts";
import { isResponse, toResponse } from "./to-response.ts";

/** What surefetch hands to `fetch` beside the standard fields. */
export type Init = RequestInit &
  Pick<ValidateOptions, "validate"> &
  Pick<AllOptions, "baseUrl" | "parseJson" | "parseError"> & { route?: string };

/** What an API promises of a route's replies. */
export interface Contract {
  /** The status for a bare value. */
  statusFor(key: string, value: unknown): number;
  isText(key: string): boolean;
  /** Says how a reply breaks the promise, if it does. */
  findDrift(key: string, response: Response, init: Init): Promise<string | undefined>;
}

const NO_CONTRACT: Contract = {
  statusFor: (_key, value) => (value === undefined ? 204 : 200),
  isText: () => false,
  findDrift: async () => undefined,
};

interface Outcome {
  readonly answer: Response | BrokenReply;
  readonly delay?: number | undefined;
}

/** What a handler gives to its route's call number `turn`, from 0. */
async function answerOf(handler: unknown, call: MockCall, turn: number): Promise<unknown> {
  const given: unknown = await (typeof handler === "function" ? handler(call) : handler);
  if (isScripted(given) && given["~mock"] === "sequence") {
    return answerOf(given.steps[Math.min(turn, given.steps.length - 1)], call, turn);
  }
  if (!isResponse(given)) return given;
  if (given.type === "error") return reply.networkError();
  if (given.bodyUsed) throw new TypeError("its Response was already read");
  // A Response that stands in the routes has to serve every call.
  return typeof handler === "function" ? given : given.clone();
}

function toOutcome(given: unknown, key: string, contract: Contract): Outcome {
  if (isResponse(given)) return { answer: given };
  const scripted = isScripted(given)
    ? (given as StatusReply | BrokenReply)
    : reply(contract.statusFor(key, given), given);
  const answer =
    scripted["~mock"] === "broken" ? scripted : toResponse(scripted, contract.isText(key));
  return { answer, delay: scripted.delay };
}

/** Settles as `fetch` would: after the outcome's delay, or at once on an abort. */
function deliver(pending: Promise<Outcome>, signal: RequestInit["signal"]): Promise<Response> {
  let timer: ReturnType<typeof setTimer> | undefined;
  let stopListening: (() => void) | undefined;
  return new Promise<Response>((resolve, reject) => {
    if (signal) stopListening = onAbort(signal, () => reject(signal.reason));
    pending.then(({ answer, delay }) => {
      if (signal?.aborted) return reject(signal.reason);
      const settle = (): void => {
        if (isResponse(answer)) return resolve(answer);
        const cause = Object.assign(new Error(answer.code), { code: answer.code });
        reject(new TypeError("fetch failed", { cause }));
      };
      if (!delay) settle();
      else if (delay < Infinity) timer = setTimer(settle, delay);
    }, reject);
  }).finally(() => {
    clearTimeout(timer);
    stopListening?.();
  });
}

/** Makes the `fetch` behind both mocks. `keys` may name routes that have no handler. */
export function serveRoutes(
  keys: readonly string[],
  handlers: Readonly<Record<string, unknown>>,
  { baseUrl, onFault = (fault) => console.error(fault) }: MockOptions,
  contract: Contract = NO_CONTRACT,
): MockFetch {
  const routes = compileRoutes(keys);
  const calls: MockCall[] = [];
  const faults: Error[] = [];
  const turns = new Map<string, number>();

  /** The pipeline takes any other throw for a broken connection, and would try again. */
  function fail(message: string, options?: ErrorOptions): never {
    const fault = new Error(message, options);
    faults.push(fault);
    void notify(onFault, fault);
    throw new RequestError(fault);
  }

  function failToMatch(target: Target): never {
    const nearest = nearestRoute(routes, target);
    const hint = nearest ? `the nearest is "${nearest}"` : "it has no routes";
    return fail(`the mock has no route for ${target.method} ${target.paths[0]}; ${hint}`);
  }

  async function respond(input: string | URL | Request, init: Init): Promise<Outcome> {
    const request = typeof input === "object" && "url" in input ? input : undefined;
    const address = request?.url ?? `${input}`;
    const method = (init.method ?? request?.method ?? "GET").toUpperCase();
    const url = parseUrl(address);
    const paths = pathsOf(url, [init.baseUrl, baseUrl]);
    const target = { method, url, paths, template: init.route };
    const match = matchRoute(routes, target);
    const headers = Object.fromEntries(new Headers(init.headers ?? request?.headers));
    const call = {
      route: match?.key,
      method,
      url: address,
      params: match?.params ?? {},
      query: groupPairs(url.searchParams),
      headers,
      body: undefined as unknown,
    };
    // Counted before the body is read, so that calls keep the order in which they were made.
    calls.push(call);
    const turn = match ? (turns.get(match.key) ?? 0) : 0;
    if (match) turns.set(match.key, turn + 1);
    call.body = await readRequestBody(init.body ?? request?.body, headers["content-type"] ?? "");

    if (!match) return failToMatch(target);
    const { key } = match;
    if (!Object.hasOwn(handlers, key)) return fail(`the mock has no handler for "${key}"`);
    let outcome: Outcome;
    let drift: string | undefined;
    try {
      outcome = toOutcome(await answerOf(handlers[key], call, turn), key, contract);
      if (isResponse(outcome.answer)) drift = await contract.findDrift(key, outcome.answer, init);
    } catch (cause) {
      return fail(`the mock of "${key}" failed: ${messageOf(cause)}`, { cause });
    }
    return drift ? fail(`the mock of "${key}" does not fit its endpoint: ${drift}`) : outcome;
  }

  async function mock(input: string | URL | Request, init: Init = {}): Promise<Response> {
    const signal = init.signal ?? (input as Partial<Request>).signal;
    if (signal?.aborted) throw signal.reason;
    return deliver(respond(input, init), signal);
  }

  function reset(): void {
    calls.length = 0;
    faults.length = 0;
    turns.clear();
  }

  return Object.assign(mock, { calls, faults, reset });
}
