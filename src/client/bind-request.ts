import { RequestError } from "../errors/errors.ts";
import { encodeBody } from "../pipeline/encode-body.ts";
import type { PipelineOptions } from "../pipeline/options.ts";
import { readAs } from "../pipeline/read-as.ts";
import { err, ok } from "../result/result.ts";
import { runInScope, type Prepare } from "./run-in-scope.ts";
import type { Scope } from "./scope.ts";

const REQUEST_SETTINGS = [
  "cache",
  "credentials",
  "integrity",
  "keepalive",
  "mode",
  "redirect",
  "referrer",
  "referrerPolicy",
] as const;

/** Only what was set on purpose, so that a Request's defaults do not hide a client's options. */
function optionsOf(request: Request): PipelineOptions {
  const blank = new Request("http://localhost");
  const changed = REQUEST_SETTINGS.filter(
    // Only a browser may make a navigation; a service worker passes one on as a plain request.
    (name) => request[name] !== blank[name] && request[name] !== "navigate",
  );
  return {
    ...Object.fromEntries(changed.map((name) => [name, request[name]])),
    headers: request.headers,
    signal: request.signal,
  };
}

/** Buffers the body, so that it has a length and can be sent again. */
const withBodyOf =
  (request: Request): Prepare =>
  async (options, call) => {
    try {
      const body = await request.arrayBuffer();
      return ok(body.byteLength ? { ...options, body } : options);
    } catch (thrown) {
      return err(new RequestError(thrown, call));
    }
  };

export const bindRequest = <Helper>(scope: Scope): Helper =>
  ((input: string | URL | Request, options?: PipelineOptions) =>
    runInScope(scope, () => {
      const request = typeof input === "object" && "method" in input ? input : undefined;
      const plan = {
        method: (options?.method ?? request?.method ?? "GET").toUpperCase(),
        route: request?.url ?? (input as string | URL),
        read: readAs,
        encode: encodeBody,
      };
      if (!request) return { plan, options: [options] };
      const replacesBody = options?.body !== undefined || options?.form;
      return {
        plan,
        options: [optionsOf(request), options],
        prepare: replacesBody ? undefined : withBodyOf(request),
      };
    })) as Helper;
