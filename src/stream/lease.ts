import { mapFailure, runInScope, type ScopedCall } from "../client/run-in-scope.ts";
import { ROOT_SCOPE, scopeOf, type Scope, type ScopedOptions } from "../client/scope.ts";
import type { FetchError } from "../errors/errors.ts";
import type { CallPlan } from "../pipeline/call.ts";
import { encodeBody } from "../pipeline/encode-body.ts";
import { notify } from "../pipeline/notify.ts";
import { readAs } from "../pipeline/read-as.ts";
import { err, ok, type Result } from "../result/result.ts";
import { tryResult } from "../result/try-result.ts";
import type { ErasedOptions } from "./stream-types.ts";
import { LEFT } from "./to-result-stream.ts";

/** Where a stream's requests come from. Both are functions, as reading the arguments can throw. */
export interface Source {
  scope: () => Scope;
  describe: () => ScopedCall;
}

/** A call that is ready to send. Its signal follows the caller's and `dispose()` until `release`. */
export interface Lease {
  plan: CallPlan;
  options: ErasedOptions & { signal: AbortSignal };
  release(): void;
}

export const sourceAt = (route: string | URL, options: ErasedOptions | undefined): Source => ({
  scope: () => scopeOf(options?.client),
  describe: () => ({
    plan: {
      method: (options?.method ?? "GET").toUpperCase(),
      route,
      read: readAs,
      encode: encodeBody,
    },
    // Deno's fetch has a `client` option of its own.
    options: [{ ...options, client: undefined } as ScopedOptions],
  }),
});

/**
 * Reads the client's defaults afresh, and lays `under` below the call's options and `over` above.
 * An Err has already been through `onError` and `mapError`.
 */
export function takeLease(
  source: Source,
  under: ScopedOptions,
  over: ScopedOptions & { signal: AbortSignal },
): Promise<Result<Lease, unknown>> {
  return new Promise((resolve) => {
    // What is thrown in here or in `describe`, runInScope makes a RequestError.
    const run: ScopedCall["run"] = (plan, options) => {
      if (!(Number((options as ErasedOptions).idleTimeout ?? 0) >= 0))
        throw new Error("invalid idleTimeout");
      return new Promise((finish) =>
        resolve(ok({ plan, options, release: () => finish(ok(null)) } as Lease)),
      );
    };
    const [scope, invalidClient] = tryResult(source.scope);
    const describe = (): ScopedCall => {
      if (invalidClient) throw invalidClient;
      const scoped = source.describe();
      return { ...scoped, options: [under, ...scoped.options, over], run };
    };
    void runInScope(scope ?? ROOT_SCOPE, describe).then(resolve as (result: unknown) => void);
  });
}

/** Tells `onError` of a failure, and gives it as the client's `mapError` would have it. */
export function report({ options }: Lease, error: FetchError): Result<never, unknown> {
  if (error.cause !== LEFT) void notify(options.onError, error);
  return mapFailure(err(error), options);
}
