import type { OutgoingRequest } from "../client/send/middleware.ts";
import type { Journey } from "../http/journey.ts";

export { atEachHop, copyOf, isHop } from "../http/journey.ts";

/**
 * Away from the first origin, takes the private headers out of a request, and keeps middleware
 * further in, which runs again at each hop, from setting them anew. The request is the caller's
 * own copy. Its `cookie` is left, as by now that can only be what a jar holds for this URL.
 */
export function withholdPrivate(request: OutgoingRequest, journey: Journey): OutgoingRequest {
  if (!journey.hasLeftOrigin) return request;
  const { headers } = request;
  for (const name of journey.privateHeaders) if (name !== "cookie") headers.delete(name);
  for (const method of ["set", "append"] as const) {
    const write = headers[method].bind(headers);
    const value = (name: string, text: string): void => {
      if (!journey.privateHeaders.has(name.toLowerCase())) write(name, text);
    };
    Object.defineProperty(headers, method, { value, configurable: true });
  }
  // A cache would hand on a copy of the headers, which refuses nothing.
  return Object.assign(request, { cacheTtl: false });
}
