import type { ApiSource, EndpointArgument, OneOf, PathsFor } from "../api/api-types.ts";
import type { CallOptions, EndpointInput } from "../api/input-types.ts";
import type { WithPreset } from "../api/preset-types.ts";
import type { EndpointOutput, EndpointResult } from "../api/result-types.ts";
import type { ErrorFor } from "../client/call-types.ts";
import { notifyObservers } from "../client/notify-observers.ts";
import type { BodyOptions, SharedOptions } from "../client/options.ts";
import type { Parser } from "../client/parse/parsers.ts";
import { runPipeline } from "../client/run-with-defaults.ts";
import { buildUrl } from "../client/serialize/build-url.ts";
import { comparableQuery } from "../client/serialize/raw-query.ts";
import { unsent } from "../errors/call-error.ts";
import { RequestError } from "../errors/errors.ts";
import type { FetchResult } from "../pipeline/fetch-result.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import { within } from "../pipeline/timeout/deadline.ts";
import { timeoutOf } from "../pipeline/timeout/with-timeout.ts";
import type { SchemaLike } from "../pipeline/validate/schema.ts";
import type { Awaitable } from "../result/awaitable.ts";
import { ok, type Result } from "../result/result.ts";
import { canParse } from "./can-parse.ts";
import { dropFromRoute, followLink, toAbsolute } from "./follow-link.ts";
import { nextLink } from "./next-link.ts";
import { pagesAt, pagesOf, type Changes, type PageSource } from "./page-source.ts";
import { readPage } from "./read-page.ts";
import { deadlineAfter, report, requestFrom, type StreamCall } from "./source.ts";
import type { KeyOf, StreamEndpoint } from "./sse-types.ts";
import type { ErasedOptions, ResultStream, StreamOptions } from "./stream-types.ts";
import { toResultStream } from "./to-result-stream.ts";

/** The next page's URL, or what to change in the first request. Anything falsy ends the stream. */
export type NextPage =
  | string
  | URL
  | (Pick<SharedOptions, "query" | "params" | "headers"> & Pick<BodyOptions, "body">)
  | false
  | null
  | undefined;

/** The options of `paginate`. */
export interface PaginateOptions<T = unknown, Data = unknown, Mapped = never> extends StreamOptions<
  Data,
  Mapped
> {
  /** Checks each page, and gives it its type. */
  schema?: SchemaLike<T> | undefined;
  /** Finds the next page, in place of the `Link` header. */
  next?:
    | ((page: NoInfer<T>, response: { headers: Headers; url: URL }) => Awaitable<NextPage>)
    | undefined;
  /** The most pages to fetch. Default: no limit. */
  maxPages?: number | undefined;
  /**
   * What becomes of a next request that was already made. `"stop"`, the default, ends the stream,
   * as many APIs repeat their cursor on the last page. `"fetch"` makes it again, for a scroll token
   * that stays the same. `"error"` ends the stream with a RequestError.
   */
  repeatedPage?: "stop" | "fetch" | "error" | undefined;
}

/** What `next` may change in an endpoint's input. A body is replaced, and the rest is merged. */
type InputChanges<Input> = {
  [Part in keyof Input]?: Part extends "body" ? Input[Part] : Partial<Input[Part]>;
};

/** What `paginate` adds to an endpoint's input. */
interface EndpointPaging<Key, Endpoint> extends Pick<PaginateOptions, "maxPages" | "repeatedPage"> {
  /** Finds the next page, in place of the `Link` header. */
  next?:
    | ((
        page: EndpointOutput<Key, Endpoint>,
        response: { headers: Headers; url: URL },
      ) => Awaitable<
        string | URL | InputChanges<EndpointInput<Key, Endpoint>> | false | null | undefined
      >)
    | undefined;
}

/** What makes two requests the same page. */
function identify(url: URL, changes: unknown): string {
  const text = JSON.stringify(changes, (_, value) =>
    // Headers, forms and maps would all be written as `{}`.
    typeof value === "bigint"
      ? `${value}`
      : typeof value === "object" && Symbol.iterator in Object(value)
        ? [...value]
        : value,
  );
  return `${url.origin}${url.pathname}?${comparableQuery(url.search)} ${text}`;
}

/** The pages that have been asked for, and the origin of the first. */
interface Trail {
  readonly seen: Set<string>;
  count: number;
  home?: string;
}

interface Page {
  readonly result: FetchResult<unknown> & { ok: true };
  /** Where the redirects ended, which is where a relative link starts. */
  readonly url: URL;
}

