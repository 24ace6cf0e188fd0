import { ndjson } from "surefetch/stream";
import * as v from "valibot";
import { expect, test } from "vitest";
import { fc } from "../support/properties.ts";
import { cutShort, reply, serve } from "../support/server.ts";
import { collect, cutAt, inChunks, outcomes } from "../support/streams.ts";
import { transport } from "../support/transport.ts";

test("a bad line is an Err with its number, and the stream goes on", async () => {
  const { url } = await serve(reply(200, Buffer.from('1\r\n\r\n  \n{\n"a"\n"\xff"\n0', "latin1")));
  const results = await collect(ndjson(url, { schema: v.number(), ...transport }));
  expect(results.map(({ value, error }) => value ?? [error.name, error.line])).toEqual([
    1,
    ["ParseError", 4],
    ["ValidationError", 5],
    ["ParseError", 6],
    0,
  ]);
  expect(results[1].error).toMatchObject({
    body: "{",
    message: expect.stringMatching(/not valid JSON on line 4$/),
  });
});

test("any values survive any line end, encoding and cut", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.jsonValue({ stringUnit: "grapheme" })),
      fc.constantFrom("\n", "\r\n", "\n\n"),
      fc.constantFrom(["", "utf8"], ["\ufeff", "utf8"], ["\ufeff", "utf16le"]),
      fc.array(fc.nat()),
      async (values, lineEnd, [mark, encoding], places) => {
        const lines = values.map((value) => JSON.stringify(value));
        const fetch = inChunks(
          cutAt(Buffer.from(mark + lines.join(lineEnd), encoding), places),
          {},
        );
        expect(await outcomes(ndjson("/", { fetch }))).toEqual(
          lines.map((line) => JSON.parse(line)),
        );
      },
    ),
  ));

test("a declared charset serves lines that are not UTF-8", async () => {
  const { url } = await serve(
    reply(200, Buffer.from('"é"\n', "latin1"), { "content-type": "text/plain; charset=latin1" }),
  );
  expect(await outcomes(ndjson(url, transport))).toEqual(["é"]);
});

test("a cut body is a NetworkError and no half line; an empty one is no line", async () => {
  const { url } = await serve(cutShort(), reply(204));
  expect(await outcomes(ndjson(url, { retry: 0, ...transport }))).toEqual(["NetworkError"]);
  expect(await outcomes(ndjson(url, transport))).toEqual([]);
});
