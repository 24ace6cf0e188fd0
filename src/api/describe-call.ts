import { overlay } from "../client/merge-options.ts";
import type { AllOptions } from "../client/options.ts";
import type { Steps } from "../client/pipeline.ts";
import type { CallDescription, ClientCall } from "../client/run-with-defaults.ts";
import { snapshot, snapshotInput } from "../client/snapshot.ts";
import { unsent } from "../errors/call-error.ts";
import { RequestError } from "../errors/errors.ts";
import { guardStreams } from "../hosts/node-streams.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import { whenReady, type Awaitable } from "../result/awaitable.ts";
import { err, ok } from "../result/result.ts";
import { checkParts, type InputValues } from "./check-input.ts";
import type { CompiledEndpoint } from "./compile-endpoint.ts";
import type { ErasedInput } from "./describer.ts";
import { encodeInput } from "./encode-input.ts";
import type { InputPart } from "./endpoint.ts";
import { pathParams, withKeyQuery } from "./key-query.ts";
import { reportingSteps } from "./report-mismatch.ts";

const ALL_PARTS: readonly InputPart[] = ["params", "query", "headers", "body"];

// An endpoint's path is a template even for a call that has no params.
const NO_PARAMS = {};

/** Says how the pipeline is to make a call to an endpoint. Only `parts` are checked. */
export function describeCall(
  compiled: CompiledEndpoint,
  input: ErasedInput | undefined,
  parts: readonly InputPart[] = ALL_PARTS,
): CallDescription {
  const { endpoint, method, route, keyQuery, steps, defaults, bodyDefaults } = compiled;
  const own = snapshotInput(input);
  guardStreams(own);
  const { params, query, headers, body } = own;
  let given: InputValues = { params, query, headers, body };
  // A schema may drop or rename fields, so only its output may be sent.
  if (query !== undefined) own.query = undefined;
  if (body !== undefined) own.body = undefined;
  if (keyQuery && params) own.params = pathParams(params, keyQuery);

  const prepare = (call: ClientCall): Awaitable<StageResult<ClientCall>> => {
    const info = unsent(method, route);
    if (!endpoint) return err(new RequestError("no such endpoint", info));

    const withInput = (
      values: InputValues,
      chosen: Steps,
      options: AllOptions,
    ): StageResult<ClientCall> => {
      try {
        const encoded = overlay(options, encodeInput(endpoint, values, options, given));
        encoded.params ??= NO_PARAMS;
        const filled = keyQuery ? withKeyQuery(encoded, keyQuery, values.params) : encoded;
        return ok({ ...call, steps: chosen, options: filled });
      } catch (thrown) {
        return err(new RequestError(thrown, info));
      }
    };

    const options: ErasedInput = call.options;
    if (options.validate === false) {
      const unchecked = { ...options, schema: undefined, errorSchema: undefined };
      return withInput(given, compiled.uncheckedSteps, unchecked);
    }
    if (compiled.badSchema) return err(new RequestError(compiled.badSchema, info));
    return whenReady(checkParts(info, endpoint, parts, given, options), (checked) => {
      if (!checked.ok) return checked;
      return options.validate === "report"
        ? withInput(checked.value, reportingSteps(compiled, options), {
            ...options,
            schema: undefined,
          })
        : withInput(checked.value, steps, options);
    });
  };

  const layers = [defaults, body === undefined ? undefined : bodyDefaults(body), own];
  const beforeWait = (): void => void (given = snapshot(given, new Map()));
  return { method, route, steps, layers, prepare, beforeWait };
}
