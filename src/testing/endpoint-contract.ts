import { bringsFile } from "../api/compile-endpoint.ts";
import type { Endpoint } from "../api/endpoint.ts";
import { otherSuccessSchema, schemaAt, successesOf } from "../api/read-declared.ts";
import { isLoose } from "../api/read-loosely.ts";
import { checkSchema } from "../client/validate.ts";
import { unsent } from "../errors/call-error.ts";
import { describeIssue } from "../errors/describe-issue.ts";
import type { Contract, Init } from "./serve-routes.ts";

function statusFor(endpoint: Endpoint, value: unknown): number {
  const listed = successesOf(endpoint).map((status) => Number(status.replace("XX", "00")));
  if (listed.includes(204) ? value == null : value === undefined && !listed.length) return 204;
  return endpoint.response ? 200 : (listed[0] ?? 200);
}

/** A reply's body, as its endpoint's schema will be given it. */
async function readValue(response: Response, endpoint: Endpoint, init: Init): Promise<unknown> {
  const { as } = endpoint;
  const { ok, headers } = response;
  if (ok && (as === "blob" || (as === "jsonOrBlob" && bringsFile(endpoint, response))))
    return response.blob();
  if (ok && as === "bytes") return new Uint8Array(await response.arrayBuffer());
  const text = await response.text();
  const isJson = /json/i.test(headers.get("content-type") ?? "json");
  if (ok && (as === "text" || (as === "auto" && !isJson))) return text;
  if (!ok && init.parseError) return init.parseError(text, response);
  if (!text) return ok ? null : undefined;
  return (init.parseJson ?? JSON.parse)(text);
}

async function findDrift(
  endpoint: Endpoint,
  response: Response,
  init: Init,
): Promise<string | undefined> {
  const { ok, status, headers } = response;
  // The caller has asked to hear of a mismatch itself, and a test of that needs one.
  if (ok && init.validate === "report") return undefined;
  const listed = schemaAt(endpoint, status);
  const schema = listed ?? (ok ? otherSuccessSchema(endpoint) : endpoint.responses?.default);
  if (!schema) {
    return ok && successesOf(endpoint).length ? `status ${status} is not declared` : undefined;
  }
  const isStreamed = /event-stream|ndjson|jsonl/i.test(headers.get("content-type") ?? "");
  if (ok && (isStreamed || endpoint.as === "response")) return undefined;
  // A file or bare text is as good as JSON here.
  if (
    ok &&
    isLoose(endpoint.as) &&
    !/[/+]json\s*(;|$)/i.test(headers.get("content-type") ?? "/json")
  )
    return undefined;

  // A gateway in front of any API can fail with a page of its own, or with none.
  const isFromGateway = !ok && !listed && !/json/i.test(headers.get("content-type") ?? "");
  if (isFromGateway) return undefined;
  const value = await readValue(response.clone(), endpoint, init);
  const checked = await checkSchema(unsent("", ""), schema, value);
  if (checked.ok) return undefined;
  return `with status ${status}, ${describeIssue("response", checked.error.issues[0])}`;
}

/** Holds a mock's replies to what the endpoints declare. */
export const contractOf = (endpoints: Readonly<Record<string, Endpoint>>): Contract => ({
  statusFor: (key, value) => statusFor(endpoints[key]!, value),
  isText: (key) => endpoints[key]!.as === "text",
  findDrift: async (key, response, init) =>
    key.startsWith("HEAD ") ? undefined : findDrift(endpoints[key]!, response, init),
});
