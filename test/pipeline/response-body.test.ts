import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { type } from "arktype";
import { getBlob, getJson, getText, head, postJson, request } from "surefetch";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { onMini } from "../support/entry.ts";
import {
  cutShort,
  flood,
  inPieces,
  json,
  reply,
  serve,
  stall,
  thrower,
} from "../support/server.ts";

const answer = async (handler, options, helper = getJson) =>
  helper((await serve(handler)).url, { retry: 0, ...options });

test("an Ok has the status and the headers", async () => {
  const result = await answer(json({ a: 1 }, 201, { etag: "x" }));
  expect([result.value, result.status, result.headers.get("etag")]).toEqual([{ a: 1 }, 201, "x"]);
  expect(result.headers).toBeInstanceOf(Headers);
  expect(new Headers(result.headers).get("etag")).toBe("x");
});

test.each([0, false, "", null])("the JSON value %j is a success", async (value) => {
  expect({ ...(await answer(json(value))) }).toMatchObject({ ok: true, value });
});

test.each([200, 204])("an empty %i is null, which a schema then judges", async (status) => {
  expect({ ...(await answer(reply(status))) }).toMatchObject({ ok: true, value: null });
  expect((await answer(reply(status), { schema: v.object({}) })).error.name).toBe(
    "ValidationError",
  );
  expect((await answer(reply(status), {}, getText)).value).toBe("");
});

test.each(['{"a":', "<html>hi</html>"])("%j with status 200 is a ParseError", async (body) => {
  const { error } = await answer(reply(200, body));
  expect(error).toMatchObject({
    name: "ParseError",
    status: 200,
    body,
  });
  // The runtime's SyntaxError quotes the body. The root redacts it, and surefetch/mini leaves it out.
  expect(error.cause instanceof SyntaxError).toBe(!onMini);
  expect(error.message).toMatch(/not valid JSON$/);
});

test("JSON is parsed whatever the content type says", async () => {
  expect((await answer(reply(200, "[1]", { "content-type": "text/html" }))).value).toEqual([1]);
});

test.skipIf(onMini)(
  "parseJson replaces JSON.parse, and its own faults are CallbackErrors",
  async () => {
    expect((await answer(reply(200, "9007199254740993"), { parseJson: BigInt })).value).toBe(
      9007199254740993n,
    );
    expect((await answer(reply(200, "x"), { parseJson: BigInt })).error.name).toBe("ParseError");
    expect((await answer(json(1), { parseJson: thrower(new Error("bug")) })).error.name).toBe(
      "CallbackError",
    );
  },
);

describe("encodings", () => {
  const text = '"é€😀"';
  const utf16 = (value) => Buffer.from(value, "utf16le");
  const charset = (name) => ({ "content-type": `application/json; charset=${name}` });

  test.each([
    [
      "UTF-8 with a mark, against the header",
      Buffer.from(`\uFEFF${text}`),
      charset("latin1"),
      text,
    ],
    ["UTF-16LE with a mark", utf16(`\uFEFF${text}`), charset("utf-8"), text],
    ["UTF-16BE with a mark", utf16(`\uFEFF${text}`).swap16(), {}, text],
    ["declared UTF-16 with no mark", utf16('"a"'), charset("utf-16le"), '"a"'],
    ["Latin-1", Buffer.from('"é"', "latin1"), charset('"ISO-8859-1"'), '"é"'],
    ["windows-1252", Buffer.from([34, 0x80, 34]), charset("windows-1252"), '"€"'],
    ["an unknown label", Buffer.from(text), charset("utf8mb4"), text],
  ])("%s", async (_name, bytes, headers, expected) => {
    expect((await answer(reply(200, bytes, headers))).value).toBe(JSON.parse(expected));
    expect((await answer(reply(200, bytes, headers), {}, getText)).value).toBe(expected);
  });

  test("valid UTF-8 beats the declared charset for JSON, and not for text", async () => {
    const handler = reply(200, '"é"', charset("latin1"));
    expect((await answer(handler)).value).toBe("é");
    expect((await answer(handler, {}, getText)).value).toBe('"Ã©"');
  });

  test.each([getJson, getText])("bytes that fit nothing name the encoding", async (helper) => {
    const { error } = await answer(reply(200, Buffer.from('"é"', "latin1")), {}, helper);
    expect(error).toMatchObject({
      name: "ParseError",
      message: expect.stringMatching(/not valid utf-8$/),
    });
  });

  test("a character may be split between chunks", async () => {
    const bytes = [...Buffer.from(`\uFEFF${text}`)].map((byte) => Buffer.of(byte));
    expect((await answer(inPieces(bytes))).value).toBe("é€😀");
  });
});

