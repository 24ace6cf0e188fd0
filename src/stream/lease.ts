import { mapFailure, runInScope, type ScopedCall } from "../client/run-in-scope.ts";
import { ROOT_SCOPE, scopeOf, type Scope, type ScopedOptions } from "../client/scope.ts";
import { RequestError, type FetchError } from "../errors/errors.ts";
import type { CallPlan } from "../pipeline/call.ts";
import { encodeBody } from "../pipeline/encode-body.ts";
import { notify } from "../pipeline/notify.ts";
import { readAs } from "../pipeline/read-as.ts";
import { err, ok, type Result } from "../result/result.ts";
import type { ErasedOptions } from "./stream-types.ts";
import { LEFT } from "./to-result-stream.ts";

/** Where a stream's requests come from. Both are functions, as reading the arguments can throw. */
export interface Source {
  scope(): Scope;
  describe(): ScopedCall;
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
    const describe = (): ScopedCall => {
      // If this threw below, it throws again here, where it becomes a RequestError.
      source.scope();
      const scoped = source.describe();
      return {
        ...scoped,
        options: [under, ...scoped.options, over],
        run: (plan, options) =>
          new Promise((finish) => {
            const { idleTimeout } = options as ErasedOptions;
            if (Number(idleTimeout ?? 0) >= 0) {
              resolve(ok({ plan, options, release: () => finish(ok(null)) } as Lease));
            } else {
              const error = new RequestError("invalid idleTimeout", {
                method: plan.method,
                url: `${plan.route}`,
                attempts: 0,
              });
              void notify(options?.onError, error);
              finish(err(error));
            }
          }),
      };
    };
    let scope = ROOT_SCOPE;
    try {
      scope = source.scope();
    } catch {
      // `describe` reports it.
    }
    void runInScope(scope, describe).then(resolve as (result: unknown) => void);
  });
}

/** Tells `onError` of a failure, and gives it as the client's `mapError` would have it. */
export function report({ options }: Lease, error: FetchError): Result<never, unknown> {
  if (error.cause !== LEFT) void notify(options.onError, error);
  return mapFailure(err(error), options);
}
