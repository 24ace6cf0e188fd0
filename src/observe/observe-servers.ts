import { readBody } from "../pipeline/parse/read-body.ts";
import { recorderFor, type ObserveOptions } from "./recorder.ts";
import { isWorthReading, MAX_BODY_BYTES, toSample } from "./sample.ts";

/** A body that takes longer than this is a stream, whatever its type says. */
const MAX_READ_MS = 2000;

/** Reads a copy of a body. Gives nothing for one that is too large, too slow or broken. */
async function readCopy(copy: Response): Promise<Uint8Array | undefined> {
  const reader = copy.body?.getReader();
  if (!reader) return new Uint8Array();
  const deadline = { aborted: false };
  const timer = setTimeout(() => {
    deadline.aborted = true;
    reader.cancel().catch(() => {});
  }, MAX_READ_MS);
  const [bytes, failure] = await readBody(reader, MAX_BODY_BYTES, deadline);
  clearTimeout(timer);
  return failure || deadline.aborted || bytes.length > MAX_BODY_BYTES ? undefined : bytes;
}

function record(
  method: string,
  findRoute: () => Promise<string | undefined> | string,
  response: Response,
  options: ObserveOptions,
): void {
  const recorder = recorderFor(options);
  // A handler may give something else, which is for its framework to report.
  if (
    !recorder ||
    typeof response?.clone !== "function" ||
    response.bodyUsed ||
    response.body?.locked ||
    !isWorthReading(method, response)
  )
    return;
  const copy = response.clone();
  recorder.add(async () => {
    const bytes = await readCopy(copy);
    const route = await findRoute();
    return bytes && route !== undefined ? toSample(method, route, response, bytes) : undefined;
  }, options);
}

/**
 * Notes the shape of a server's reply, and gives the same response back at once.
 *
 * @example
 * return observeResponse("GET /users/{id}", Response.json(user));
 */
export function observeResponse<R extends Response>(
  key: `${string} /${string}`,
  response: R,
  options: ObserveOptions = {},
): R {
  const [method = "", route = ""] = key.split(/ (.*)/s);
  record(method.toUpperCase(), () => route, response, options);
  return response;
}

/** The part of Hono's context that is read. */
export interface HonoContext {
  req: { method: string; path: string };
  res: Response;
}

interface HonoRoute {
  method: string;
  path: string;
  handler: { length: number };
}

// In a variable, so that bundlers do not look for Hono in apps that have none.
const HONO_ROUTE: string = "hono/route";

async function honoRoute(context: HonoContext): Promise<string | undefined> {
  // Hono 5 moved this from the request to a helper.
  const matched: HonoRoute[] =
    (context.req as { matchedRoutes?: HonoRoute[] }).matchedRoutes ??
    (await import(/* webpackIgnore: true */ /* @vite-ignore */ HONO_ROUTE)).matchedRoutes(context);
  // A middleware takes `next` too. So does every handler of an app that has its own `onError`.
  const route =
    matched.find(({ handler }) => handler.length < 2) ??
    matched.find(({ method }) => method !== "ALL");
  // An optional parameter that was left out is no part of this route.
  return route?.path
    .replace(/{(?:[^{}]|{[^}]*})*}|\?/g, "")
    .split("/")
    .slice(0, context.req.path.split("/").length)
    .map((segment, index) => (segment === "*" ? `{wildcard${index}}` : segment))
    .join("/");
}

/**
 * A Hono middleware that notes each reply under its route.
 *
 * @example
 * app.use(observeHono());
 */
export const observeHono =
  (options: ObserveOptions = {}) =>
  async (context: HonoContext, next: () => Promise<void>): Promise<void> => {
    await next();
    record(context.req.method, () => honoRoute(context), context.res, options);
  };

/**
 * Wraps a Next.js route handler, and notes each reply under `route`.
 *
 * @example
 * export const GET = observeNextRoute("/api/users/[id]", async (request, { params }) => …);
 */
export const observeNextRoute =
  <Args extends [request?: Request, ...rest: unknown[]], R extends Response>(
    route: string,
    handler: (...args: Args) => R | Promise<R>,
    options: ObserveOptions = {},
  ) =>
  async (...args: Args): Promise<R> => {
    const response = await handler(...args);
    record(args[0]?.method ?? "GET", () => route, response, options);
    return response;
  };
