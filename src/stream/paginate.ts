import type { ErrorFor, FetchResult } from "../client/call-types.ts";
import { RequestError } from "../errors/errors.ts";
import { buildUrl } from "../pipeline/build-url.ts";
import type { Call, Reader } from "../pipeline/call.ts";
import { withDeadline } from "../pipeline/deadline.ts";
import type { BodyOptions, SharedOptions } from "../pipeline/options.ts";
import { readJson } from "../pipeline/read-json.ts";
import { runPipeline } from "../pipeline/run-pipeline.ts";
import type { Reply } from "../pipeline/transport.ts";
import type { Schema } from "../pipeline/validate.ts";
import type { Awaitable } from "../result/awaitable.ts";
import { ok, type Result } from "../result/result.ts";
import { dropFromRoute, followLink, toAbsolute } from "./follow-link.ts";
import { report, sourceAt, takeLease } from "./lease.ts";
import { nextLink } from "./next-link.ts";
import { readChunks } from "./read-chunks.ts";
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
  schema?: Schema<T> | undefined;
  /** Finds the next page, in place of the `Link` header. */
  next?:
    | ((page: NoInfer<T>, response: { headers: Headers; url: URL }) => Awaitable<NextPage>)
    | undefined;
  /** The most pages to fetch. Default: no limit. */
  maxPages?: number | undefined;
}

/** `readJson`, where a silence of `idleTimeout` ends the try. */
const readPage: Reader = async (call, reply, signal) => {
  const chunks = readChunks(call, reply, signal);
  let failure: Result<unknown, never> | undefined;
  const reader = {
    async read() {
      const chunk = await chunks.next();
      if (!chunk.ok) failure = chunk as never;
      return { done: !chunk.value, value: chunk.value ?? undefined };
    },
    cancel: async () => {},
  };
  try {
    const { status, headers } = reply;
    const page = await readJson(
      call,
      { status, headers, body: { getReader: () => reader } } as unknown as Reply,
      signal,
    );
    return failure ?? page;
  } finally {
    chunks.close();
  }
};

/** What makes two requests the same page. */
function identify(url: URL, changes: unknown): string {
  const query = new URLSearchParams(url.search);
  query.sort();
  const text = JSON.stringify(changes, (_, value) =>
    // Headers, forms and maps would all be written as `{}`.
    typeof value === "bigint"
      ? `${value}`
      : typeof value === "object" && Symbol.iterator in Object(value)
        ? [...value]
        : value,
  );
  return `${url.origin}${url.pathname}?${query} ${text}`;
}

async function* streamPages(
  route: string | URL,
  given: PaginateOptions | undefined,
  left: AbortSignal,
): AsyncGenerator<Result<unknown, unknown>, void> {
  const seen = new Set<string>();
  let home: string | undefined;
  let link: URL | undefined;
  let changes: Exclude<NextPage, string | URL | false | null | undefined> = {};
  for (;;) {
    const source = sourceAt(
      route,
      (link && given ? { ...given, query: undefined } : given) as ErasedOptions,
    );
    const taken = await takeLease(source, {}, { ...changes, signal: left });
    if (!taken.ok) return yield taken;
    const lease = taken.value;
    const { plan, options } = lease;
    const { next, maxPages = Infinity } = options as PaginateOptions;
    const call = { method: plan.method, url: `${link ?? route}`, attempts: 0 };
    try {
      let url: URL;
      try {
        if (!(maxPages >= 0)) throw new Error("invalid maxPages");
        if (link) followLink(lease, link, home!);
        else if (changes.query) dropFromRoute(lease, changes.query);
        url = toAbsolute(buildUrl({ ...options, url: `${plan.route}` } as Call));
        const identity = identify(url, [changes.body ?? options.body, changes.headers]);
        if (seen.has(identity) || seen.size >= maxPages) return;
        seen.add(identity);
        home ??= url.origin;
      } catch (thrown) {
        return yield report(lease, new RequestError(thrown, call));
      }

      const read: Reader = (reading, reply, signal) => {
        // A relative link starts from where the redirects ended.
        if ((reply as Response).redirected) url = new URL((reply as Response).url);
        return readPage(reading, reply, signal);
      };
      // Next.js reads a `next` option of its own.
      const page = await runPipeline(
        { ...plan, read },
        { ...options, next: typeof next === "function" ? undefined : next, onError: undefined },
      );
      if (!page.ok) return yield report(lease, page.error);
      yield page;
      if (seen.size >= maxPages) return;

      const { headers } = page as FetchResult<unknown> & { ok: true };
      const found = await withDeadline(
        { ...options, ...call, start: Date.now() } as Call,
        Infinity,
        async () =>
          ok(
            typeof next === "function"
              ? await next(page.value, { headers, url: new URL(url) })
              : nextLink(headers.get("link")),
          ),
      );
      if (!found.ok) return yield report(lease, found.error);
      const target = found.value;
      if (!target) return;
      if (typeof target === "object" && !(target instanceof URL))
        [link, changes] = [undefined, target];
      else if (URL.canParse(target, url.href)) [link, changes] = [new URL(target, url), {}];
      else return yield report(lease, new RequestError("the next page's URL is invalid", call));
    } finally {
      lease.release();
    }
  }
}

/**
 * Gives a Result for each page, following `Link: rel="next"` or the `next` option. An Err is last.
 *
 * @example
 * for await (const [issues, err] of paginate("/issues", { schema: v.array(Issue) })) { … }
 */
export function paginate<T = unknown, Data = unknown, Mapped = never>(
  url: string | URL,
  options?: PaginateOptions<T, Data, Mapped>,
): ResultStream<FetchResult<T, ErrorFor<Data, Mapped>>> {
  return toResultStream((left) =>
    streamPages(url, options as PaginateOptions, left),
  ) as ResultStream<never>;
}
