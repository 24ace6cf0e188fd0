import { ValidationError } from "../errors/errors.ts";
import type { Reader } from "../pipeline/call.ts";
import { readAs, readText } from "../pipeline/read-as.ts";
import { validate, type AnySchema } from "../pipeline/validate.ts";
import { err } from "../result/result.ts";
import type { ErasedInput } from "./describer.ts";
import type { Endpoint } from "./endpoint.ts";

/** The schema for a status, or failing that for its range. */
export const schemaAt = ({ responses }: Endpoint, status: number): AnySchema | undefined =>
  responses?.[status] ?? responses?.[`${Math.floor(status / 100) as 2}XX`];

/** Reads a success, and checks it with the schema that the endpoint has for its status. */
export const readDeclared =
  (endpoint: Endpoint): Reader =>
  async (call, reply, signal) => {
    const { status, headers } = reply;
    const isText =
      endpoint.as === "auto" &&
      status !== 204 &&
      !/json/i.test(headers.get("content-type") ?? "json");
    const result = await (isText ? readText : readAs)(call, reply, signal);
    const schema = (reply.ok && schemaAt(endpoint, status)) || endpoint.response;
    if (!schema && Object.keys(endpoint.responses ?? {}).some((key) => key[0] === "2")) {
      call.kept = undefined;
      return err(
        new ValidationError(
          [{ message: `status ${status} is not declared` }],
          result.value,
          result.error,
          call,
        ),
      );
    }
    return result.ok && schema && (call as ErasedInput).validate !== false
      ? validate(call, schema, result.value)
      : result;
  };
