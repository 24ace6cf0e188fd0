import type { RootCall } from "../client/options.ts";
import { ParseError } from "../errors/errors.ts";
import { decodeText } from "../pipeline/parse/decode-text.ts";
import { headerOf } from "../pipeline/parse/header-of.ts";
import { maxBytesOf } from "../pipeline/parse/parse.ts";
import { readBody } from "../pipeline/parse/read-body.ts";
import { Deadline } from "../pipeline/timeout/deadline.ts";
import { readChunks, toChunkSource } from "./read-chunks.ts";

export const EVENT_STREAM = "text/event-stream";

const MAX_KEPT_BYTES = 2 ** 20;
const MAX_WAIT_MS = 1000;

/** The body may be a stream under a wrong label, with no end, so only what comes soon is kept. */
async function readStart(reply: Response, call: RootCall): Promise<string> {
  const limit = Math.min(MAX_KEPT_BYTES, maxBytesOf(call.options));
  const wait = Math.min(MAX_WAIT_MS, call.deadline.timeLeft() / 2);
  const deadline = new Deadline(call).limit(wait).follow(call.deadline);
  const chunks = readChunks(reply, call, deadline, false);
  const [bytes] = await readBody(toChunkSource(chunks), limit, deadline);
  deadline.close();
  return decodeText(bytes.subarray(0, limit), reply.headers)[0];
}

/** Finds fault with a reply that is no stream of events. Its body often says why, and is kept. */
export async function refuseOtherTypes(
  call: RootCall,
  reply: Response,
): Promise<ParseError | undefined> {
  const { status, headers, url } = reply;
  const label = headerOf(headers, "content-type");
  // SvelteKit hides the header on the server, and replays the reply without it or its URL.
  const isWithheld = label === null && (!url || headers.has?.("content-type"));
  const type = label?.split(";")[0]!.trim().toLowerCase() ?? "missing";
  if (status === 204 || isWithheld || type === EVENT_STREAM) return undefined;
  const expected = `${EVENT_STREAM}: its content type is ${type}`;
  return new ParseError(await readStart(reply, call), undefined, call, status, expected);
}
