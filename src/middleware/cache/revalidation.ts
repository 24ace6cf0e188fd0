import { isBrowser } from "../is-browser.ts";
import type { Recording } from "../recording.ts";
import type { CacheRequest } from "./cache-core.ts";

/**
 * A copy of a request that asks whether `etag` is still current. Left to itself, fetch would add
 * `Cache-Control: no-cache`, to which Express and others never answer 304.
 */
export function askingAbout(etag: string, request: CacheRequest): CacheRequest {
  const headers = new Headers(request.headers);
  headers.set("if-none-match", etag);
  if (headers.has("cache-control") || (request.cache ?? "default") !== "default") {
    return { ...request, headers };
  }
  // The mode sends the same header with no need for CORS to allow it, but not every runtime has it.
  if (isBrowser()) return { ...request, headers, cache: "no-cache" };
  headers.set("cache-control", "max-age=0");
  return { ...request, headers };
}

const opaqueTag = (headers: Headers): string | undefined =>
  headers.get("etag")?.replace(/^W\//, "");

/** Whether a 304 speaks of the stored reply. An ETag means nothing at another URL. */
export function isAbout({ head }: Recording, notModified: Response): boolean {
  const isSamePlace =
    head.redirected || notModified.redirected ? head.url === notModified.url : true;
  const tag = opaqueTag(notModified.headers);
  return isSamePlace && (tag === undefined || tag === opaqueTag(head.headers));
}

/** A stored reply with the headers of the 304 that confirmed it. */
export function confirmed(recording: Recording, news: Headers): Recording {
  const headers = new Headers(recording.head.headers);
  for (const [name, value] of news) {
    if (name === "set-cookie") headers.append(name, value);
    else if (!name.startsWith("content-")) headers.set(name, value);
  }
  return { ...recording, head: { ...recording.head, headers } };
}
