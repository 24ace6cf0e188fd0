import type { CallInfo } from "../../errors/call-error.ts";
import type { NetworkError } from "../../errors/errors.ts";
import { drainClone } from "../../hosts/node-fetch.ts";
import { err, ok, type Result } from "../../result/result.ts";
import { explainNetworkError } from "./explain-failure.ts";
import { discard } from "./reply.ts";

/** Gives a hook a copy of a reply, whose body it may read. If that breaks, the hook is not to blame. */
export async function callWithClone<T>(
  reply: Response,
  hook: (copy: Response) => T,
  call: CallInfo,
): Promise<Result<Awaited<T>, NetworkError>> {
  // A test's `fetch` may give one Response to every try, and a used one cannot be copied.
  const copy = reply.bodyUsed ? reply : reply.clone();
  try {
    return ok(await hook(copy));
  } catch (thrown) {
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
