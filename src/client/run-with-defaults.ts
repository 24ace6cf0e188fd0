import { unsent } from "../errors/call-error.ts";
import { guardStreams } from "../hosts/node-streams.ts";
import { runCall, runStages } from "../pipeline/define-call.ts";
import { toFetchOk } from "../pipeline/fetch-result.ts";
import { pipe } from "../pipeline/pipe.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import type { Call } from "../pipeline/stage.ts";
import type { Deadline } from "../pipeline/timeout/deadline.ts";
import { DEFAULT_TIMEOUT, timeoutOf } from "../pipeline/timeout/with-timeout.ts";
import { isPromiseLike, whenReady, type Awaitable } from "../result/awaitable.ts";
import { ok } from "../result/result.ts";
import type { ClientState } from "./client-state.ts";
import { fitContentType } from "./fit-content-type.ts";
import { mergeOptions } from "./merge-options.ts";
import type { AllOptions, RootStage } from "./options.ts";
import { rootPipeline, type Steps } from "./pipeline.ts";
import { fixedLayers, readLayers, type Layers } from "./read-layers.ts";
import { snapshotInput } from "./snapshot.ts";
import { HEAD_STEPS } from "./steps.ts";
import { warnOfParams } from "./warn-of-params.ts";

/** A call with its client's defaults in place. */
export interface ClientCall<Options = AllOptions> extends Call<Options> {
  readonly steps: Steps;
}

/** One call, as an entry describes it. */
export interface CallDescription {
  readonly method: string;
  readonly route: string;
  readonly steps: Steps;
  /** The call's own options, to lay over the client's in this order. */
  readonly layers: Layers;
  /** Work on the merged options before anything is sent. The call's deadline covers it. */
  readonly prepare?: ((call: ClientCall) => Awaitable<StageResult<ClientCall>>) | undefined;
  /** Captures any input that is not among `layers`, where the call must wait for its defaults. */
  readonly beforeWait?: () => void;
  /** Stands in for `runPipeline`, or goes around it. */
  readonly run?: (call: ClientCall) => Awaitable<StageResult>;
}

const pipelines = new WeakMap<Steps, RootStage<string, unknown>>();

/** Sends a call through the pipeline, which is put together once for each set of steps. */
export function runPipeline(call: ClientCall): Promise<StageResult> {
  let pipeline = pipelines.get(call.steps);
  if (!pipeline) pipelines.set(call.steps, (pipeline = pipe(rootPipeline(call.steps), toFetchOk)));
  return runStages(pipeline, call);
}

/** A server takes every write after the first under one key for a repeat, and drops it. */
function refuseSharedKey({ idempotencyKey: key }: AllOptions, own: Layers): void {
  if (typeof key === "string" && !own.some((layer) => layer?.idempotencyKey === key))
    throw new TypeError("a client's idempotencyKey must be true or false: a string names one call");
}

/** A call's own signal does not replace its client's. */
function followSignals(deadline: Deadline, layers: Layers): void {
  for (const layer of layers) {
    if (layer?.signal && !deadline.sources.includes(layer.signal)) deadline.follow(layer.signal);
  }
}

/** Waits for work that comes before the pipeline, by the time limit that is known so far. */
function waitFor<T>(work: Awaitable<StageResult<T>>, call: ClientCall): Awaitable<StageResult<T>> {
  if (!isPromiseLike(work)) return work;
  const timeout = timeoutOf(call.options);
  // An invalid timeout is left for the pipeline to report.
  return call.deadline.limit(timeout >= 0 ? timeout : DEFAULT_TIMEOUT).race(() => work);
}

const toCall = (
  { method, route, steps }: Omit<CallDescription, "layers">,
  layers: Layers,
  deadline: Deadline,
): ClientCall => ({
  method,
  url: route,
  attempts: 1,
  route,
  options: mergeOptions(layers),
  deadline,
  steps,
});

/** Stands for a call that failed before its options were merged, so that `onError` still hears. */
function blankCall(client: ClientState, deadline: Deadline): ClientCall {
  const blank = { method: "", route: "", steps: HEAD_STEPS };
  try {
    return toCall(blank, fixedLayers(client), deadline);
  } catch {
    return toCall(blank, [], deadline);
  }
}

/**
 * Runs a call with a client's defaults. The call is described by a function, because reading the
 * caller's arguments can throw too. `finish` gets the call as complete as it became.
 */
export function runWithDefaults<T>(
  client: ClientState,
  describe: () => CallDescription,
  finish: (result: StageResult, call: ClientCall) => T,
): Promise<T> {
  let call: ClientCall | undefined;

  function start(deadline: Deadline): Awaitable<StageResult> {
    const description = describe();
    const { method, route, prepare = ok, run = runPipeline } = description;
    let own = description.layers;
    deadline.call = unsent(method, route);
    for (const layer of own) if (layer) guardStreams(layer);
    for (const disposal of client.disposals) deadline.follow(disposal);
    const fixed = fixedLayers(client);
    followSignals(deadline, fixed);
    followSignals(deadline, own);

    const send = (defaults: Layers): Awaitable<StageResult> => {
      call = toCall(description, [...defaults, ...own], deadline);
      followSignals(deadline, defaults);
      for (const layer of own) warnOfParams(route, call.options, layer?.params);
      refuseSharedKey(call.options, own);
      return whenReady(waitFor(prepare(call), call), (prepared) => {
        if (!prepared.ok) return prepared;
        call = prepared.value;
        const options = fitContentType(call.options, method, own);
        return run(options === call.options ? call : { ...call, options });
      });
    };

    if (fixed.length === client.layers.length) return send(fixed);
    // A call that is already over asks for no token. Its deadline ends the wait at once.
    const defaults = deadline.aborted ? new Promise<never>(() => {}) : readLayers(client);
    if (!isPromiseLike(defaults)) return send(defaults);
    const reading = defaults.then(ok);
    // If the next lines throw, nobody is left to wait for it.
    reading.then(undefined, () => {});
    own = own.map((layer) => snapshotInput(layer, new Map()));
    description.beforeWait?.();
    call = toCall(description, [...fixed, ...own], deadline);
    return whenReady(waitFor(reading, call), (read) => (read.ok ? send(read.value) : read));
  }

  return runCall(start, (result, deadline) => finish(result, call ?? blankCall(client, deadline)));
}
