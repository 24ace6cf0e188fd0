// The sections that need no other program are in test/guides/production.test.ts.
import { expect, test } from "vitest";
import { startRedis } from "../../support/redis.ts";
import { blocksByHeading, runBlock } from "../../support/run-section.ts";
import { json, reply, serve } from "../../support/server.ts";
import { tinyproxy } from "../../support/tinyproxy.ts";

const blocks = blocksByHeading("docs/guides/production.md");
const ada = json({ name: "Ada" });
const printsAda = { code: 0, lines: ["Ada"] };

/** A loaded machine can take longer than the default `storeTimeout` to connect. */
const onRedis = (heading, redis) =>
  blocks
    .get(heading)
    .replace("redis://localhost:6379", redis.url)
    .replace("ttl: 60_000,", "ttl: 60_000, storeTimeout: 2000,");

test("a call goes through the environment's proxy, and directly without one", async () => {
  const [proxy, { url }] = [await tinyproxy(), await serve(ada)];
  const code = blocks.get("Send through a proxy");
  expect(await runBlock(code, url)).toMatchObject(printsAda);
  expect(proxy.carried(url)).toBe(false);
  expect(await runBlock(code, url, { env: { HTTP_PROXY: proxy.url } })).toMatchObject(printsAda);
  await proxy.expectCarried(url);
});

test("the download in the guide to files goes through the proxy too", async () => {
  const [proxy, { url }] = [await tinyproxy(), await serve(reply(200, "id\n7\n"))];
  const code = blocksByHeading("docs/guides/files.md").get("Download through a client");
  const outcome = await runBlock(code, url, { env: { HTTP_PROXY: proxy.url } });
  expect(outcome).toMatchObject({ code: 0, lines: ["Saved 5 bytes"] });
  await proxy.expectCarried(url);
});

test("a second run is served from Redis, and a run without Redis asks the server", async () => {
  const [redis, { url, requests }] = [await startRedis(), await serve(ada)];
  const code = onRedis("Share a cache between processes", redis);
  expect(await runBlock(code, url)).toMatchObject({ ...printsAda, stderr: "" });
  expect(await runBlock(code, url)).toMatchObject({ ...printsAda, stderr: "" });
  expect(requests).toHaveLength(1);

  await redis.stop();
  const warned = expect.stringContaining("The cache's store failed");
  expect(await runBlock(code, url)).toMatchObject({ ...printsAda, stderr: warned });
  expect(requests).toHaveLength(2);
});

test("the whole client retries through the proxy, caches by token, and shuts down", async () => {
  const [redis, proxy] = [await startRedis(), await tinyproxy()];
  const { url, requests } = await serve(reply(503), ada);
  const code = `${onRedis("Put it all together", redis)}
    console.log((await client.getJson("/users/7")).value.name);
    await shutDown();`;
  for (const token of ["one", "one", "two"]) {
    const env = { HTTP_PROXY: proxy.url, API_TOKEN: token };
    expect(await runBlock(code, url, { env })).toMatchObject({ ...printsAda, stderr: "" });
  }
  const tokens = requests.map(({ headers }) => headers.authorization);
  expect(tokens).toEqual(["Bearer one", "Bearer one", "Bearer two"]);
  await proxy.expectCarried(url);

  await redis.stop();
  expect(await runBlock(code, url)).toMatchObject(printsAda);
});

test.each(["SIGKILL", "SIGSTOP"])("the process ends after Redis gets %s", async (signal) => {
  const [redis, { url }] = [await startRedis(), await serve(ada)];
  const code = `${onRedis("Put it all together", redis)}
    await client.getJson("/users/7");
    process.kill(${redis.pid}, "${signal}");
    console.log((await client.getJson("/users/8")).value.name);
    await shutDown();`;
  expect(await runBlock(code, url)).toMatchObject(printsAda);
});
