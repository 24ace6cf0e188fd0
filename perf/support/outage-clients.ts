import type { Middleware } from "surefetch";
import { telemetry } from "surefetch/otel";
import { hedge, retryBudget } from "surefetch/resilience";
import { isUser } from "./payloads.ts";
import { recommendedStack } from "./stack.ts";

/** Makes one call, and says whether the right answer came. */
export type Get = (path: string) => Promise<boolean>;

export interface Entrant {
  client: keyof typeof OPTIONS | "ky";
  entry: "surefetch" | "surefetch/node";
  /** Puts a stack that costs time and protects nothing in the place of the real one. */
  isBroken: boolean;
}

const OPTIONS = {
  plain: () => ({}),
  "retry budget alone": () => ({ retry: { budget: retryBudget() } }),
  stack: () => recommendedStack(),
  "stack, sized to the server": () => recommendedStack({ slots: { limit: 4, maxQueue: 25 } }),
  "stack + hedge": () =>
    recommendedStack({ between: [hedge({ after: 50, budget: retryBudget({ ratio: 0.1 }) })] }),
  "an empty middleware": () => ({ middleware: [((next) => next) satisfies Middleware] }),
  "telemetry, no SDK": () => ({ middleware: [telemetry()] }),
};

/** Only against the healthy server, since in an incident it would starve the other clients. */
const wasteTime: Middleware = (next) => (request) => {
  const end = performance.now() + (request.route === "/small" ? 1 : 0);
  while (performance.now() < end);
  return next(request);
};

/** Each has its library's defaults, which are two retries with backoff. */
export async function loadClient({ client, entry, isBroken }: Entrant, url: string): Promise<Get> {
  if (client === "ky") {
    const { default: ky } = await import("ky");
    return (path) =>
      ky(url + path)
        .json()
        .then(isUser, () => false);
  }
  const { createClient } = (await import(entry)) as typeof import("surefetch");
  const options =
    isBroken && client.startsWith("stack") ? { middleware: [wasteTime] } : OPTIONS[client]();
  const { getJson } = createClient({ baseUrl: url, ...options });
  return (path) => getJson(path).then((result) => result.ok && isUser(result.value));
}
