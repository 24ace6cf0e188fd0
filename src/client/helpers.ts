import { readBlob, readHeaders, readText } from "../pipeline/read-as.ts";
import { readJson } from "../pipeline/read-json.ts";
import { runPipeline } from "../pipeline/run-pipeline.ts";
import { bindDelete, bindRead, bindWrite } from "./bind-helper.ts";
import { bindRequest } from "./bind-request.ts";
import type { Http } from "./call-types.ts";
import { ROOT_SCOPE } from "./scope.ts";

/**
 * Sends a GET and parses the reply as JSON.
 *
 * @example
 * const [user, err] = await getJson("/api/users/1", { schema: User });
 */
export const getJson: Http["getJson"] = /* @__PURE__ */ bindRead(runPipeline, "GET", readJson);

/** Sends a GET and gives the reply as text. */
export const getText: Http["getText"] = /* @__PURE__ */ bindRead(runPipeline, "GET", readText);

/** Sends a GET and gives the reply as a Blob. */
export const getBlob: Http["getBlob"] = /* @__PURE__ */ bindRead(runPipeline, "GET", readBlob);

/** Sends a HEAD and gives the reply's headers. */
export const head: Http["head"] = /* @__PURE__ */ bindRead(runPipeline, "HEAD", readHeaders);

/** Sends a POST with a JSON body and parses the reply as JSON. */
export const postJson: Http["postJson"] = /* @__PURE__ */ bindWrite(runPipeline, "POST");

/** Sends a PUT with a JSON body and parses the reply as JSON. */
export const putJson: Http["putJson"] = /* @__PURE__ */ bindWrite(runPipeline, "PUT");

/** Sends a PATCH with a JSON body and parses the reply as JSON. */
export const patchJson: Http["patchJson"] = /* @__PURE__ */ bindWrite(runPipeline, "PATCH");

/** Sends a DELETE and parses the reply as JSON. */
export const del: Http["del"] = /* @__PURE__ */ bindDelete(runPipeline);

/** Sends a request with any method, from a string, a `URL` or a `Request`. */
export const request: Http["request"] = /* @__PURE__ */ bindRequest(ROOT_SCOPE);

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
