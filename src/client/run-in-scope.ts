import type { CallInfo } from "../errors/call-error.ts";
import { CallbackError, RequestError } from "../errors/errors.ts";
import type { Call, CallPlan, StageResult } from "../pipeline/call.ts";
import { withDeadline } from "../pipeline/deadline.ts";
import { takesDefaultContentType } from "../pipeline/encode-body.ts";
import { notify } from "../pipeline/notify.ts";
import { runPipeline } from "../pipeline/run-pipeline.ts";
import { err, ok, type Result } from "../result/result.ts";
import { linkCancellation } from "./cancellation.ts";
import { headerMap, mergeOptions } from "./merge-options.ts";
import type { Scope, ScopedOptions } from "./scope.ts";
import { snapshot, snapshotInput } from "./snapshot.ts";

/** Async work on the merged options before anything is sent. The call's deadline covers it. */
export type Prepare = (
  options: ScopedOptions,
  call: CallInfo,
) => Promise<StageResult<ScopedOptions>>;

/** One call, as an entry describes it. */
export interface ScopedCall {
  plan: CallPlan;
  /** The call's own options, to lay over the client's in this order. */
  options: readonly (ScopedOptions | undefined)[];
  prepare?: Prepare | undefined;
  /** Stands in for the pipeline. */
  run?: typeof runPipeline;
}

/** Applies a client's `mapError`. */
export function mapFailure<T>(
  result: StageResult<T>,
  { mapError }: ScopedOptions,
): Result<T, unknown> {
  if (result.ok || !mapError) return result;
  try {
    return err(mapError(result.error));
  } catch (thrown) {
    return err(new CallbackError(thrown, result.error));
  }
}

/** A client's content type describes its usual bodies, and must not label a form, or no body. */
function fitContentType(options: ScopedOptions, { plan, options: own }: ScopedCall): void {
  if (
    !options.headers ||
    takesDefaultContentType(plan.body === undefined ? options.body : plan.body)
  )
    return;
  if (own.some((layer) => headerMap(layer?.headers).has("content-type"))) return;
  const headers = headerMap(options.headers);
  if (headers.delete("content-type")) options.headers = headers as unknown as Headers;
}

/**
 * Runs a call with a client's defaults. It never rejects, which is why the call is described by a
 * function: reading the caller's arguments can throw too.
 */
export async function runInScope(
  scope: Scope,
  describe: () => ScopedCall,
): Promise<Result<unknown, unknown>> {
  const call = { method: "", url: "", attempts: 0, start: Date.now() };
  let options: ScopedOptions = {};
  let signals: ScopedOptions["signal"][] = [];

  const adopt = (layers: readonly (ScopedOptions | undefined)[]): void => {
    options = mergeOptions(layers);
    signals = layers.map((layer) => layer?.signal);
  };
  const cancellable = async <T>(
    work: (signal: AbortSignal | undefined) => Promise<T>,
  ): Promise<T> => {
    const [signal, unlink] = linkCancellation(scope.disposals, signals);
    try {
      return await work(signal);
    } finally {
      unlink();
    }
  };
  const beforeSending = <T>(work: () => Promise<StageResult<T>>): Promise<StageResult<T>> =>
    cancellable((signal) => {
      // An invalid timeout is left for the pipeline to report.
      const timeout = (options.timeout as number) >= 0 ? options.timeout : undefined;
      return withDeadline({ ...call, timeout, signal } as Call, Infinity, work);
    });
  const fail = (failure: StageResult<never>): Result<unknown, unknown> => {
    void notify(options.onError, failure.error!);
    return mapFailure(failure, options);
  };

  try {
    const fixed = scope.layers.filter((layer) => typeof layer !== "function");
    adopt(fixed);
    const scoped = describe();
    const { plan, prepare, run = runPipeline } = scoped;
    call.method = plan.method;
    call.url = `${plan.route}`;
    adopt([...fixed, ...scoped.options]);

    if (fixed.length < scope.layers.length) {
      const own = scoped.options.map(snapshotInput);
      if (plan.body) plan.body = snapshot(plan.body);
      const read = await beforeSending(async () =>
        ok(
          await Promise.all(
            scope.layers.map(async (layer) => (typeof layer === "function" ? layer() : layer)),
          ),
        ),
      );
      if (!read.ok) return fail(read);
      adopt([...read.value, ...own]);
    }
    if (prepare) {
      const prepared = await beforeSending(() => prepare(options, call));
      if (!prepared.ok) return fail(prepared);
      options = prepared.value;
    }
    fitContentType(options, scoped);
    plan.start = call.start;
    const result = await cancellable((signal) => run(plan, Object.assign(options, { signal })));
    return mapFailure(result, options);
  } catch (thrown) {
    return fail(err(new RequestError(thrown, call)));
  }
}
