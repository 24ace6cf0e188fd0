// What "surefetch" resolves to in the "mini" project: the root, with the calls of surefetch/mini.
import * as mini from "surefetch/mini";

// By its path, since its name leads back here.
export * from "../../dist/index.js";
export { del, getJson, getText, head, patchJson, postJson, putJson } from "surefetch/mini";

const { defineCall, parseJson, pipe, send, serialize, validate, withRetry, withTimeout } = mini;
const line = pipe(serialize, withTimeout(withRetry(pipe(send, parseJson, validate))));

/** The entry has no `request`. With the root's, a test would pass here and say nothing of the entry. */
export function request(url, { method = "GET", ...options } = {}) {
  const helper = defineCall(method.toUpperCase(), line);
  return /^(POST|PUT|PATCH)$/i.test(method)
    ? helper(url, options.body, options)
    : helper(url, options);
}
