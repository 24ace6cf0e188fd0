import { createRequire } from "node:module";
import { inspect } from "node:util";
import * as surefetch from "surefetch";
import * as v from "valibot";
import { expect, test } from "vitest";
import { closedUrl, json, overHttp2, reply, serve, silence } from "../support/server.ts";

const { findError, getJson, matchError, postJson, HttpError, NetworkError } = surefetch;

test("an HttpError tells the call and the reply", async () => {
  const { url } = await serve(json({ title: "gone" }, 404, { "x-id": "7" }));
  const { error } = await getJson(`${url}/users/7?full=1#top`);
  expect(error).toBeInstanceOf(HttpError);
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({
    name: "HttpError",
    message: `GET ${url}/users/7 failed: 404${overHttp2 ? "" : " Not Found"}`,
    method: "GET",
    url: `${url}/users/7`,
    attempts: 1,
    status: 404,
    // HTTP/2 has no status text.
    statusText: overHttp2 ? "" : "Not Found",
    body: '{"title":"gone"}',
    data: { title: "gone" },
  });
  expect(error.headers.get("x-id")).toBe("7");
});

test("a refused connection has its code, and a timeout is a NetworkError too", async () => {
  const refused = (await getJson(await closedUrl(), { retry: false })).error;
  expect(refused).toMatchObject({ name: "NetworkError", code: "ECONNREFUSED" });
  expect(refused.message).toContain("ECONNREFUSED");
  expect(refused.cause).toBeInstanceOf(Error);
  const { url } = await serve(silence);
  expect((await getJson(url, { timeout: 10 })).error).toBeInstanceOf(NetworkError);
});

test("no way of printing an error shows a secret", async () => {
  const echo =
    (status) =>
    (response, { url, headers, body }) =>
      json({ url, headers, body }, status, { "set-cookie": "id=SECRET" })(response);
  const [bad, good, html] = await Promise.all([
    serve(echo(400)),
    serve(echo(200)),
    serve(reply(200, "<SECRET>")),
  ]);
  const options = {
    headers: { authorization: "SECRET", cookie: "SECRET" },
    query: { key: "a@SECRET" },
    retry: 0,
  };
  const send = (url, more) => postJson(url, { password: "SECRET" }, { ...options, ...more });
  const quotesUrl = (url) =>
    Promise.reject(new TypeError(`error sending request for url (${url})`));
  const results = await Promise.all([
    send(bad.url),
    send(`${bad.url}?mail=a@SECRET`),
    send(good.url, { schema: v.object({ missing: v.string() }) }),
    send(html.url),
    closedUrl().then(send),
    send(good.url.replace("//", "//user:SECRET@")),
    send("http://user:SECRET@[bad/?x=SECRET"),
    ...["", "/", "\\\\"].map((slashes) => send(good.url.replace("//", `${slashes}user:SECRET@`))),
    send(good.url, { headers: { authorization: "SECRET\nx" } }),
    send(good.url, { fetch: quotesUrl }),
    send(good.url, { maxBytes: 1 }),
  ]);
  for (const result of results) {
    const { error } = result;
    expect(error).toBeInstanceOf(Error);
    const printed = [
      String(error),
      error.stack,
      JSON.stringify(error),
      JSON.stringify(result),
      inspect(result, { depth: 9 }),
    ];
    expect(printed.join()).not.toContain("SECRET");
  }
});

test("a server's words cannot start a new log line", async () => {
  const { url } = await serve(json({ "a\nb\u001b": 1 }));
  const { error } = await getJson(url, { schema: v.record(v.string(), v.string()) });
  expect(error.message).toMatch(/response\.a b : /);
});

test("matchError picks by name, then _", () => {
  const error = new HttpError(404, "Not Found");
  expect(matchError(error, { HttpError: (e) => e.status, _: () => 0 })).toBe(404);
  expect(matchError(error, { NetworkError: () => 1, _: (e) => e.name })).toBe("HttpError");
  expect(() => matchError(error, {})).toThrow("no handler for HttpError");
});

test("findError looks through causes and across copies, and skips namesakes", () => {
  const other = createRequire(import.meta.url)("surefetch");
  const call = { method: "GET", url: "/", attempts: 1 };
  for (const foreign of [new other.HttpError(500, "", "", call), new other.HttpError(500, "")]) {
    expect(foreign).not.toBeInstanceOf(HttpError);
    expect(
      findError(new Error("a", { cause: new Error("b", { cause: foreign }) }), "HttpError"),
    ).toBe(foreign);
  }
  expect(findError(new DOMException("x", "AbortError"), "AbortError")).toBeUndefined();
  const loop = new Error("loop");
  loop.cause = loop;
  expect([findError(loop, "HttpError"), findError(null, "HttpError")]).toEqual([
    undefined,
    undefined,
  ]);
});

test("the constructors take fetch-safe's arguments", () => {
  const cause = new Error("why");
  expect(new HttpError(500, "Oops", "text")).toMatchObject({
    status: 500,
    statusText: "Oops",
    body: "text",
  });
  expect(new NetworkError("down", cause)).toMatchObject({ message: "down", cause });
  expect(new surefetch.ParseError("<", cause)).toMatchObject({ body: "<", cause });
  expect(new surefetch.ValidationError(["x"], 1, cause)).toMatchObject({
    issues: ["x"],
    body: 1,
    cause,
  });
});

test("an error's URL and message lose a fragment, even with no query before it", async () => {
  const { url } = await serve(reply(404));
  const { error } = await getJson(`${url}/done#token=hunter2`);
  expect(error.url).toBe(`${url}/done`);
  expect(error.message).not.toContain("hunter2");
});
