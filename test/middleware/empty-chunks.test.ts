import { Readable } from "node:stream";
import { request } from "surefetch";
import { progress } from "surefetch/middleware";
import { expect, test } from "vitest";
import { reply, serve } from "../support/server.ts";

const bodies = {
  "empty text": () => Readable.from(["a\n", "", "b\n"]),
  "empty bytes": () => Readable.from(["", "a\n", "", "b\n"].map((text) => Buffer.from(text))),
  "a generator's return value": async function* () {
    yield* ["", "a\n", "b\n"];
    return "no chunk";
  },
};

test.each(Object.keys(bodies))("an upload with %s arrives whole", async (kind) => {
  const { url, requests } = await serve(reply(200));
  const told = [];
  const watching = progress({ onUpload: ({ loaded }) => told.push(loaded) });
  await request(url, { method: "POST", body: bodies[kind](), middleware: [watching] });
  expect(requests[0].body).toBe("a\nb\n");
  expect(told).toEqual([0, 2, 4]);
});
