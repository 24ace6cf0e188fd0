import { getJson } from "surefetch";
import { expect, onTestFinished, test, vi } from "vitest";
import { json, reply, serve } from "../support/server.ts";
import { transport } from "../support/transport.ts";

const now = Date.UTC(2030, 0, 1);

test.each([
  [503, { "retry-after-ms": "20.5", "retry-after": "1" }, 20.5],
  [429, { "retry-after-ms": "0", "retry-after": "1" }, 0],
  [429, { "retry-after-ms": "-5", "retry-after": "1" }, 1000],
  [429, { "retry-after-ms": "soon" }, undefined],
  [429, { "retry-after-ms": "" }, undefined],
  [429, { ratelimit: '"default";r=0;t=1' }, 1000],
  [429, { ratelimit: '"100-in-1min"; r=0; t=7; pk=:YWJj/t==:' }, 7000],
  [429, { ratelimit: '"day";r=10;t=900, "burst";t=2;r=0, hour;r=0;t=30' }, 30_000],
  [429, { ratelimit: ['"day";r=10;t=900', '"burst";r=0;t=2'] }, 2000],
  [429, { ratelimit: '"a\\", r=1;t=99";r=0;t=3' }, 3000],
  [429, { ratelimit: '"day";r=10;t=900' }, undefined],
  [429, { ratelimit: "limit=100, remaining=0, reset=5" }, 5000],
  [429, { ratelimit: "reset=5,limit=100,remaining=3" }, undefined],
  [429, { ratelimit: '"default";r=0', "ratelimit-reset": "4" }, 4000],
  [429, { ratelimit: '"default";r=0;t=9', "retry-after": "2" }, 2000],
  [503, { ratelimit: '"default";r=0;t=9' }, undefined],
  [429, { "x-ratelimit-reset": `${now + 1500}` }, 1500],
  [429, { "ratelimit-reset": `${now - 1500}` }, 0],
  [429, { "ratelimit-reset": "junk", "x-rate-limit-reset": `${now / 1000 + 8}` }, 8000],
])("a %i with %j asks for %s ms", async (status, headers, expected) => {
  const clock = vi.spyOn(Date, "now").mockReturnValue(now);
  onTestFinished(() => clock.mockRestore());
  const { url } = await serve(reply(status, "", { date: "", ...headers }));
  const { error } = await getJson(url, { retry: false, ...transport });
  expect(error).toMatchObject({ status, retryAfter: expected });
});

test("the retry waits for as long as was asked", async () => {
  const { url } = await serve(reply(429, "", { "retry-after-ms": 12 }), json(1));
  const onRetry = vi.fn();
  expect((await getJson(url, { retry: { delay: 0 }, onRetry, ...transport })).value).toBe(1);
  expect(onRetry.mock.calls[0][1].delay).toBe(12);
});
