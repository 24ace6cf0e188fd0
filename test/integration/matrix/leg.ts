import * as surefetch from "surefetch";
import { expect, test } from "vitest";
import { json, overHttp2, serve } from "../../support/server.ts";
import * as undici from "undici";

test("the leg runs on the entry, the undici and the protocol that it names", async () => {
  const { url } = await serve((response) => json(response.req.httpVersion)(response));
  expect(surefetch).toHaveProperty("nodeTransport");
  expect((await surefetch.getJson(url)).value).toBe(overHttp2 ? "2.0" : "1.1");
  expect("Dispatcher1Wrapper" in undici).toBe(process.env.TEST_UNDICI === "8");
});
