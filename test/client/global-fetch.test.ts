import { createClient, getJson } from "surefetch";
import { expect, test, vi } from "vitest";

test("the global fetch is looked up at each call", async () => {
  const client = createClient();
  vi.stubGlobal("fetch", async () => Response.json("stubbed"));
  expect((await getJson("http://127.0.0.1/")).value).toBe("stubbed");
  expect((await client.getJson("http://127.0.0.1/")).value).toBe("stubbed");
});
