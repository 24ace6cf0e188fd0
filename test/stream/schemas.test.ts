import { ndjson, paginate, sse } from "surefetch/stream";
import { describe, expect, test } from "vitest";
import { serve } from "../support/server.ts";
import { collect, events, outcomes } from "../support/streams.ts";
import { transport } from "../support/transport.ts";

describe.each([
  ["events.message", sse, (message) => ({ events: { message } }), "data:2\n\n"],
  ["schema", ndjson, (schema) => ({ schema }), "2"],
  ["schema", paginate, (schema) => ({ schema }), "2"],
])("%s (%#)", (option, open, withSchema, body) => {
  const post = { method: "POST", ...transport };

  test.each([{ name: "string" }, "json"])("%j is refused before sending", async (schema) => {
    const { url, requests } = await serve(events(body));
    expect(await collect(open(url, { ...post, ...withSchema(schema) }))).toMatchObject([
      { error: { name: "RequestError", message: expect.stringContaining(`invalid ${option}`) } },
    ]);
    expect(requests).toEqual([]);
  });

  test("a function is a schema", async () => {
    const { url } = await serve(events(body));
    const items = await outcomes(open(url, { ...post, ...withSchema((value) => value * 2) }));
    expect(items.map((each) => each.data ?? each)).toEqual([4]);
  });
});
