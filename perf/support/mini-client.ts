import type { Client } from "surefetch";
import {
  defineCall,
  ok,
  parseJson,
  pipe,
  send,
  serialize,
  validate,
  withBase,
  withRetry,
  withTimeout,
  type Call,
  type SerializedRequest,
} from "surefetch/mini";

type Options = Record<string, unknown> & {
  onResponse?: () => Promise<never>;
  retry?: false | object;
};

// The server fails a first try at `/flaky`.
const countTry = (request: SerializedRequest, { attempts }: Call) =>
  ok({ ...request, headers: { ...request.headers, "x-attempt": `${attempts}` } });

async function runHook(reply: Response, { options }: Call<Options>) {
  if (!options.onResponse) return ok(reply);
  await reply.body?.cancel();
  return options.onResponse();
}

/** Stands in for a client in the soak's mix. Stages of its own play the parts of the hooks. */
export function miniClient(baseUrl: string, signal: AbortSignal): Client {
  const tryOnce = pipe(countTry, send, runHook, parseJson, validate);
  const line = withBase({ baseUrl }, pipe(serialize, withTimeout(withRetry(tryOnce))));
  const [get, post] = [defineCall("GET", line), defineCall("POST", line)];
  const helpers = {
    getJson: (url: string, options: Options = {}) =>
      get(url, { signal, ...options, onRequest: undefined, retry: options.retry && 2 }),
    postJson: (url: string, body: unknown) => post(url, body, { signal }),
  };
  return helpers as unknown as Client;
}
