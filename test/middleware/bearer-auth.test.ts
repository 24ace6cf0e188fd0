import { AsyncLocalStorage } from "node:async_hooks";
import { createClient, getJson } from "surefetch";
import { bearerAuth } from "surefetch/middleware";
import { expect, test, vi } from "vitest";
import { closedUrl, json, never, reply, serve } from "../support/server.ts";

const accepting =
  (pattern) =>
  (response, { headers }) =>
    (pattern.test(headers.authorization) ? json(headers.authorization) : reply(401))(response);
const clientWith = (baseUrl, options) =>
  createClient({ baseUrl, middleware: [bearerAuth(options)] });
const tokensOf = (requests) => requests.map(({ headers }) => headers.authorization);

test("concurrent calls share one refresh, and each is replayed with its token", async () => {
  const { url, requests } = await serve(accepting(/new/));
  const refresh = vi.fn(async () => "new");
  const client = clientWith(url, { token: () => "old", refresh });
  const results = await Promise.all(Array.from({ length: 20 }, (_, n) => client.postJson("/", n)));
  expect(results.map(({ value }) => value)).toEqual(Array(20).fill("Bearer new"));
  expect(refresh).toHaveBeenCalledOnce();
  expect(requests.filter(({ body }) => body === "7")).toHaveLength(2);
  await client.getJson("/");
  expect(requests).toHaveLength(41);
});

test("a 401 that arrives after the refresh uses it too", async () => {
  let answerLate;
  const { url } = await serve(
    (response) => (answerLate = () => reply(401)(response)),
    accepting(/new/),
  );
  const refresh = vi.fn(() => "new");
  const client = clientWith(url, { token: "old", refresh });
  const late = client.getJson("/");
  await vi.waitFor(() => expect(answerLate).toBeDefined());
  await client.getJson("/");
  answerLate();
  expect((await late).ok).toBe(true);
  expect(refresh).toHaveBeenCalledOnce();
});

test.each([
  ["gives nothing", async () => undefined, "HttpError", 1],
  ["gives a refused token", async () => "bad", "HttpError", 2],
  ["gives no string", async () => ({ token: "t" }), "CallbackError", 1],
  [
    "meets a network failure",
    async () => (await getJson(await closedUrl(), { retry: 0 })).toValueOrThrow(),
    "CallbackError",
    1,
  ],
])(
  "a refresh that %s never loops, and a later call may try again",
  async (_name, attempt, name, count) => {
    const { url, requests } = await serve(reply(401));
    const refresh = vi.fn(attempt);
    const client = clientWith(url, { token: "old", refresh });
    expect((await client.getJson("/")).error.name).toBe(name);
    expect([requests.length, refresh.mock.calls.length]).toEqual([count, 1]);
    await client.getJson("/");
    expect(refresh).toHaveBeenCalledTimes(2);
  },
);

test("a refresh sent through the same client does not wait for itself", async () => {
  const { url, requests } = await serve(reply(401));
  const client = clientWith(url, {
    token: "old",
    refresh: async () => (await client.postJson("/refresh")).value,
  });
  expect((await client.getJson("/")).error.status).toBe(401);
  expect(requests).toHaveLength(2);
});

test("a refresh that hangs does not hold later calls", async () => {
  const { url } = await serve(accepting(/new/));
  const client = clientWith(url, {
    token: "old",
    refresh: vi.fn(() => "new").mockImplementationOnce(never),
  });
  expect((await client.getJson("/", { timeout: 500 })).error.name).toBe("TimeoutError");
  expect((await client.getJson("/")).ok).toBe(true);
});

test("two users never get each other's token", async () => {
  const { url } = await serve(accepting(/new/));
  const user = new AsyncLocalStorage();
  const client = clientWith(url, {
    token: () => user.getStore(),
    refresh: async () => `new ${user.getStore()}`,
  });
  const results = await Promise.all(
    ["a", "b"].map((name) => user.run(name, () => client.getJson("/"))),
  );
  expect(results.map(({ value }) => value)).toEqual(["Bearer new a", "Bearer new b"]);
});

test("after signing out, no token is sent", async () => {
  const { url, requests } = await serve(reply(401), json(1));
  let token = "old";
  const client = clientWith(url, { token: () => token, refresh: () => "new" });
  await client.getJson("/");
  token = undefined;
  await client.getJson("/");
  expect(tokensOf(requests)).toEqual(["Bearer old", "Bearer new", undefined]);
});

test("a stream is not replayed, and a bad token is not shown", async () => {
  const { url, requests } = await serve(reply(401));
  const body = new Blob(["a"]).stream();
  expect(
    (await clientWith(url, { token: "old", refresh: () => "new" }).postJson("/", body)).error
      .status,
  ).toBe(401);
  expect(requests).toHaveLength(1);
  expect((await clientWith(url, { token: "se\ncret" }).getJson("/")).error.message).toMatch(
    /invalid header authorization$/,
  );
});
