import { describeUrl } from "../client/bind-request.ts";
import { NO_CLIENT, stateOf, type ClientState } from "../client/client-state.ts";
import { finishCall, mapFailure } from "../client/finish-call.ts";
import type { AllOptions } from "../client/options.ts";
import {
  runWithDefaults,
  type CallDescription,
  type ClientCall,
} from "../client/run-with-defaults.ts";
import type { CallInfo } from "../errors/call-error.ts";
import type { FetchError } from "../errors/errors.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import { Deadline } from "../pipeline/timeout/deadline.ts";
import type { Awaitable } from "../result/awaitable.ts";
import { err, type Result } from "../result/result.ts";
import { tryResult } from "../result/try-result.ts";
import type { ErasedOptions } from "./stream-types.ts";
import { LEFT } from "./to-result-stream.ts";

/** Where a stream's requests come from. Both are functions, as reading the arguments can throw. */
export interface Source {
  client: () => ClientState;
  describe: () => CallDescription;
}

/** One of a stream's requests, with its client's defaults in place. */
export type StreamCall = ClientCall<ErasedOptions>;

/** How one of a stream's requests ended. Nobody has been told of it yet. */
export interface Requested<T> {
  readonly result: StageResult<T>;
  readonly call: StreamCall;
}

export const sourceAt = (url: string | URL, options: ErasedOptions | undefined): Source => ({
  client: () => stateOf(options?.client),
  describe() {
    // Deno's fetch has a `client` option of its own.
    const own: ErasedOptions = { ...options, client: undefined };
    return describeUrl(url, own.method, [own]);
  },
});

/**
 * Makes one request with `run`. It reads the client's defaults afresh, and lays `under` below the
 * call's options and `over` above.
 */
export function requestFrom<T>(
  source: Source,
  { under, over }: { under?: AllOptions | undefined; over: AllOptions },
  run: (call: StreamCall) => Awaitable<StageResult<T>>,
): Promise<Requested<T>> {
  const [client, invalidClient] = tryResult(source.client);
  // What is thrown in here, runWithDefaults makes a RequestError.
  const describe = (): CallDescription => {
    if (invalidClient) throw invalidClient;
    const described = source.describe();
    return {
      ...described,
      layers: [under, ...described.layers, over],
      run(call: StreamCall) {
        if (!(Number(call.options.idleTimeout ?? 0) >= 0)) throw new Error("invalid idleTimeout");
        return run(call);
      },
    };
  };
  return runWithDefaults(client ?? NO_CLIENT, describe, (result, call) => ({
    result: result as StageResult<T>,
    call,
  }));
}

/** A deadline for what a stream does between requests. Whatever could end `call` ends it too. */
export const deadlineAfter = (call: StreamCall, info: CallInfo): Deadline =>
  call.deadline.sources.reduce<Deadline>(
    (deadline, source) => deadline.follow(source),
    new Deadline(info),
  );

/** Tells `onError` of a failure, and gives it as the client's `mapError` would have it. */
export const report = (call: StreamCall, error: FetchError): Result<never, unknown> =>
  (error.cause === LEFT ? mapFailure : finishCall)<never>(err(error), call);
