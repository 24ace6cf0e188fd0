import type { AllOptions } from "../client/options.ts";
import { makeResponse } from "../client/send/make-response.ts";
import type { Middleware, OutgoingRequest } from "../client/send/middleware.ts";
import { recorderFor, type ObserveOptions } from "./recorder.ts";
import { isWorthReading, MAX_BODY_BYTES, toSample } from "./sample.ts";

/** The middleware, and the means to wait for it. */
export interface ObserveMiddleware extends Middleware {
  /**
   * Resolves when every reply that has been read is in the file. It never rejects.
   *
   * It also waits for what `observeHono` and the other forms for servers write to this file.
   */
  flush(): Promise<void>;
}

/** The route as a generated client with the same `baseUrl` would write it. */
function routeOf({ route, baseUrl }: OutgoingRequest & AllOptions): string {
  const base = `${baseUrl ?? ""}`.replace(/\/*(\?.*)?$/s, "/");
  return base.includes("://") && route.startsWith(base) ? route.slice(base.length) : route;
}

/** Copies the bytes as the caller reads them. A clone would read ahead, and hold the connection. */
function tap(response: Response, onEnd: (bytes: Uint8Array) => void): Response {
  const reader = response.body!.getReader();
  // One growing buffer, since a list of tiny chunks takes many times the memory of their bytes.
  let copy = Buffer.alloc(0);
  let size = 0;
  // A cancel ends a waiting read just as the end of the body does.
  let isCancelled = false;
  return makeResponse(response, {
    async read() {
      const step = await reader.read();
      const start = size;
      size += step.value?.length ?? 0;
      if (isCancelled || size > MAX_BODY_BYTES) return step;
      if (size > copy.length) copy = Buffer.concat([copy], size * 2);
      if (step.done) onEnd(copy.subarray(0, size));
      else copy.set(step.value, start);
      return step;
    },
    cancel() {
      isCancelled = true;
      return reader.cancel();
    },
  });
}

/**
 * Notes the shape of each JSON reply in an OpenAPI document, for `surefetch generate`. It is off
 * unless `NODE_ENV` is `development` or `enabled` is true.
 *
 * A reply is skipped if it is not labelled as JSON, is over 2 MiB, nests more than 32 levels deep,
 * or is not read to its end by the caller. On a server a copy of the body is read, and the reply is
 * skipped if that takes over 2 s.
 *
 * `/users/7`, `/users/:userId` and `/users/{name}` are one route. Its parameter is called `id`
 * until a template names it, and the first name that a template gives it stays.
 */
export function observe(options: ObserveOptions = {}): ObserveMiddleware {
  const recorder = recorderFor(options);
  const middleware: Middleware = (next) =>
    recorder
      ? async (request) => {
          const response = await next(request);
          if (!isWorthReading(request.method, response)) return response;
          const record = (bytes: Uint8Array): void =>
            recorder.add(
              () => toSample(request.method, routeOf(request), response, bytes),
              options,
            );
          if (!response.body || response.status === 204) record(new Uint8Array());
          else if (typeof response.body.getReader === "function" && !response.body.locked)
            return tap(response, record);
          return response;
        }
      : next;
  return Object.assign(middleware, { flush: async () => recorder?.flush() });
}
