import { guardStreams } from "../hosts/node-streams.ts";
import { defineUntypedCall } from "../pipeline/define-call.ts";
import { pipe } from "../pipeline/pipe.ts";
import { refuseOnThrow } from "../pipeline/serialize/refuse-on-throw.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import { bindRequest } from "./bind-request.ts";
import type { Http } from "./call-types.ts";
import { NO_CLIENT } from "./client-state.ts";
import { notifyObservers } from "./notify-observers.ts";
import type { AllOptions, RootStage } from "./options.ts";
import { rootPipeline, type Steps } from "./pipeline.ts";
import {
  BLOB_STEPS,
  HEAD_STEPS,
  JSON_STEPS,
  REQUEST_STEPS,
  TEXT_STEPS,
  WRITE_STEPS,
} from "./steps.ts";
import { warnOfParams } from "./warn-of-params.ts";

/** What a client does for each set of options that it merges. */
const checkInput: RootStage<string, string> = /* @__PURE__ */ refuseOnThrow((url, { options }) => {
  guardStreams(options);
  warnOfParams(url, options, options.params);
  return url;
});

function finish(result: StageResult, options: AllOptions = {}): StageResult {
  notifyObservers(result, options);
  return result;
}

/** The pipeline works on unknown values. Each helper's declared type says what they are. */
const helper = <Declared>(method: string, steps: Steps): Declared =>
  defineUntypedCall(method, pipe(checkInput, rootPipeline(steps)), finish) as Declared;

/**
 * Sends a GET and parses the reply as JSON.
 *
 * @example
 * const [user, err] = await getJson("/api/users/1", { schema: User });
 */
export const getJson: Http["getJson"] = /* @__PURE__ */ helper("GET", JSON_STEPS);

/** Sends a GET and gives the reply as text. */
export const getText: Http["getText"] = /* @__PURE__ */ helper("GET", TEXT_STEPS);

/** Sends a GET and gives the reply as a Blob. */
export const getBlob: Http["getBlob"] = /* @__PURE__ */ helper("GET", BLOB_STEPS);

/** Sends a HEAD and gives the reply's headers. */
export const head: Http["head"] = /* @__PURE__ */ helper("HEAD", HEAD_STEPS);

/** Sends a POST with a JSON body and parses the reply as JSON. */
export const postJson: Http["postJson"] = /* @__PURE__ */ helper("POST", WRITE_STEPS);

/** Sends a PUT with a JSON body and parses the reply as JSON. */
export const putJson: Http["putJson"] = /* @__PURE__ */ helper("PUT", WRITE_STEPS);

/** Sends a PATCH with a JSON body and parses the reply as JSON. */
export const patchJson: Http["patchJson"] = /* @__PURE__ */ helper("PATCH", WRITE_STEPS);

/** Sends a DELETE and parses the reply as JSON. */
export const del: Http["del"] = /* @__PURE__ */ helper("DELETE", REQUEST_STEPS);

/** Sends a request with any method, from a string, a `URL` or a `Request`. */
export const request: Http["request"] = /* @__PURE__ */ bindRequest(NO_CLIENT);

/** All the helpers on one object. */
export const http: Http = {
  getJson,
  getText,
  getBlob,
  head,
  postJson,
  putJson,
  patchJson,
  del,
  request,
};
