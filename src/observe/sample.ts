import { decodeJsonText } from "../pipeline/parse/decode-text.ts";
import { toTemplate } from "./route-key.ts";
import type { Sample } from "./routes.ts";
import { shapeOf } from "./shape.ts";

export const MAX_BODY_BYTES: number = 2 * 2 ** 20;

/** Whether a reply is one whole JSON value, or empty, and so worth reading. */
export function isWorthReading(method: string, { status, headers, body }: Response): boolean {
  if (
    !/^(GET|POST|PUT|PATCH|DELETE|OPTIONS|QUERY)$/.test(method) ||
    status < 200 ||
    status > 599 ||
    (status >= 300 && status < 400)
  )
    return false;
  const length = Number(headers.get("content-length") ?? NaN);
  if (!body || length === 0 || status === 204) return status < 300;
  const type = headers.get("content-type")?.split(";")[0]!.trim() ?? "";
  return /[/+]json$/i.test(type) && !/stream/i.test(type) && !(length > MAX_BODY_BYTES);
}

/** Gives nothing for a body that is not JSON, or that nests too deeply. */
export function toSample(
  method: string,
  route: string,
  { status, headers }: Response,
  bytes: Uint8Array,
): Sample | undefined {
  const [text, misfit] = decodeJsonText(bytes, headers);
  try {
    return misfit
      ? undefined
      : {
          method,
          template: toTemplate(route),
          status,
          shape: shapeOf(text ? JSON.parse(text) : null),
        };
  } catch {
    return undefined;
  }
}
