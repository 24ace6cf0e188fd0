import { parseJsonBytes, type Parser } from "../client/parse/parsers.ts";
import type { FetchError } from "../errors/errors.ts";
import { parseWith } from "../pipeline/parse/parse.ts";
import type { ChunkSource } from "../pipeline/parse/read-body.ts";
import type { Call } from "../pipeline/stage.ts";
import { readChunks, toChunkSource } from "./read-chunks.ts";
import type { ErasedOptions } from "./stream-types.ts";

/** Opens a body whose every wait is limited by `idleTimeout`. A read rejects with one of our errors. */
function openWithIdleTimeout(reply: Response, call: Call<ErasedOptions>): ChunkSource {
  const chunks = readChunks(reply, call, call.deadline, call.options.idleTimeout);
  return toChunkSource(chunks);
}

/** Reads JSON, where a silence of `idleTimeout` ends the try. */
export const readPage: Parser = /* @__PURE__ */ parseWith(
  parseJsonBytes,
  openWithIdleTimeout,
  (thrown) => thrown as FetchError,
);
