import { mergeOptions } from "../client/merge-options.ts";
import type { Prepare, ScopedCall } from "../client/run-in-scope.ts";
import { snapshotInput } from "../client/snapshot.ts";
import { RequestError } from "../errors/errors.ts";
import type { CallPlan } from "../pipeline/call.ts";
import { encodeBody, encodeJsonBody } from "../pipeline/encode-body.ts";
import { readHeaders } from "../pipeline/read-as.ts";
import { err, ok } from "../result/result.ts";
import { checkInput } from "./check-input.ts";
import type { ErasedInput } from "./describer.ts";
import { encodeInput } from "./encode-input.ts";
import type { Endpoint, InputPart } from "./endpoint.ts";
import { readDeclared, schemaAt } from "./read-declared.ts";

const CONTENT_TYPES: Record<string, string> = {
  json: "application/json",
  urlencoded: "application/x-www-form-urlencoded",
};

/** Says how the pipeline is to make a call to an endpoint. Only `parts` are checked. */
export function describeCall(
  key: string,
  endpoint: Endpoint | undefined,
  input: ErasedInput = {},
  parts: readonly InputPart[] = ["params", "query", "headers", "body"],
): ScopedCall {
  const [method = "", route = ""] = key.split(/ (.*)/s);
  const { as, accept, bodyAs, contentType = CONTENT_TYPES[bodyAs!] } = endpoint ?? {};
  const values = snapshotInput(input) as Record<InputPart, unknown>;
  const plan: CallPlan = {
    method,
    route,
    read: method === "HEAD" ? readHeaders : readDeclared(endpoint!),
    encode: bodyAs === "binary" ? encodeBody : encodeJsonBody,
  };

  const prepare: Prepare = async (options: ErasedInput, call) => {
    if (!endpoint) return err(new RequestError("no such endpoint", call));

    if (options.validate === false) options.schema = options.errorSchema = undefined;
    else {
      plan.errorSchemaFor = (status) =>
        (status > 299 && schemaAt(endpoint, status)) || endpoint.responses?.default;
      for (const part of parts) {
        const schema = endpoint[part];
        if (!schema) continue;
        const checked = await checkInput(call, part, schema, values[part]);
        if (!checked.ok) return checked;
        values[part] = checked.value;
      }
    }
    try {
      return ok(mergeOptions([{ params: {} }, options, encodeInput(endpoint, values, options)]));
    } catch (thrown) {
      return err(new RequestError(thrown, call));
    }
  };

  return {
    plan,
    options: [
      { as: as === "auto" ? undefined : as, headers: accept ? { accept } : undefined },
      contentType && input.body !== undefined
        ? { headers: { "content-type": contentType } }
        : undefined,
      // A schema may drop or rename fields, so only its output may be sent.
      { ...(values as ErasedInput), query: undefined, body: undefined },
    ],
    prepare,
  };
}
