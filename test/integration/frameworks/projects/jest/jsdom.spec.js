/** @jest-environment jsdom */
const { getJson, postJson } = require("surefetch");

// jsdom has no fetch, Request or Response.
test("a plain reply needs no polyfill", async () => {
  global.fetch = jest.fn().mockResolvedValue({ ok: true, status: 200, json: async () => "é" });
  expect((await postJson("/n", { a: 1 })).toTuple()).toEqual(["é", null]);
  const [, init] = fetch.mock.calls[0];
  expect([init.body, init.headers.get("Content-Type")]).toEqual(['{"a":1}', "application/json"]);
});

test("a plain failure is an HttpError", async () => {
  global.fetch = async () => ({ ok: false, status: 404, text: async () => "no" });
  expect((await getJson("/n")).error).toMatchObject({ name: "HttpError", status: 404, body: "no" });
});

test("a rejection is a NetworkError", async () => {
  global.fetch = jest.fn().mockRejectedValue(new Error("down"));
  expect((await getJson("/n", { retry: 0 })).error.name).toBe("NetworkError");
});
