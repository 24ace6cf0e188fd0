// The sections that need a proxy or Redis are in test/integration/system/production-guide.test.ts.
import { expect, test } from "vitest";
import { blocksByHeading, runBlock } from "../support/run-section.ts";
import { json, serve } from "../support/server.ts";

const blocks = blocksByHeading("docs/guides/production.md");
const ada = json({ name: "Ada" });

test("a reply within the size limit is read, and a larger one is not", async () => {
  const { url } = await serve(ada, json({ name: "x".repeat(1_000_000) }));
  const code = blocks.get("Limit each call");
  expect(await runBlock(code, url)).toMatchObject({ code: 0, lines: ["Ada"] });
  expect(await runBlock(code, url)).toMatchObject({ code: 0, lines: ["SizeError"] });
});

test("calls beyond the limit and the queue get a 503, and are not sent", async () => {
  const { url, requests } = await serve(ada);
  const burst = `
    const replies = await Promise.all(Array.from({ length: 120 }, (_, id) => showUser(id)));
    for (const { status } of replies) console.log(status);`;
  const { lines } = await runBlock(blocks.get("Limit the load on a server") + burst, url);
  expect(lines).toEqual([...Array(110).fill("200"), ...Array(10).fill("503")]);
  expect(new Set(requests.map((seen) => seen.url)).size).toBe(110);
});

test("the call's span is printed, in the trace that the server is told of", async () => {
  const { url, requests } = await serve(ada);
  const { code, stdout } = await runBlock(blocks.get("Trace calls"), url);
  expect(code).toBe(0);
  const [, traceId, spanId] = requests[0].headers.traceparent.split("-");
  const [call, checkout] = stdout.split(/^}\n/m);
  for (const part of ["GET /users/{id}", traceId, spanId]) expect(call).toContain(part);
  for (const part of ["checkout", traceId]) expect(checkout).toContain(part);
});
