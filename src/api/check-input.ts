import type { AllOptions } from "../client/options.ts";
import { headerMap } from "../client/serialize/headers.ts";
import { checkSchema } from "../client/validate.ts";
import type { CallInfo } from "../errors/call-error.ts";
import { ValidationError } from "../errors/errors.ts";
import type { AnySchema } from "../pipeline/validate/schema.ts";
import { whenReady, type Awaitable } from "../result/awaitable.ts";
import { err, ok, type Result } from "../result/result.ts";
import { messageOf } from "../result/to-error.ts";
import type { Endpoint, InputPart } from "./endpoint.ts";

/** Validators quote what they were given, and a request's values must stay out of logs. */
function withoutValues(message: string, input: unknown): string {
  // valibot puts the allowed values in brackets, which others use for the given one.
  message = message.replace(/(Expected \()|[:,]? (but )?received .*| \((was |["\d-]).*\)/gis, "$1");
  const reached = new Set([input]);
  for (const value of reached) {
    // Shorter texts would be found inside the message's own words.
    if (typeof value === "string") message = value[3] ? message.replaceAll(value, "…") : message;
    else for (const inner of Object.values(value ?? {})) reached.add(inner);
  }
  return message;
}

/** The parts of a request, as the caller gave them or as their schemas did. */
export type InputValues = Readonly<Record<InputPart, unknown>>;

/**
 * Adds to a call's params or headers those that the schema missed and the client sets, if there are
 * any. A schema does not say which names it takes, and a strict one would refuse the client's others.
 */
function withInherited(
  part: InputPart,
  value: unknown,
  { issues }: ValidationError,
  options: AllOptions,
): object | undefined {
  if ((part !== "params" && part !== "headers") || typeof value !== "object") return undefined;
  const merged =
    part === "headers" ? headerMap(options.headers) : new Map(Object.entries(options.params ?? {}));
  const own = { ...value };
  const found = issues.flatMap((issue) => {
    const step = issue?.path?.[0];
    const name = typeof step === "object" ? step?.key : step;
    if (typeof name !== "string" || Object.hasOwn(own, name)) return [];
    const inherited = merged.get(part === "headers" ? name.toLowerCase() : name);
    return inherited === undefined || inherited === null ? [] : [[name, inherited]];
  });
  return found.length ? { ...own, ...Object.fromEntries(found) } : undefined;
}

/** Gives the schema's output for one part of a request. */
const checkInput = (
  call: CallInfo,
  part: InputPart,
  schema: AnySchema,
  value: unknown,
  options: AllOptions,
): Awaitable<Result<unknown, ValidationError>> =>
  whenReady(checkSchema(call, schema, value), (result) => {
    if (result.ok) return result;
    // A record that was left out counts as an empty one, so that its fields' defaults apply.
    if (value === undefined && part !== "body") return checkInput(call, part, schema, {}, options);
    const completed = withInherited(part, value, result.error, options);
    if (completed) return checkInput(call, part, schema, completed, options);
    const { issues, cause } = result.error;
    const shown = { path: issues[0]?.path, message: withoutValues(messageOf(issues[0]), value) };
    return err(new ValidationError(issues, value, cause, call, part, shown));
  });

/** Checks each of `parts` in turn, from `index` on. It is a promise only if a schema is async. */
export function checkParts(
  call: CallInfo,
  endpoint: Endpoint,
  parts: readonly InputPart[],
  values: InputValues,
  options: AllOptions,
  index = 0,
): Awaitable<Result<InputValues, ValidationError>> {
  const part = parts[index];
  if (!part) return ok(values);
  const schema = endpoint[part];
  if (!schema) return checkParts(call, endpoint, parts, values, options, index + 1);
  return whenReady(checkInput(call, part, schema, values[part], options), (checked) => {
    if (!checked.ok) return checked;
    const changed = { ...values };
    changed[part] = checked.value;
    return checkParts(call, endpoint, parts, changed, options, index + 1);
  });
}