describe("formats", () => {
  test.skipIf(onMini)("blob, bytes, headers and a function", async () => {
    const { url } = await serve(reply(200, "hi", { "content-type": "text/csv" }));
    const blob = (await getBlob(url)).value;
    expect([blob.type, await blob.text()]).toEqual(["text/csv", "hi"]);
    const bytes = (await request(url, { as: "bytes" })).value;
    expect([bytes, bytes.buffer.byteLength]).toStrictEqual([Uint8Array.of(104, 105), 2]);
    expect((await head(url)).value.get("content-type")).toBe("text/csv");
    expect((await postJson(url, 1, { as: "text" })).value).toBe("hi");
    expect(
      (await request(url, { as: async (response) => (await response.text()).length })).value,
    ).toBe(2);
  });

  test.skipIf(onMini)("a response, or its body, stays open for the caller", async () => {
    const { url } = await serve(inPieces(["a", "b"]));
    const response = (await request(url, { as: "response", onResponse() {} })).value;
    expect(response).toBeInstanceOf(Response);
    expect([response.url, await response.text()]).toEqual([`${url}/`, "ab"]);
    expect(await new Response((await request(url, { as: (r) => r.body })).value).text()).toBe("ab");
  });

  test.skipIf(onMini)("a body that a function leaves unread is cancelled", async () => {
    const { url, requests } = await serve(stall());
    expect((await request(url, { as: (response) => response.status })).value).toBe(200);
    await requests[0].closed;
  });

  test("a response with no stream, as in React Native, is still read", async () => {
    const fetch = async () =>
      Object.defineProperty(Response.json([1]), "body", { value: undefined });
    expect((await getJson("/x", { fetch })).value).toEqual([1]);
  });
});

describe("size", () => {
  test("maxBytes is the largest body that passes", async () => {
    expect((await answer(json("abc"), { maxBytes: 5 })).value).toBe("abc");
    expect((await answer(json("abc"), { maxBytes: 4 })).error).toMatchObject({
      name: "SizeError",
      limit: 4,
    });
  });

  test("an endless body stops at the default and closes", async () => {
    const { url, requests } = await serve(flood(200));
    expect((await getText(url)).error).toMatchObject({
      name: "SizeError",
      limit: 128 * 2 ** 20,
      attempts: 1,
    });
    await requests[0].closed;
  });

  test.each([
    ["gzip", gzipSync],
    ["deflate", deflateSync],
    ["deflate", deflateRawSync],
    ["br", brotliCompressSync],
  ])("%s is inflated, and counted after that", async (coding, compress) => {
    const handler = reply(200, compress("x".repeat(2e6)), { "content-encoding": coding });
    expect((await answer(handler, {}, getText)).value).toHaveLength(2e6);
    expect((await answer(handler, { maxBytes: 1e5 }, getText)).error.name).toBe("SizeError");
  });
});

describe("error bodies", () => {
  const problem = json({ title: "no" }, 422, { "content-type": "application/problem+json" });

  test("empty, HTML, cut and undecodable ones stay HttpErrors", async () => {
    for (const handler of [
      reply(500),
      reply(500, "<p>"),
      cutShort(500),
      reply(500, Buffer.of(0xff)),
    ]) {
      expect((await answer(handler)).error).toMatchObject({
        name: "HttpError",
        status: 500,
        data: undefined,
      });
    }
  });

  test("one without end is cut at 1 MiB and closed", async () => {
    const { url, requests } = await serve(flood(400));
    const { error } = await getJson(url);
    expect([error.name, error.body.length]).toEqual(["HttpError", 2 ** 20]);
    await requests[0].closed;
  });

  test.skipIf(onMini)("errorSchema gives data, or undefined", async () => {
    const title = v.pipe(
      v.object({ title: v.string() }),
      v.transform((data) => data.title),
    );
    expect((await answer(problem)).error.data).toEqual({ title: "no" });
    expect((await answer(problem, { errorSchema: title })).error.data).toBe("no");
    expect((await answer(problem, { errorSchema: v.number() })).error).toMatchObject({
      status: 422,
      data: undefined,
      body: '{"title":"no"}',
    });
  });

  test.skipIf(onMini)("parseError, errorMessage and reject each replace their step", async () => {
    const parseError = (body, response) => `${response.status}:${body.length}`;
    expect((await answer(problem, { parseError })).error.data).toBe("422:14");
    expect(
      (await answer(problem, { errorMessage: (error) => error.data.title })).error.message,
    ).toBe("no");
    expect((await answer(problem, { reject: (response) => response.status >= 500 })).value).toEqual(
      { title: "no" },
    );
    expect((await answer(json(1), { reject: async () => true })).error).toMatchObject({
      name: "HttpError",
      status: 200,
    });
  });
});

describe("schemas", () => {
  const body = { items: [{ id: 1 }, { id: 2 }, { id: "3" }] };

  test.each([
    ["valibot", v.object({ items: v.array(v.object({ id: v.number() })) })],
    ["Zod", z.object({ items: z.array(z.object({ id: z.number() })) })],
    ["ArkType", type({ items: type({ id: "number" }).array() })],
  ])("%s names the place that fails", async (_name, schema) => {
    expect((await answer(json({ items: [] }), { schema })).value).toEqual({ items: [] });
    const { error } = await answer(json(body), { schema });
    expect(error).toMatchObject({ name: "ValidationError", target: "response", body });
    expect(error.issues).toHaveLength(1);
    expect(error.message).toMatch(/failed: response\.items\[2\]\.id: .*number/);
  });

  test("may be async, may transform, and may be a plain parse", async () => {
    const schema = v.pipeAsync(
      v.number(),
      v.transformAsync(async (n) => n + 1),
    );
    expect((await answer(json(1), { schema })).value).toBe(2);
    expect((await answer(json(1), { schema: { parse: String } })).value).toBe("1");
    const cause = new Error("not today");
    const { error } = await answer(json(1), { schema: { parse: thrower(cause) } });
    expect(error).toMatchObject({
      name: "ValidationError",
      cause,
      issues: [cause],
      message: expect.stringMatching(/response: not today$/),
    });
  });
});
