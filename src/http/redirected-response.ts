import { makeResponse } from "../client/send/make-response.ts";
import { NULL_BODY_STATUSES } from "../client/send/reply.ts";
import { openBody } from "../pipeline/parse/read-body.ts";

/** Sets what the constructor does not take, on a response and on its clones. */
function label(response: Response, fields: object): Response {
  const clone = (): Response => label(Response.prototype.clone.call(response), fields);
  for (const [name, value] of Object.entries({ ...fields, clone })) {
    Object.defineProperty(response, name, { value });
  }
  return response;
}

/** The last hop's response, as fetch would have given it had it followed the redirects itself. */
export function redirectedResponse(last: Response, sentTo: string): Response {
  const { status, statusText, headers, body } = last;
  const fields = { status, statusText, url: last.url || sentTo.split("#")[0]!, redirected: true };
  if (!body?.getReader || NULL_BODY_STATUSES.includes(status)) {
    return makeResponse({ ...fields, headers }, body === null ? null : openBody(last));
  }
  // The very same stream, by which the pipeline knows whether to close the connection or keep it.
  return label(new Response(body, { status: Math.min(status, 599), headers }), fields);
}