/** Gives `undefined` for a page that was seen before, or is past `maxPages`. Throws on bad input. */
async function fetchPage(
  first: StreamCall,
  link: URL | undefined,
  changes: Changes,
  trail: Trail,
  { isEndpoint }: PageSource,
): Promise<StageResult<Page | undefined>> {
  const { next, maxPages = Infinity, repeatedPage = "stop" } = first.options as PaginateOptions;
  if (link) first.deadline.call = unsent(first.method, link.href);
  if (!(maxPages >= 0)) throw new Error("invalid maxPages");
  if (!["stop", "fetch", "error"].includes(repeatedPage)) throw new Error("invalid repeatedPage");
  let call = first;
  if (link) call = followLink(first, link, trail.home);
  else if (changes.query) call = dropFromRoute(first, changes.query);

  let url = toAbsolute(buildUrl(call.route, call.options));
  if (trail.count >= maxPages) return ok(undefined);
  if (repeatedPage !== "fetch") {
    const identity = identify(url, [changes.body ?? call.options.body, changes.headers]);
    if (trail.seen.has(identity)) {
      if (repeatedPage === "stop") return ok(undefined);
      throw new Error("the next page was already fetched");
    }
    trail.seen.add(identity);
  }
  trail.count++;
  trail.home ??= url.origin;

  const parse: Parser = (reply, thisTry) => {
    if (reply.redirected) url = new URL(reply.url);
    return (isEndpoint ? first.steps.parse : readPage)(reply, thisTry);
  };
  // Next.js reads a `next` option of its own.
  const options = { ...call.options, next: typeof next === "function" ? undefined : next };
  // Under the first page's key, a server would give the first page again.
  if (typeof options.idempotencyKey === "string" && trail.count > 1)
    options.idempotencyKey += `-${trail.count}`;
  const result = await runPipeline({ ...call, steps: { ...call.steps, parse }, options });
  return result.ok ? ok({ result: result as Page["result"], url }) : result;
}

async function* streamPages(
  pages: PageSource,
  left: AbortSignal,
): AsyncGenerator<Result<unknown, unknown>, void> {
  const trail: Trail = { seen: new Set(), count: 0 };
  let link: URL | undefined;
  let changes: Changes = {};
  for (;;) {
    const { source, over } = pages.request(changes, !!link);
    const { result: fetched, call } = await requestFrom(
      source,
      { over: { ...over, signal: left } },
      (first) => fetchPage(first, link, changes, trail, pages),
    );
    if (!fetched.ok) return yield report(call, fetched.error);
    if (!fetched.value) return;
    const { result: page, url } = fetched.value;
    notifyObservers(page, call.options);
    yield page;

    const { next, maxPages = Infinity, timeout } = call.options as PaginateOptions;
    if (trail.count >= maxPages) return;
    const { value, headers } = page;
    const finding = deadlineAfter(call, unsent(call.method, `${link ?? pages.route}`)).limit(
      timeoutOf({ timeout }),
    );
    // Where SvelteKit hides `Link`, its throw is the Err: `headerOf` would lose the other pages.
    const found: StageResult<NextPage> = await within(finding, async () =>
      ok(
        typeof next === "function"
          ? await next(value, { headers, url: new URL(url) })
          : nextLink(headers.get("link"), url),
      ),
    );
    if (!found.ok) return yield report(call, found.error);
    const target = found.value;
    if (!target) return;
    if (typeof target === "object" && !(target instanceof URL))
      [link, changes] = [undefined, target];
    else if (canParse(target, url)) [link, changes] = [new URL(target, url), {}];
    else
      return yield report(call, new RequestError("the next page's URL is invalid", finding.call));
  }
}

/**
 * Gives a Result for each page of an endpoint, named by its key or, for a GET, its path.
 *
 * @example
 * for await (const [issues, err] of paginate(api, "/issues", { query: { state: "open" } })) { … }
 */
export function paginate<E, Path extends string, Data = unknown, Mapped = never, Preset = never>(
  api: ApiSource<E, Data, Mapped, Preset>,
  path: OneOf<Path, PathsFor<keyof E, "GET"> | keyof E>,
  ...input: EndpointArgument<
    WithPreset<E, Preset>,
    KeyOf<Path>,
    CallOptions & NoInfer<EndpointPaging<KeyOf<Path>, StreamEndpoint<E, Path>>>
  >
): ResultStream<EndpointResult<KeyOf<Path>, StreamEndpoint<E, Path>, Data, Mapped>>;
/**
 * Gives a Result for each page, following `Link: rel="next"` or the `next` option. An Err is last.
 *
 *
 * The next page's URL replaces the call's own query. The client's default query parameters are
 * added where the URL lacks them.
 *
 * A URL on another origin is a RequestError. With `allowOtherOrigins`, it is fetched by a plain GET
 * that can carry no credentials. Your headers, query and cookies are left out. Middleware does not
 * run, and nor do the `onRequest` and `onResponse` hooks.
 *
 * A link is skipped if its `anchor` names another resource, or a fragment of this one.
 * @example
 * for await (const [issues, err] of paginate("/issues", { schema: v.array(Issue) })) { … }
 */
export function paginate<T = unknown, Data = unknown, Mapped = never>(
  url: string | URL,
  options?: PaginateOptions<T, Data, Mapped>,
): ResultStream<FetchResult<T, ErrorFor<Data, Mapped>>>;
export function paginate(...[first, second, third]: unknown[]): ResultStream<unknown> {
  const pages =
    typeof second === "string"
      ? pagesOf(first as ApiSource, second, third as ErasedOptions)
      : pagesAt(first as string, second as ErasedOptions);
  return toResultStream((left) => streamPages(pages, left));
}
