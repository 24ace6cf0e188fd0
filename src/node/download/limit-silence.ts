import { makeResponse } from "../../client/send/make-response.ts";
import type { Middleware } from "../../client/send/middleware.ts";
import { TimeoutError } from "../../errors/errors.ts";
import type { Deadline } from "../../pipeline/timeout/deadline.ts";
import { onAbort } from "../../pipeline/timeout/on-abort.ts";
import { setTimer } from "../../pipeline/timeout/timers.ts";
import { readChunks, toChunkSource } from "../../stream/read-chunks.ts";

/** Limits the waits that the reader of a download never sees: for headers, and in an error's body. */
export const limitSilence =
  (idleTimeout: number, deadline: Deadline): Middleware =>
  (next) =>
  async (request) => {
    const controller = new AbortController();
    onAbort(request.signal, () => controller.abort(request.signal.reason));
    if (request.signal.aborted) controller.abort(request.signal.reason);
    let timer: ReturnType<typeof setTimer> | undefined;
    const silence = new Promise<never>((_resolve, reject) => {
      timer = setTimer(() => {
        const error = new TimeoutError(idleTimeout, "attempt", deadline.call);
        reject(error);
        controller.abort(error);
      }, idleTimeout);
    });
    const answer = next({ ...request, signal: controller.signal });
    const reply = await Promise.race([silence, answer]).finally(() => clearTimeout(timer));
    if (reply.ok) return reply;

    const chunks = readChunks(reply, deadline.call, controller.signal, idleTimeout);
    return makeResponse(reply, toChunkSource(chunks));
  };
