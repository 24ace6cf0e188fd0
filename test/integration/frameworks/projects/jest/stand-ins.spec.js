const { getBlob, getJson, getText, postJson } = require("surefetch");

const realFetch = fetch;
afterEach(() => (global.fetch = realFetch));

const quickly = { retry: { delay: 0 } };

test("a relative URL is left to the stand-in", async () => {
  global.fetch = jest.fn(async () => Response.json(7));
  expect((await getJson("/n")).toTuple()).toEqual([7, null]);
  expect(fetch.mock.calls[0][0]).toBe("/n");
});

test("a relative URL that fetch refuses is a RequestError", async () => {
  const { error } = await getJson("/n");
  expect(error).toMatchObject({ name: "RequestError", message: expect.stringMatching(/baseUrl/) });
});

test("a stand-in that rejects gives a NetworkError", async () => {
  global.fetch = jest.fn().mockRejectedValue(new TypeError("Failed to fetch"));
  expect((await getJson("/n", quickly)).error.name).toBe("NetworkError");
});

test.each([
  ["every field", { ok: true, status: 200, json: async () => ["é"], text: async () => '["é"]' }],
  ["only json", { json: async () => ["é"] }],
  ["only text", { ok: true, text: async () => '["é"]' }],
  ["an unset text mock", { ok: true, json: () => ["é"], text: jest.fn() }],
  ["a record of headers", { json: () => ["é"], headers: { "content-type": "application/json" } }],
  ["a Map of headers", { json: () => ["é"], headers: new Map() }],
])("a plain reply with %s is read", async (_, reply) => {
  global.fetch = jest.fn().mockResolvedValue(reply);
  expect((await getJson("/n")).toTuple()).toEqual([["é"], null]);
  expect((await getText("/n")).toTuple()).toEqual(['["é"]', null]);
});

test("a plain reply may have only a blob", async () => {
  global.fetch = async () => ({ ok: true, blob: async () => new Blob(["abc"]) });
  expect(await (await getBlob("/n")).value.text()).toBe("abc");
});

test("a plain reply whose json rejects is an Err", async () => {
  global.fetch = async () => ({ ok: true, json: () => Promise.reject(new SyntaxError("bad")) });
  expect((await getJson("/n", quickly)).error?.name).toBe("ParseError");
});

test("a plain failure is an HttpError with its data", async () => {
  global.fetch = async () => ({ ok: false, status: 422, json: async () => ({ field: "name" }) });
  const { error } = await postJson("/n", {});
  expect(error).toMatchObject({ name: "HttpError", status: 422, data: { field: "name" } });
});

test("a mock that gives nothing is named as the cause", async () => {
  global.fetch = jest.fn();
  expect((await getJson("/n")).error.message).toMatch("fetch gave no Response");
});

test.each([{}, { onResponse() {} }])("one 500 for every try is the Err", async (options) => {
  global.fetch = jest.fn().mockResolvedValue(new Response("no", { status: 500 }));
  const { error } = await getJson("/n", { ...quickly, ...options });
  expect(error).toMatchObject({ name: "HttpError", status: 500, body: "no" });
  expect(fetch).toHaveBeenCalledTimes(3);
});
