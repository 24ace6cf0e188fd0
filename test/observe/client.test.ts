import { createClient } from "surefetch";
import { createApi, typed } from "surefetch/api";
import { nodeTransport } from "surefetch/node";
import { ndjson } from "surefetch/stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { observing } from "../support/observe.ts";
import { cutShort, json, reply, serve, stall } from "../support/server.ts";
import { outcomes } from "../support/streams.ts";

const JSON_TYPE = { "content-type": "application/json" };

describe.each([
  ["fetch", undefined],
  ["undici", nodeTransport()],
])("on %s", (_name, fetch) => {
  async function clientFor(options, ...handlers) {
    const { url, requests } = await serve(...handlers);
    const made = observing(options);
    return {
      ...made,
      url,
      requests,
      client: createClient({
        baseUrl: `${url}/api`,
        retry: 0,
        fetch,
        middleware: [made.middleware],
      }),
    };
  }

  test("a reply is filed by method, template and status, and nothing else is stored", async () => {
    const { client, paths, text, url } = await clientFor(
      {},
      json({ name: "secret" }, 200, { "x-a": "secret" }),
      json({ why: "secret" }, 404),
      reply(204),
      json(1),
    );
    const options = {
      params: { name: "secret" },
      query: { q: "secret" },
      headers: { authorization: "secret" },
    };
    expect((await client.getJson("/users/:name?x=secret", options)).value).toEqual({
      name: "secret",
    });
    await client.getJson("/users/{name}", options);
    await client.del("/users/{name}", options);
    for (const path of [
      "/orgs/4242/users/{id}",
      `${url}/api/v2/oauth2/a9.json`,
      "by-mail/secret@example.com/se%20cret",
    ])
      await client.getJson(path, { params: { id: 1 } });
    const found = await paths();
    expect(Object.keys(found)).toEqual([
      "/by-mail/{id}/{id2}",
      "/orgs/{id2}/users/{id}",
      "/users/{name}",
      "/v2/oauth2/{id}.json",
    ]);
    expect(
      ["get", "delete"].map((method) => Object.keys(found["/users/{name}"][method].responses)),
    ).toEqual([["200", "404"], ["204"]]);
    expect(await text()).not.toMatch(/cret|4242|127\.0/);
  });

  test.each([
    ["text", reply(200, "1", { "content-type": "text/plain" }), true],
    ["broken JSON", reply(200, "{", JSON_TYPE), false],
    ["a cut body", cutShort(), false],
    ["a large body", json("x".repeat(2 ** 21)), true],
    ["a deep body", reply(200, "[".repeat(40) + "]".repeat(40), JSON_TYPE), true],
  ])("%s is skipped, and the call is as it was", async (_what, handler, isOk) => {
    const { client, text } = await clientFor({}, handler);
    expect([(await client.getJson("/a")).ok, await text()]).toEqual([isOk, undefined]);
  });

  test("a stream flows and closes, though it claims to be JSON", async () => {
    const { client, requests, text } = await clientFor({}, stall(200, "1\n", JSON_TYPE));
    expect(await outcomes(ndjson("/a", { client }), 1)).toEqual([1]);
    await requests[0].closed;
    expect(await text()).toBeUndefined();
  });

  test.each([
    [undefined, "development", true],
    [undefined, "production", false],
    [undefined, "", false],
    [false, "development", false],
  ])("enabled: %s with NODE_ENV %j records: %s", async (enabled, mode, records) => {
    vi.stubEnv("NODE_ENV", mode);
    onTestFinished(() => void vi.unstubAllEnvs());
    const { client, see, paths } = await clientFor({ enabled }, json(1));
    await client.getJson("/a");
    see(1, "/b");
    expect(Object.keys((await paths()) ?? {})).toEqual(records ? ["/a", "/b"] : []);
  });
});

test("observed endpoints check calls, and hand-written ones override them", async () => {
  const { url } = await serve(json({ id: 1 }), json({ id: "one" }));
  const { middleware, generate, load } = observing();
  await createClient({ baseUrl: url, middleware: [middleware] }).getJson("/users/1");
  await middleware.flush();
  await generate("observed.json");
  const { endpoints } = await load();
  const call = (all) => createApi(all, { baseUrl: url }).get("/users/{id}", { params: { id: 2 } });
  expect((await call(endpoints)).error.message).toContain("response.id");
  expect((await call({ ...endpoints, "GET /users/{id}": { response: typed() } })).ok).toBe(true);
});
