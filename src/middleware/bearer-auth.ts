import type { AllOptions } from "../client/options.ts";
import type { Middleware, OutgoingRequest } from "../client/send/middleware.ts";
import { bodyOf, discard } from "../client/send/reply.ts";
import { headerText } from "../client/serialize/headers.ts";
import { SharedWork } from "../http/shared-work.ts";
import { whenAborted } from "../pipeline/timeout/cancellation.ts";
import { isPromiseLike, type Awaitable } from "../result/awaitable.ts";
import { messageOf } from "../result/to-error.ts";
import { personal } from "./cache/credentials.ts";
import { isBrowser } from "./is-browser.ts";

type Token = string | null | undefined;

/** The options of `bearerAuth`. */
export interface BearerAuthOptions {
  /** The token, or a function that is read at each try. Without one, no header is set. */
  token: Token | (() => Awaitable<Token>);
  /** Gets a new token after a 401. Where it gives none, the 401 stands. */
  refresh?: (() => Awaitable<Token>) | undefined;
}

/** The requests that went out with one token. They share one refresh, however late their 401 is. */
interface Cohort {
  members: number;
  refresh?: SharedWork<Token>;
}

function authorize({ headers }: OutgoingRequest, token: string): void {
  // The runtime's own refusal would quote the token.
  headers.set("authorization", headerText(`Bearer ${token}`, "authorization"));
}

/** Half of a call's default timeout. */
const LONGEST_WAIT_MS = 15_000;

/**
 * Waits for a refresh that may be another user's, and leaves the call time for one of its own.
 * Tells whether it ended.
 */
async function waitOut(
  refresh: SharedWork<Token>,
  {
    timeout,
    attemptTimeout,
    signal,
  }: OutgoingRequest & Pick<AllOptions, "timeout" | "attemptTimeout">,
): Promise<boolean> {
  const halfOfCall = Math.min(timeout || Infinity, attemptTimeout || Infinity) / 2;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopListening: (() => void) | undefined;
  const hasEnded = await new Promise<boolean>((resolve) => {
    timer = setTimeout(() => resolve(false), Math.min(halfOfCall, LONGEST_WAIT_MS));
    stopListening = whenAborted(signal, () => resolve(false));
    const end = (): void => resolve(true);
    refresh.join().then(end, end);
  });
  clearTimeout(timer);
  stopListening?.();
  return hasEnded;
}

/**
 * Sends a bearer token. On a 401 it refreshes the token, once for all the calls that used it, and
 * replays each of them once.
 *
 * It replaces a call's own `Authorization`. If `token` goes on giving the rejected token, the
 * refreshed one is sent. A request whose body is a stream is not replayed.
 */
export function bearerAuth({ token, refresh }: BearerAuthOptions): Middleware {
  // By token, so that on a server one user's refresh never serves another's call.
  const cohorts = new Map<Token, Cohort>();
  let replaced: { given: Token; by: string } | undefined;
  let isStartingRefresh = false;

  async function runRefresh(given: Token): Promise<Token> {
    try {
      isStartingRefresh = true;
      const pending = refresh!();
      isStartingRefresh = false;
      const fresh = await pending;
      if (fresh && typeof fresh !== "string")
        throw new TypeError("it must give the token as a string");
      // `token` may go on giving the old one. No token means signed out, and must stay so.
      if (fresh && given) replaced = { given, by: fresh };
      return fresh;
    } catch (cause) {
      isStartingRefresh = false;
      // Wrapped, or a NetworkError from the refresh would pass for the call's own, and be retried.
      throw new Error(`refresh failed: ${messageOf(cause)}`, { cause });
    }
  }

  const readToken = (): Awaitable<Token> => (typeof token === "function" ? token() : token);

  /** Calls without a token may be of different users, so each must find or get its own. */
  async function ownToken(
    running: SharedWork<Token>,
    request: OutgoingRequest,
    beganDuringIt: boolean,
  ): Promise<Token> {
    const hasEnded = await waitOut(running, request);
    // The refresh may be waiting for this very call, and then each new one would make another.
    if (request.signal.aborted || (beganDuringIt && !hasEnded)) return undefined;
    return (await readToken()) || runRefresh(undefined);
  }

  return personal((next) => async (request) => {
    // A refresh that is sent through this same client must not wait for itself.
    const mayRefresh = refresh && !isStartingRefresh;
    const read = readToken();
    const given = isPromiseLike(read) ? await read : read;
    const used = replaced && replaced.given === given ? replaced.by : given;
    if (used) authorize(request, used);

    const cohort = cohorts.get(used) ?? { members: 0 };
    const retire = (): void => void (cohorts.get(used) === cohort && cohorts.delete(used));
    cohorts.set(used, cohort);
    cohort.members++;
    const beganDuringRefresh = !!cohort.refresh;
    let stopListening: (() => void) | undefined;
    try {
      const response = await next(request);
      if (response.status !== 401 || !mayRefresh) return response;
      // A refresh that hangs must not hold every later call too.
      stopListening = whenAborted(request.signal, () => {
        if ((request.signal.reason as Error | undefined)?.name === "TimeoutError") retire();
      });
      let refreshed;
      // A page has one user.
      if (!used && cohort.refresh && !isBrowser())
        refreshed = { value: await ownToken(cohort.refresh, request, beganDuringRefresh) };
      while (!refreshed && !request.signal.aborted) {
        if (!cohort.refresh || cohort.refresh.isAbandoned)
          cohort.refresh = new SharedWork(runRefresh(given).finally(retire));
        refreshed = await cohort.refresh.join();
      }
      const fresh = refreshed?.value;
      // A stream is spent by the first send.
      if (!fresh || "duplex" in request) return response;
      discard(bodyOf(response));
      authorize(request, fresh);
      return await next(request);
    } finally {
      stopListening?.();
      if (!--cohort.members) retire();
    }
  });
}
