import { pipe } from "../pipeline/pipe.ts";
import { fillParams, hasPlaceholder, type PathValue } from "../pipeline/serialize/fill-params.ts";
import { flatText } from "../pipeline/serialize/flat-values.ts";
import { refuseOnThrow } from "../pipeline/serialize/refuse-on-throw.ts";
import type { Call, Stage } from "../pipeline/stage.ts";

/** The options of `withParams`. */
export interface ParamsOptions {
  /** Fills `{id}`, and `:id` at the start of a segment. */
  params?: Record<string, PathValue | undefined> | undefined;
}

/**
 * Fills the placeholders of the URL from the `params` option, before a stage gets it.
 *
 * @example
 * withParams(serialize)
 */
export function withParams<Output, Options = unknown, OwnError = never>(
  stage: Stage<string, Output, Options, OwnError>,
): Stage<string, Output, Options & ParamsOptions, OwnError>;
export function withParams(stage: Stage<string, unknown>): Stage<string, unknown, ParamsOptions> {
  const fill = refuseOnThrow((route, call: Call<ParamsOptions>) => {
    const { params = {}, ...options } = call.options;
    for (const name in params) {
      if (params[name] !== undefined && !hasPlaceholder(route, name))
        throw new TypeError(`the URL has no {${name}} for params to fill; use query`);
    }
    return { ...call, url: fillParams(route, params, flatText), options };
  });
  return pipe(fill, (call) => stage(call.url, call));
}
