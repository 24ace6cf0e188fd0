import { fork } from "node:child_process";
import { once } from "node:events";
import { describe, expect, onTestFinished, test } from "vitest";
import { startRedis } from "../../support/redis.ts";
import { json, serve } from "../../support/server.ts";

const REACHED = expect.stringMatching(/^RATE_LIMITED: .*the rate limit is reached/);
const FAILED = expect.stringMatching(/^RATE_LIMITED: .*the rate limiter failed: Command timed out/);

/** Two processes with one quota. Each is a function that makes `count` calls at once. */
async function start(settings) {
  const redis = await startRedis();
  const { url: baseUrl, requests } = await serve(json("sent"));
  async function startProcess() {
    const child = fork(
      new URL("rate-limit-process.js", import.meta.url),
      [JSON.stringify({ url: redis.url, baseUrl, duration: 3600, ...settings })],
      { execArgv: [] },
    );
    onTestFinished(() => void child.kill());
    const died = once(child, "exit").then(([code]) => [`exited with ${code}`]);
    const answer = async () => (await Promise.race([once(child, "message"), died]))[0];
    expect(await answer()).toBe("ready");
    return (count, options = {}) => (child.send({ count, options }), answer());
  }
  const [a, b] = await Promise.all([startProcess(), startProcess()]);
  return { redis, requests, a, b };
}

test("two processes spend one quota", async () => {
  const { a, b, requests } = await start({ points: 10 });
  const outcomes = (await Promise.all([a(8), b(8)])).flat();
  expect(outcomes.filter((outcome) => outcome !== "sent")).toEqual(Array(6).fill(REACHED));
  expect(requests).toHaveLength(10);
});

test("two processes wait their turns, and every call gets one", async () => {
  const { a, b, requests } = await start({ points: 4, duration: 1 });
  const began = performance.now();
  expect((await Promise.all([a(8), b(8)])).flat()).toEqual(Array(16).fill("sent"));
  const isEarly = ({ at }, index) => at - began < 990 * Math.floor(index / 4);
  expect(requests.map(isEarly)).toEqual(Array(16).fill(false));
});

describe.each(["freeze", "stop"])("after Redis is told to %s", (fail) => {
  test("a call waits until its timeout, unsent", async () => {
    const { redis, a, requests } = await start({ points: 10 });
    await redis[fail]();
    expect(await a(2, { timeout: 300 })).toEqual(Array(2).fill(expect.stringMatching(/^Timeout/)));
    expect(requests).toEqual([]);
  });

  test("commandTimeout has it refused, with the reason", async () => {
    const { redis, a, requests } = await start({ points: 10, commandTimeout: 500 });
    await redis[fail]();
    expect([await a(2), requests]).toEqual([[FAILED, FAILED], []]);
  });

  test("insuranceLimiter lets each process carry on, under a quota of its own", async () => {
    const { redis, a, b } = await start({ points: 10, commandTimeout: 500, insurance: 2 });
    await redis[fail]();
    const each = ["sent", "sent", REACHED];
    expect(await Promise.all([a(3), b(3)])).toEqual([each, each]);
  });
});

test("the shared quota applies again once Redis answers, and counts what it was late for", async () => {
  const { redis, a, b } = await start({ points: 5, commandTimeout: 500, insurance: 1 });
  redis.freeze();
  expect(await a(1)).toEqual(["sent"]);
  redis.resume();
  expect([await a(2), await b(3)]).toEqual([
    ["sent", "sent"],
    ["sent", "sent", REACHED],
  ]);
});

test("with Redis killed, a backlog is sent at the insurance quota", async () => {
  const { redis, a, b, requests } = await start({
    points: 100,
    duration: 1,
    commandTimeout: 500,
    insurance: 20,
    rejectIfRedisNotReady: true,
  });
  await redis.stop();
  expect((await Promise.all([a(60), b(60)])).flat()).toEqual(Array(120).fill("sent"));
  expect(requests[80].at - requests[0].at).toBeGreaterThan(1000);
});
