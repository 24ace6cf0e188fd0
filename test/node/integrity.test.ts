import { createHash } from "node:crypto";
import { progress } from "surefetch/middleware";
import { getText, nodeTransport, request } from "surefetch/node";
import { ndjson } from "surefetch/stream";
import { expect, test } from "vitest";
import { flood, reply, serve } from "../support/server.ts";

const integrity = `sha256-${createHash("sha256").update("12").digest("base64")}`;
const mismatch = { name: "NetworkError", message: expect.stringContaining("integrity mismatch") };

test.each([
  [200, "SizeError"],
  [404, "NetworkError"],
])("maxBytes ends an endless %i", async (status, name) => {
  const { url } = await serve(flood(status));
  expect((await getText(url, { integrity, maxBytes: 1e6, retry: 0 })).error.name).toBe(name);
});

test("progress is heard before the body ends", async () => {
  let open;
  const { url } = await serve((response) => (open = response).write("1"));
  const onDownload = ({ loaded }) => loaded === 1 && open.end("2");
  const result = await getText(url, { integrity, middleware: [progress({ onDownload })] });
  expect(result.value).toBe("12");
});

test.each(["json", "text", "bytes", "blob", "response", (response) => response.status])(
  "a mismatch fails a call as %s, and is retried",
  async (as) => {
    const { url } = await serve(reply(200, "13"));
    const { error } = await request(url, { integrity, as, retry: { delay: 0 } });
    expect(error).toMatchObject({ ...mismatch, attempts: 3 });
  },
);

test("no byte of a wrong body reaches a stream, an HttpError or the transport's caller", async () => {
  const { url } = await serve(reply(200, "13\n"), reply(200, "13"), reply(404, "13"));
  const fetch = nodeTransport();
  const items = [];
  for await (const item of ndjson(url, { integrity, fetch, retry: 0 })) items.push(item);
  expect(items.map((item) => item.error)).toMatchObject([mismatch]);
  await expect(fetch(url, { integrity })).rejects.toThrow("integrity mismatch");
  expect((await getText(url, { integrity, retry: 0 })).error).toMatchObject(mismatch);
});
