import { pipeline, type Transform } from "node:stream";
import * as zlib from "node:zlib";
import type { ChunkSource } from "../pipeline/parse/read-body.ts";
import { wholeFrames } from "./zstd-frames.ts";

type Chunks = AsyncIterable<Uint8Array>;
type Decoder = (encoded: Chunks, firstByte: number) => Chunks;

// A failure also reaches the loop over the decoder, so the callback has nothing to do.
const through = (encoded: Chunks, decoder: Transform): Chunks =>
  pipeline(encoded, decoder, () => {});

const gunzip: Decoder = (encoded) => through(encoded, zlib.createGunzip());

// Unlike those of fetch, these fail on a stream that stops before its end.
const DECODERS = new Map<string, Decoder>([
  ["gzip", gunzip],
  ["x-gzip", gunzip],
  ["br", (encoded) => through(encoded, zlib.createBrotliDecompress())],
  // Some servers leave out the zlib wrapper, whose first byte names method 8.
  [
    "deflate",
    (encoded, firstByte) =>
      through(encoded, (firstByte & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw()),
  ],
]);

// It came with Node 22.15.
const { createZstdDecompress }: { constants: object; createZstdDecompress?: () => Transform } =
  zlib;
if (createZstdDecompress) {
  DECODERS.set("zstd", (encoded) => through(wholeFrames(encoded), createZstdDecompress()));
}

// Each layer multiplies the work that a few bytes can cause.
const MAX_CODINGS = 5;

function decoding(source: ChunkSource, decode: Decoder): ChunkSource {
  async function* encoded(first: Uint8Array): AsyncGenerator<Uint8Array> {
    for (let chunk: Uint8Array | undefined = first; chunk; chunk = (await source.read()).value)
      yield chunk;
  }
  async function* decoded(): AsyncGenerator<Uint8Array, undefined> {
    try {
      const { value: first } = await source.read();
      if (first) yield* decode(encoded(first), first[0]!);
    } finally {
      await source.cancel();
    }
  }
  const chunks = decoded();
  return {
    read: () => chunks.next() as ReturnType<ChunkSource["read"]>,
    cancel: () => Promise.all([source.cancel(), chunks.return(undefined)]),
  };
}

/** Undoes a `content-encoding`. With one that it does not know, the body stays as it is. */
export function decompress(body: ChunkSource, contentEncoding: string): ChunkSource {
  const codings =
    contentEncoding
      .toLowerCase()
      .match(/[^\s,]+/g)
      ?.filter((name) => name !== "identity") ?? [];
  if (codings.length > MAX_CODINGS) {
    void body.cancel();
    throw new Error(`more than ${MAX_CODINGS} content encodings`);
  }
  if (!codings.every((name) => DECODERS.has(name))) return body;
  return codings.reduceRight((source, name) => decoding(source, DECODERS.get(name)!), body);
}
