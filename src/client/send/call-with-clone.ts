import { SizeError, type NetworkError } from "../../errors/errors.ts";
import { drainClone } from "../../hosts/node-fetch.ts";
import { maxBytesOf } from "../../pipeline/parse/parse.ts";
import { err, ok, type Result } from "../../result/result.ts";
import type { RootCall } from "../options.ts";
import { explainNetworkError } from "./explain-failure.ts";
import { makeResponse } from "./make-response.ts";
import { discard } from "./reply.ts";

/** A copy whose body fails past `maxBytes`. All that is read of it is also held for the original. */
function limitedClone(reply: Response, call: RootCall): Response {
  const copy = reply.clone();
  if (!copy.body?.getReader) return copy;
  const reader = copy.body.getReader();
  const limit = maxBytesOf(call.options);
  let size = 0;
  return makeResponse(copy, {
    async read() {
      const read = await reader.read();
      size += read.value?.length ?? 0;
      if (size <= limit) return read;
      reader.cancel().catch(() => {});
      throw new SizeError(limit, call);
    },
    cancel: () => reader.cancel(),
  });
}

/** Gives a hook a copy of a reply, whose body it may read. If that breaks, the hook is not to blame. */
export async function callWithClone<T>(
  reply: Response,
  hook: (copy: Response) => T,
  call: RootCall,
): Promise<Result<Awaited<T>, NetworkError | SizeError>> {
  // A test's `fetch` may give one Response to every try, and a used one cannot be copied.
  const copy = reply.bodyUsed ? reply : limitedClone(reply, call);
  try {
    return ok(await hook(copy));
  } catch (thrown) {
    if (thrown instanceof SizeError) return err(thrown);
    try {
      // The two bodies break together, and a broken one at once refuses to be cancelled.
      await Promise.race([reply.body?.cancel?.(), Promise.resolve()]);
    } catch (breakage) {
      return err(explainNetworkError(breakage, call));
    }
    throw thrown;
  } finally {
    if (!drainClone(copy.body)) discard(copy.body);
  }
}
