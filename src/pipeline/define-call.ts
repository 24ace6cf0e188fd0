import { CallError, unsent } from "../errors/call-error.ts";
import { RequestError, type FetchError } from "../errors/errors.ts";
import { restartStack } from "../errors/stack.ts";
import type { Awaitable } from "../result/awaitable.ts";
import { err } from "../result/result.ts";
import { toFetchOk } from "./fetch-result.ts";
import type { Helper } from "./helper-types.ts";
import type { ParsedReply } from "./parse/parse.ts";
import { pipe } from "./pipe.ts";
import type { StageResult } from "./stage-result.ts";
import type { Call, Stage } from "./stage.ts";
import { Deadline } from "./timeout/deadline.ts";

/**
 * Where every call starts and ends. `start` reads the caller's input, so what it throws is a
 * RequestError. Only `finish` can make the call reject.
 */
export async function runCall<T>(
  start: (deadline: Deadline) => Awaitable<StageResult>,
  finish: (result: StageResult, deadline: Deadline) => T,
): Promise<T> {
  const deadline = new Deadline(unsent("", ""));
  let result: StageResult;
  try {
    result = await start(deadline);
  } catch (thrown) {
    result = err(new RequestError(thrown, deadline.call));
  }
  deadline.close();
  // A stage's own error can be any value, and keeps the stack that it has.
  if (result.error instanceof CallError) restartStack(result.error);
  return finish(result, deadline);
}

/** Runs a call's stages until they end or its deadline does. What they throw is a CallbackError. */
export function runStages<Options>(
  stage: Stage<string, unknown, Options>,
  call: Call<Options>,
): Promise<StageResult> {
  call.deadline.call = call;
  return call.deadline.race(() => stage(call.route, call));
}

/** The helpers of these methods take the body as their second argument. */
export const takesBodyArgument = (method: string): boolean => /^(POST|PUT|PATCH)$/.test(method);

/** `defineCall` with no types. `finish` sees each Result before the caller does. */
export function defineUntypedCall<Options>(
  method: string,
  stage: Stage<string, ParsedReply, Options>,
  finish = (result: StageResult, _options: Options | undefined): unknown => result,
): unknown {
  const pipeline = pipe(stage, toFetchOk);
  const takesBody = takesBodyArgument(method);
  return (target: string | URL, second?: object, third?: object) => {
    let options: (Options & { signal?: AbortSignal }) | undefined;
    return runCall(
      (deadline) => {
        const url = `${target}`;
        deadline.call = unsent(method, url);
        const given = takesBody ? [third, { body: second }] : [second];
        options = Object.assign({}, ...given) as Options & { signal?: AbortSignal };
        deadline.follow(options.signal);
        return runStages(pipeline, { method, url, attempts: 1, route: url, options, deadline });
      },
      (result) => finish(result, options),
    );
  };
}

/**
 * Makes a helper of a pipeline. The helper takes the options of its stages, and never rejects. One
 * for POST, PUT or PATCH takes the body as its second argument.
 *
 * @example
 * const getJson = defineCall("GET", pipe(serialize, withTimeout(pipe(send, parseJson))));
 */
export const defineCall = defineUntypedCall as <
  Method extends string,
  Value,
  Options = unknown,
  OwnError = never,
>(
  method: Method,
  stage: Stage<string, ParsedReply<Value>, Options, OwnError>,
) => Helper<Method, Value, Options, FetchError | OwnError>;
