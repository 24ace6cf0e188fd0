import type { ChunkSource } from "../pipeline/parse/read-body.ts";

/**
 * SvelteKit records what a `load` function reads, and replays it in the browser. It can replay a
 * status that has no body only if that was read as text.
 */
export const openEmptyBody = (reply: Response): ChunkSource => ({
  read: async () => (await reply.text?.(), {}),
  cancel: async () => {},
});
