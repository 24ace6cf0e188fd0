import { brotliCompressSync, gzipSync } from "node:zlib";
import * as surefetch from "surefetch";
import * as mini from "surefetch/mini";
import { describe, expect, test, vi } from "vitest";
import { onMini } from "../support/entry.ts";
import { flood, formOf, json, overHttp2, reply, serve, stall } from "../support/server.ts";

const { getJson, getText, request } = surefetch;
const redirect = (status, location) => reply(status, "moved", { location });

test("the suite runs on the entry and the transport that its project names", async ({ task }) => {
  const { url } = await serve(json(1));
  const spy = vi.spyOn(globalThis, "fetch");
  await getJson(url);
  expect(spy).toHaveBeenCalledTimes(task.file.projectName.startsWith("undici") ? 0 : 1);
  expect(getJson === mini.getJson).toBe(task.file.projectName === "mini");
});

test("connections are reused, also after some were closed", async ({ skip, task }) => {
  skip(
    !task.file.projectName.startsWith("undici") && process.versions.undici.startsWith("7."),
    "after a HEAD, Node 24's own fetch opens a connection for each call",
  );
  const { url, requests } = await serve(json(1), json(1, 404), reply(204));
  for (let call = 0; call < 12; call++) await (call % 2 ? getJson : surefetch.head)(url);
  requests.length = 0;
  for (let call = 0; call < 12; call++) await getJson(url);
  expect(new Set(requests.map(({ socket }) => socket)).size).toBeLessThanOrEqual(3);
});

test("a reply's headers behave as Headers, and an early hint is passed over", async () => {
  const { url } = await serve((response) => {
    response.writeEarlyHints({ link: "</a.css>; rel=preload" });
    reply(200, "1", { "set-cookie": ["a=1", "b=2"], "x-two": ["1", "2"] })(response);
  });
  const headers = async () => (await getJson(url)).headers;
  expect((await headers()).getSetCookie()).toEqual(["a=1", "b=2"]);
  expect((await headers()).get("X-Two")).toBe("1, 2");
  expect(Object.fromEntries(await headers())).toMatchObject({ "x-two": "1, 2" });
  expect(new Response("", { headers: await headers() }).headers.has("x-two")).toBe(true);
});

test.skipIf(onMini)("a status past 599 is an HttpError, to a hook as well", async ({ skip }) => {
  skip(overHttp2, "Node's HTTP/2 server cannot send such a status");
  const { url } = await serve(reply(999));
  const onResponse = vi.fn();
  expect((await getJson(url, { onResponse })).error.status).toBe(999);
  expect(onResponse.mock.calls[0][0]).toMatchObject({ status: 999, ok: false, url: `${url}/` });
});

describe("redirects", () => {
  test.skipIf(onMini).each([
    [301, "POST", "GET"],
    [302, "POST", "GET"],
    [302, "PUT", "PUT"],
    [303, "PUT", "GET"],
    [307, "POST", "POST"],
    [308, "POST", "POST"],
  ])("%i turns %s into %s", async (status, method, expected) => {
    const { url, requests } = await serve(redirect(status, "next?a=1"), json(1));
    const { value } = await request(`${url}/dir/first`, { method, body: [1], as: "response" });
    expect([value.url, value.redirected, await value.json()]).toEqual([
      `${url}/dir/next?a=1`,
      true,
      1,
    ]);
    const body = expected === "GET" ? ["", undefined] : ["[1]", "application/json"];
    expect([requests[1].method, requests[1].body, requests[1].headers["content-type"]]).toEqual([
      expected,
      ...body,
    ]);
  });

  test("credentials stay on their origin, and do not come back", async () => {
    const other = await serve((response) => redirect(302, home.url)(response));
    const home = await serve(redirect(302, "/same"), redirect(302, other.url), json(1));
    const headers = { authorization: "a", cookie: "c", "proxy-authorization": "p", "x-own": "x" };
    await getJson(home.url, { headers });
    const kept = (seen) => Object.keys(headers).filter((name) => name in seen.headers);
    expect([home.requests[1], other.requests[0], home.requests[2]].map(kept)).toEqual([
      Object.keys(headers),
      ["x-own"],
      ["x-own"],
    ]);
  });

  test.skipIf(onMini)("a form is sent again, and a stream is not", async ({ task }) => {
    const { url, requests } = await serve(redirect(307, "/"), json(1), redirect(307, "/"));
    await request(url, { method: "POST", form: { a: "1" } });
    // Node 20's own fetch sends the form again under a boundary that its header does not name.
    const isParsable = task.file.projectName.startsWith("undici");
    const sent = isParsable
      ? (await formOf(requests[1])).get("a")
      : requests[1].body.split("\r\n")[3];
    expect(sent).toBe("1");
    expect(
      (await request(url, { method: "POST", body: new Blob(["x"]).stream() })).error.name,
    ).toBe("NetworkError");
  });

  test("manual and error are honoured, and only http is followed", async () => {
    const { url } = await serve(redirect(302, "file:///nowhere"));
    expect((await getJson(url, { redirect: "manual" })).error.status).toBe(302);
    expect((await getJson(url, { redirect: "error", retry: 0 })).error.message).toMatch(
      /unexpected redirect/,
    );
    expect((await getJson(url, { retry: 0 })).error.name).toBe("NetworkError");
  });
});

describe("compression", () => {
  const coded = (coding, body) => reply(200, body, { "content-encoding": coding });

  test.each([
    ["two codings", coded("gzip, br", brotliCompressSync(gzipSync("hi"))), "hi"],
    ["an empty body", coded("gzip", ""), ""],
    ["an unknown coding", coded("rot13", "uv"), "uv"],
  ])("%s", async (_name, handler, text) => {
    expect((await getText((await serve(handler)).url)).value).toBe(text);
  });

  test("corrupt data is a NetworkError", async () => {
    const { url } = await serve(coded("gzip", "not gzip"));
    expect((await getText(url, { retry: 0 })).error).toMatchObject({
      name: "NetworkError",
      code: "Z_DATA_ERROR",
    });
  });

  test.each([
    [
      "an endless one",
      flood(200, gzipSync(Buffer.alloc(1e5)), { "content-encoding": "gzip" }),
      "SizeError",
    ],
    [
      "a stalled one",
      stall(200, gzipSync("x").subarray(0, 12), { "content-encoding": "gzip" }),
      "TimeoutError",
    ],
  ])("%s is closed", async (_name, handler, name) => {
    const { url, requests } = await serve(handler);
    expect(
      (await getText(url, { maxBytes: 1e6, timeout: name === "SizeError" ? false : 200 })).error
        .name,
    ).toBe(name);
    await requests[0].closed;
  });
});
