import type { Http } from "../client/call-types.ts";
import { openClient, type ClientState, type Layer } from "../client/client-state.ts";
import { bindHelpers, type createClient as createFetchClient } from "../client/create-client.ts";
import { nodeTransport } from "./node-transport.ts";

const NODE_CLIENT: ClientState = { layers: [{ fetch: nodeTransport() }], disposals: [] };

/** All the helpers on one object. */
export const http: Http = bindHelpers(NODE_CLIENT);

/** Sends a GET and parses the reply as JSON. */
export const getJson: Http["getJson"] = http.getJson;
/** Sends a GET and gives the reply as text. */
export const getText: Http["getText"] = http.getText;
/** Sends a GET and gives the reply as a Blob. */
export const getBlob: Http["getBlob"] = http.getBlob;
/** Sends a HEAD and gives the reply's headers. */
export const head: Http["head"] = http.head;
/** Sends a POST with a JSON body and parses the reply as JSON. */
export const postJson: Http["postJson"] = http.postJson;
/** Sends a PUT with a JSON body and parses the reply as JSON. */
export const putJson: Http["putJson"] = http.putJson;
/** Sends a PATCH with a JSON body and parses the reply as JSON. */
export const patchJson: Http["patchJson"] = http.patchJson;
/** Sends a DELETE and parses the reply as JSON. */
export const del: Http["del"] = http.del;
/** Sends a request with any method, from a string, a `URL` or a `Request`. */
export const request: Http["request"] = http.request;

/** Makes the helpers with defaults. Pass a function to have them read at each call. */
export const createClient = ((defaults: Layer) =>
  openClient(NODE_CLIENT, defaults, bindHelpers)) as typeof createFetchClient;
