import { unsent } from "../errors/call-error.ts";
import { RequestError } from "../errors/errors.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import { err, ok } from "../result/result.ts";
import type { ClientState } from "./client-state.ts";
import { finishCall } from "./finish-call.ts";
import type { AllOptions } from "./options.ts";
import type { Layers } from "./read-layers.ts";
import { runWithDefaults, type CallDescription, type ClientCall } from "./run-with-defaults.ts";
import { settingsOf } from "./send/from-request.ts";
import { REQUEST_STEPS } from "./steps.ts";

/** Buffers the body, so that it has a length and can be sent again. */
async function withBodyOf(request: Request, call: ClientCall): Promise<StageResult<ClientCall>> {
  try {
    const body = await request.arrayBuffer();
    return ok(body.byteLength ? { ...call, options: { ...call.options, body } } : call);
  } catch (thrown) {
    return err(new RequestError(thrown, unsent(call.method, call.route)));
  }
}

/** Describes a call whose method is an option. */
export const describeUrl = (
  url: string | URL,
  method: string | undefined,
  layers: Layers,
): CallDescription => ({
  method: (method ?? "GET").toUpperCase(),
  route: `${url}`,
  steps: REQUEST_STEPS,
  layers,
});

function describeRequest(input: string | URL | Request, options?: AllOptions): CallDescription {
  if (typeof input !== "object" || !("method" in input))
    return describeUrl(input, options?.method, [options]);
  const own = { ...settingsOf(input), headers: input.headers, signal: input.signal };
  const replacesBody = options?.body !== undefined || options?.form;
  return {
    ...describeUrl(input.url, options?.method ?? input.method, [own, options]),
    prepare: replacesBody ? undefined : (call) => withBodyOf(input, call),
  };
}

export const bindRequest = <Helper>(client: ClientState): Helper =>
  ((input: string | URL | Request, options?: AllOptions) =>
    runWithDefaults(client, () => describeRequest(input, options), finishCall)) as Helper;
