/** @jest-environment jsdom */
require("jest-fetch-mock").enableMocks();
const { getJson, postJson } = require("surefetch");

beforeEach(() => fetch.resetMocks());

test("reads a reply and records the request", async () => {
  fetch.mockResponseOnce('{"name":"Zoë"}');
  expect((await postJson("/users", { a: 1 })).toTuple()).toEqual([{ name: "Zoë" }, null]);
  expect(fetch).toHaveBeenCalledWith("/users", expect.objectContaining({ body: '{"a":1}' }));
});

test("retries through a sequence", async () => {
  fetch.mockResponses(["busy", { status: 503 }], ["7", { status: 200 }]);
  expect((await getJson("/n", { retry: { delay: 0 } })).toTuple()).toEqual([7, null]);
});

test("gives an HttpError with its data", async () => {
  fetch.mockResponse('{"why":"gone"}', { status: 404 });
  expect((await getJson("/n")).error).toMatchObject({ status: 404, data: { why: "gone" } });
});

test("gives a NetworkError for a rejection", async () => {
  fetch.mockReject(new Error("down"));
  expect((await getJson("/n", { retry: 0 })).error.name).toBe("NetworkError");
});
