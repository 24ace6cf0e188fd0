import { buildUrl } from "./build-url.ts";
import type { Call, PreparedInit } from "./call.ts";
import type { PipelineOptions, RetryOptions } from "./options.ts";
import { toHeaders } from "./to-headers.ts";

/** Makes the URL and the `init` that every try starts from. Throws on bad input. */
export const serialize = (call: Call, options: PipelineOptions | undefined): PreparedInit => {
  const { method, headers } = call;
  call.url = buildUrl(call);
  for (const name of ["timeout", "attemptTimeout", "maxBytes", "retry"] as const) {
    const limit = call[name] as (number & RetryOptions) | undefined;
    if (!(((typeof limit === "object" ? (limit as RetryOptions)?.limit : limit) ?? 0) >= 0))
      throw new Error(`invalid ${name}`);
  }
  // Here and in `exchange`, V8 takes several times as long over a spread that fields follow.
  const init = Object.assign({}, options, {
    method,
    headers: headers && toHeaders(headers),
  }) as PreparedInit;
  call.encode?.(call, init);
  return init;
};
