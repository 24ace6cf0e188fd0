import { inspect } from "node:util";
import * as surefetch from "surefetch";
import { err, fromPlain, getJson, HttpError, ok, toPlain } from "surefetch";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { rootRows } from "../support/entry.ts";
import { json, reply, reset, serve, silence, thrower } from "../support/server.ts";

const SECRET = "hunter2";
const viaJson = (plain) => JSON.parse(JSON.stringify(plain));
const whole = (value) => inspect(value, { depth: null, showHidden: true });

const failures = {
  HttpError: [json({ SECRET }, 422, { "x-secret": SECRET })],
  NetworkError: [reset],
  TimeoutError: [silence, { timeout: 20 }],
  AbortError: [silence, { signal: AbortSignal.abort(new Error("left", { cause: SECRET })) }],
  ParseError: [reply(200, `{${SECRET}`)],
  ValidationError: [json({ SECRET }), { schema: z.number() }],
  RequestError: [silence, { timeout: -1 }],
  SizeError: [json({ SECRET }), { maxBytes: 2 }],
  ...Object.fromEntries(
    rootRows([
      "CallbackError",
      [silence, { onRequest: thrower(new Error("no", { cause: SECRET })) }],
    ]),
  ),
};

describe.each([
  ["structuredClone", structuredClone],
  ["JSON", viaJson],
])("through %s", (_, carry) => {
  test.each(Object.keys(failures))("a %s is itself, less what it does not print", async (name) => {
    const [handler, options] = failures[name];
    const { url } = await serve(handler);
    const result = await getJson(`${url}/a?key=${SECRET}`, { retry: false, ...options });
    const plain = toPlain(result);
    expect(carry(plain)).toStrictEqual(plain);
    expect(whole(plain)).not.toContain(SECRET);

    const [value, error] = fromPlain(carry(plain));
    expect(value).toBeNull();
    expect(error.constructor).toBe(surefetch[name]);
    expect(error.toJSON()).toEqual(result.error.toJSON());
    expect(inspect(error)).toContain(result.error.message);
    expect(surefetch.isRetryable(error)).toBe(surefetch.isRetryable(result.error));
  });

  test("an Ok keeps its status, and its URL without the query", async () => {
    const { url } = await serve(json({ id: 1 }, 201, { "set-cookie": SECRET }));
    const plain = toPlain(await getJson(`${url}/a?key=${SECRET}`));
    expect(whole(plain)).not.toContain(SECRET);
    const result = fromPlain(carry(plain));
    expect(result).toMatchObject({ ok: true, status: 201, url: `${url}/a` });
    expect(result.map(({ id }) => id).toTuple()).toEqual([1, null]);
  });

  test("`data` travels when asked for, and is still not printed", async () => {
    const { url } = await serve(json({ SECRET }, 422));
    const { error } = fromPlain(carry(toPlain(await getJson(url), { data: true })));
    expect(error).toMatchObject({ data: { SECRET }, body: "" });
    expect(inspect(error) + JSON.stringify(error)).not.toContain(SECRET);
  });

  test.each([0, false, "", null, undefined])("the value %s stays a success", (value) => {
    expect(fromPlain(carry(toPlain(ok(value))))).toStrictEqual(ok(value));
  });

  test("another Error keeps its name and fields, and a lookalike stays as it is", () => {
    const own = Object.assign(new Error("no"), { name: "HttpError", code: 7, cause: SECRET });
    const { error } = fromPlain(carry(toPlain(err(own))));
    expect(error.constructor).toBe(Error);
    expect({ ...error }).toEqual({ name: "HttpError", code: 7 });
    expect(error.message).toBe("no");
    const lookalike = { name: "HttpError", message: "no", attempts: 1 };
    expect(fromPlain(carry(toPlain(err(lookalike)))).error).toStrictEqual(lookalike);
  });
});

test("what was stored as version 1 opens", () => {
  const stored = `{"version":1,"ok":false,"value":null,"kind":"fetch","error":{"name":"HttpError",
    "message":"GET /a failed: 404","method":"GET","url":"/a","attempts":1,"status":404,
    "statusText":"","data":{"id":1},"__proto__":{}}}`;
  const { error } = fromPlain(JSON.parse(stored));
  expect(error).toBeInstanceOf(HttpError);
  expect([error.status, error.data, error.url]).toEqual([404, { id: 1 }, "/a"]);
});

test("bad input is named", () => {
  const failure = { version: 1, ok: false, kind: "fetch" };
  expect(() => toPlain(Promise.resolve(ok(1)))).toThrow("await the call");
  for (const bad of [null, [1, null], ok(1).toJSON()])
    expect(() => fromPlain(bad)).toThrow("needs what toPlain gave");
  expect(() => fromPlain({ version: 2, ok: true })).toThrow("this is version 2");
  expect(() => fromPlain(failure)).toThrow("a name and a message");
  expect(() => fromPlain({ ...failure, error: { name: "toString", message: "" } })).toThrow(
    "no error named toString",
  );
});
