// The Fetch standard's rules for redirects, for whatever follows them in fetch's place.
import { err, ok, type Result } from "../result/result.ts";

export const MAX_REDIRECTS = 20;

/** The headers that never follow a redirect to another origin. */
export const CREDENTIAL_HEADERS: readonly string[] = [
  "authorization",
  "cookie",
  "host",
  "proxy-authorization",
];

const BODY_HEADERS = [
  "content-encoding",
  "content-language",
  "content-length",
  "content-location",
  "content-type",
];

export const isRedirectStatus = (status: number): boolean =>
  status > 300 && [301, 302, 303, 307, 308].includes(status);

/** What the rules need to know of the request that was redirected. */
export interface RedirectedRequest {
  readonly url: URL;
  readonly method: string;
  readonly hasStreamBody: boolean;
}

/** How the next request differs from the last. */
export interface RedirectStep {
  readonly url: URL;
  /** It is a GET, and has no body. */
  readonly becomesGet: boolean;
  readonly leavesOrigin: boolean;
  readonly droppedHeaders: readonly string[];
}

function parseTarget(location: string, base: URL): URL | undefined {
  try {
    const url = new URL(location, base);
    return /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
  } catch {
    return undefined;
  }
}

/** The step that a redirect asks for, or the reason why it cannot be taken. */
export function planRedirect(
  { url: from, method, hasStreamBody }: RedirectedRequest,
  status: number,
  location: string,
): Result<RedirectStep, Error> {
  const url = parseTarget(location, from);
  if (!url) return err(new Error("redirect to a URL that cannot be followed"));
  if (status !== 303 && hasStreamBody) {
    return err(new Error("redirect of a request whose body is a stream"));
  }
  const becomesGet =
    status === 303 ? method !== "GET" && method !== "HEAD" : status < 303 && method === "POST";
  const leavesOrigin = url.origin !== from.origin;
  const droppedHeaders = [
    ...(becomesGet ? BODY_HEADERS : []),
    ...(leavesOrigin ? CREDENTIAL_HEADERS : []),
  ];
  return ok({ url, becomesGet, leavesOrigin, droppedHeaders });
}
