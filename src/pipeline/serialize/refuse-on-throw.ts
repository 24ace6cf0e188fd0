import { unsent } from "../../errors/call-error.ts";
import { RequestError } from "../../errors/errors.ts";
import { err, ok } from "../../result/result.ts";
import type { Call, Stage } from "../stage.ts";

/**
 * Makes a stage of a function that reads the caller's input, and throws for what cannot be sent.
 * The caller's own getters, `toJSON`s and serializers run in there too.
 */
export const refuseOnThrow =
  <Output, Options>(
    build: (url: string, call: Call<Options>) => Output,
  ): Stage<string, Output, Options> =>
  (url, call) => {
    try {
      return ok(build(url, call));
    } catch (thrown) {
      return err(new RequestError(thrown, unsent(call.method, url)));
    }
  };
