import { describe, expect, test, vi } from "vitest";
import { checkStatus } from "../../../src/client/parse/check-status.ts";
import { readBlob, readBytes, readJson, readText } from "../../../src/client/parse/parsers.ts";
import { decodeJsonText, decodeText } from "../../../src/pipeline/parse/decode-text.ts";
import { ERROR_BODY_LIMIT } from "../../../src/pipeline/send/send.ts";
import { thrower } from "../../support/server.ts";
import { call, callWith, headOf, utf8 } from "../../support/literals.ts";

test.each([
  ["no bytes", [], "", [""], [""]],
  ["UTF-8", [0xc3, 0xa9], "", ["é"], ["é"]],
  ["a UTF-8 mark", [0xef, 0xbb, 0xbf, 0xc3, 0xa9], "latin1", ["é"], ["é"]],
  ["a UTF-16LE mark", [0xff, 0xfe, 0xe9, 0], "utf-8", ["é"], ["é"]],
  ["a UTF-16BE mark", [0xfe, 0xff, 0, 0xe9], "", ["é"], ["é"]],
  ["UTF-16 with no mark", [0x31, 0], "utf-16le", ["1"], ["1"]],
  ["windows-1252", [0x80], '"windows-1252"', ["€"], ["€"]],
  ["UTF-8 that is labelled Latin-1", [0xc3, 0xa9], "latin1", ["Ã©"], ["é"]],
  ["an unknown charset", [0xc3, 0xa9], "unheard-of", ["é"], ["é"]],
  ["bytes that fit nothing", [0x61, 0xe9], "", ["a\ufffd", "utf-8"], ["a\ufffd", "utf-8"]],
])("decoding %s", (_name, numbers, charset, asText, asJson) => {
  const { headers } = headOf(200, charset ? { "content-type": `a/b; charset=${charset}` } : {});
  const bytes = Uint8Array.from(numbers);
  expect(decodeText(bytes, headers)).toEqual(asText);
  expect(decodeJsonText(bytes, headers)).toEqual(asJson);
  expect([...bytes]).toEqual(numbers);
});

const oneChunk = (bytes) => ReadableStream.from([bytes]);

describe("a success", () => {
  const head = { status: 201, headers: { "content-type": "text/html" } };
  const parse = async (parser, bytes, options?) => {
    const result = await parser(new Response(oneChunk(bytes), head), callWith(options));
    return result.map(({ value }) => value);
  };

  test("JSON is parsed whatever its label, and no body is null", async () => {
    expect((await parse(readJson, utf8('{"a":[1]}'))).value).toEqual({ a: [1] });
    expect(await parse(readJson, utf8(""))).toMatchObject({ ok: true, value: null });
  });

  test("what is not JSON is a ParseError that keeps the body", async () => {
    const expected = { name: "ParseError", body: "<p>", status: 201, ...call };
    expect((await parse(readJson, utf8("<p>"))).error).toMatchObject(expected);
  });

  test.each([readJson, readText])(
    "%o refuses bytes that it would have to change",
    async (parser) => {
      expect((await parse(parser, Uint8Array.of(0x22, 0xe9, 0x22))).error.message).toContain(
        "valid utf-8",
      );
    },
  );

  test("the caller's parser may be async, and only its SyntaxError blames the body", async () => {
    const using = (own) => parse(readJson, utf8("1"), { parseJson: own });
    expect((await using(async (text) => BigInt(text))).value).toBe(1n);
    expect((await using(thrower(new SyntaxError()))).error.name).toBe("ParseError");
    expect((await using(thrower(new TypeError()))).error.name).toBe("CallbackError");
  });

  test("text and a Blob hold the body", async () => {
    expect((await parse(readText, utf8(" é\n"))).value).toBe(" é\n");
    const blob = (await parse(readBlob, utf8("é"))).value;
    expect([blob.type, await blob.text()]).toEqual(["text/html", "é"]);
  });

  test("bytes show nothing of the buffer around them", async () => {
    const { value } = await parse(readBytes, Uint8Array.of(1, 2, 3, 4).subarray(1, 3));
    expect([...new Uint8Array(value.buffer)]).toEqual([2, 3]);
  });
});

describe("a failure", () => {
  const head = { ...headOf(503, { "retry-after": "Thu, 01 Jan 1970 00:00:05 GMT" }, "Busy") };
  const fail = async (body, options?, schema?) => {
    vi.spyOn(Date, "now").mockReturnValue(1000);
    const reply = { ...head, body: oneChunk(utf8(body)) };
    return (await checkStatus(() => schema)(reply, callWith(options))).error;
  };

  test("is an HttpError with the head, the body and the wait", async () => {
    const error = await fail('{"a":1}');
    expect(error).toMatchObject({ name: "HttpError", status: 503, statusText: "Busy", ...call });
    expect([error.body, error.data, error.retryAfter]).toEqual(['{"a":1}', { a: 1 }, 4000]);
    expect(error.headers).toBe(head.headers);
  });

  test("has no data where the body is not JSON or misses its schema", async () => {
    expect(await fail("<p>")).toMatchObject({ body: "<p>", data: undefined });
    expect(await fail("1", {}, { parse: thrower(new Error()) })).toMatchObject({
      body: "1",
      data: undefined,
    });
    expect((await fail("1", {}, { parse: (n) => n + 1 })).data).toBe(2);
  });

  test("keeps only the start of a long body", async () => {
    expect((await fail("x".repeat(ERROR_BODY_LIMIT + 1))).body.length).toBe(ERROR_BODY_LIMIT);
  });

  test("takes its data and message from the caller's functions", async () => {
    const parseError = async (body, { status }) => `${status} ${body}`;
    const error = await fail("down", { parseError, errorMessage: ({ data }) => `said ${data}` });
    expect(error.data).toBe("503 down");
    expect(error.message).toContain("said 503 down");
    await expect(fail("", { parseError: thrower(new RangeError()) })).rejects.toThrow(RangeError);
  });
});
