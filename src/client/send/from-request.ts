import { whenReady, type Awaitable } from "../../result/awaitable.ts";
import type { OutgoingRequest } from "./middleware.ts";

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
export function settingsOf(request: Request): Pick<RequestInit, (typeof REQUEST_SETTINGS)[number]> {
  const blank = new Request("http://localhost");
  const changed = REQUEST_SETTINGS.filter(
    // Only a browser may make a navigation; a service worker passes one on as a plain request.
    (name) => request[name] !== blank[name] && request[name] !== "navigate",
  );
  return Object.fromEntries(changed.map((name) => [name, request[name]]));
}

// By shape, since it may come from a polyfill or another realm.
const isRequest = (value: unknown): value is Request =>
  !!value && typeof Object(value).method === "string" && "arrayBuffer" in Object(value);

async function replaceWith(request: OutgoingRequest, replacement: Request): Promise<void> {
  const { url, method, headers } = replacement;
  // Buffered, so that it has a length. The clone leaves the hook free to give it again.
  const bytes = await replacement.clone().arrayBuffer();
  const body = bytes.byteLength ? bytes : null;
  Object.assign(request, settingsOf(replacement), {
    url,
    method,
    headers: new Headers(headers),
    body,
  });
}

/** Runs an `onRequest` hook. A Request that it returns takes the place of `request`. */
export const runRequestHook = (
  hook: (request: OutgoingRequest) => unknown,
  request: OutgoingRequest,
): Awaitable<void> =>
  whenReady(hook(request), (returned) =>
    isRequest(returned) ? replaceWith(request, returned) : undefined,
  );
