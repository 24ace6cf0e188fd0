import type { CallInfo } from "../errors/call-error.ts";
import { ValidationError } from "../errors/errors.ts";
import { validate, type AnySchema } from "../pipeline/validate.ts";
import type { Result } from "../result/result.ts";
import { messageOf } from "../result/to-error.ts";
import type { InputPart } from "./endpoint.ts";

/** Validators quote what they were given, and a request's values must stay out of logs. */
function withoutValues(message: string, input: unknown): string {
  message = message.replace(/[:,]? (but )?received .*| \((was |["\d-]).*\)/gis, "");
  const reached = new Set([input]);
  for (const value of reached) {
    // Shorter texts would be found inside the message's own words.
    if (typeof value === "string") message = value[3] ? message.replaceAll(value, "…") : message;
    else for (const inner of Object.values(value ?? {})) reached.add(inner);
  }
  return message;
}

/** Gives the schema's output for one part of a request. */
export async function checkInput(
  call: CallInfo,
  part: InputPart,
  schema: AnySchema,
  value: unknown,
): Promise<Result<unknown, ValidationError>> {
  const result = await validate(call, schema, value);
  // A record that was left out counts as an empty one, so that its fields' defaults apply.
  if (!result.ok && value === undefined && part !== "body")
    return checkInput(call, part, schema, {});
  return result.mapErr(({ issues, cause }) => {
    const shown = { path: issues[0]?.path, message: withoutValues(messageOf(issues[0]), value) };
    return new ValidationError(issues, value, cause, call, part, shown);
  });
}
