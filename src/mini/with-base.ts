import { pipe } from "../pipeline/pipe.ts";
import { ANY_ORIGIN } from "../pipeline/send/send.ts";
import { checkOrigin, joinBase, type BaseOptions } from "../pipeline/serialize/base-url.ts";
import { isFetchBody } from "../pipeline/serialize/body-kinds.ts";
import { flatFields } from "../pipeline/serialize/flat-values.ts";
import { toHeaderMap, type HeadersInput } from "../pipeline/serialize/header-record.ts";
import { refuseOnThrow } from "../pipeline/serialize/refuse-on-throw.ts";
import type { SerializeOptions } from "../pipeline/serialize/serialize.ts";
import type { Call, Stage } from "../pipeline/stage.ts";

/** What `withBase` gives each call. It is read at each call, so a getter can supply a fresh token. */
export interface Base extends BaseOptions {
  /** A call's own header of the same name wins, and `undefined` there removes it. */
  headers?: HeadersInput | undefined;
}

const headerMap = (headers: HeadersInput | undefined): Map<string, unknown> =>
  toHeaderMap(flatFields(headers ?? {}, "headers"));

/**
 * Gives a stage a base URL and default headers. A URL on another origin is a RequestError.
 *
 * @example
 * withBase({ baseUrl: "https://api.example.com/v1", headers: { authorization } }, serialize)
 */
export function withBase<Output, Options = unknown, OwnError = never>(
  base: Base,
  stage: Stage<string, Output, Options, OwnError>,
): Stage<string, Output, Options, OwnError>;
export function withBase(
  base: Base,
  stage: Stage<string, unknown, SerializeOptions>,
): Stage<string, unknown, SerializeOptions> {
  const addBase = refuseOnThrow((route, call: Call<SerializeOptions>) => {
    const url = joinBase(route, base);
    checkOrigin(url, base, globalThis.location?.href ?? ANY_ORIGIN);
    const { headers, body } = call.options;
    const inherited = headerMap(base.headers);
    // A form or a file brings its own content type.
    if (isFetchBody(body)) inherited.delete("content-type");
    const merged = [...new Map([...inherited, ...headerMap(headers)])] as [string, string][];
    return { ...call, url, options: { ...call.options, headers: merged } };
  });
  return pipe(addBase, (call) => stage(call.url, call));
}
