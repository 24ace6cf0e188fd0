import type { ParsedReply } from "../../pipeline/parse/parse.ts";
import type { SerializedRequest } from "../../pipeline/serialize/request.ts";
import type { StageResult } from "../../pipeline/stage-result.ts";
import type { RootCall, RootStage } from "../options.ts";
import { bodyOf, discard, type Reply } from "./reply.ts";

/** Sends a request, and adds to `opened` each reply that it opens. Middleware may open several. */
export type Sender = (
  request: SerializedRequest,
  call: RootCall,
  opened: Reply[],
) => Promise<StageResult<Reply>>;

/** A reply that has been read. With `keepsBody`, its body is for the caller to read later. */
export type ReadReply = ParsedReply & { readonly keepsBody?: true };

/** Sends, hands the reply to `read`, and then closes every body that nobody is reading. */
export const withReply =
  (send: Sender, read: RootStage<Reply, ReadReply>): RootStage<SerializedRequest, ParsedReply> =>
  async (request, call) => {
    const opened: Reply[] = [];
    let kept;
    try {
      const sent = await send(request, call, opened);
      if (!sent.ok) return sent;
      const result = await read(sent.value, call);
      // By its body, since middleware may have put that in a new Response.
      if (result.value?.keepsBody && !call.deadline.aborted) kept = bodyOf(sent.value);
      return result;
    } finally {
      for (const reply of opened) if (bodyOf(reply) !== kept) discard(bodyOf(reply));
    }
  };
