import { NetworkError, RequestError } from "../errors/errors.ts";
import { redactUrl } from "../errors/redact-url.ts";
import { messageOf } from "../result/to-error.ts";
import type { Call } from "./call.ts";

/** Names a failed connection by its inner cause: Node's outer one says only "fetch failed". */
export const toNetworkError = (thrown: unknown, call: Call): NetworkError => {
  const cause = ((thrown as Error | undefined)?.cause ?? thrown) as { code?: string } | undefined;
  // Some runtimes quote the whole URL.
  return new NetworkError(redactUrl(messageOf(cause)), thrown, call, { code: cause?.code });
};

/** Hands one request to the transport. It rejects with a NetworkError or a RequestError. */
export const send = async (
  call: Call,
  request: RequestInit & { url: string },
): Promise<Response> => {
  try {
    return await (call.fetch ?? fetch)(request.url, request);
  } catch (thrown) {
    try {
      if (thrown instanceof RequestError) throw thrown;
      // fetch rejects alike for a request that it refuses and for one that fails on the way.
      // Building the Request tells them apart, and only a failure pays for it.
      void new Request(new URL(request.url, "http://localhost"), {
        ...request,
        body: request.body && "",
      });
    } catch (refusal) {
      throw new RequestError(refusal, call);
    }
    throw toNetworkError(thrown, call);
  }
};
