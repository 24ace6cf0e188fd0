import { stringify } from "node:querystring";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { type } from "arktype";
import { createClient, del, getJson, postJson, putJson, request } from "surefetch";
import { createApi } from "surefetch/api";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { onMini } from "../support/entry.ts";
import { formOf, json, quickly, reply, serve, stall } from "../support/server.ts";

const formWith = (text) => {
  const form = new FormData();
  form.set("v", text);
  return form;
};

class Note {
  constructor(text) {
    this.inner = { text };
  }
}

class Sealed {
  #text;
  constructor(text) {
    this.#text = text;
  }
  set(text) {
    this.#text = text;
  }
  toJSON() {
    return { text: this.#text };
  }
}

describe("the input is captured when the call is made", () => {
  const bytesOf = (text) => new TextEncoder().encode(text);
  const bodies = [
    ["a Buffer", () => Buffer.from("v0"), (body, text) => body.write(text)],
    [
      "an ArrayBuffer",
      () => bytesOf("v0").buffer,
      (body, text) => new Uint8Array(body).set(bytesOf(text)),
    ],
    [
      "a DataView",
      () => new DataView(bytesOf("..v0").buffer, 2),
      (body, text) => body.setUint8(1, text.charCodeAt(1)),
    ],
    ["a FormData", () => formWith("v0"), (body, text) => body.set("v", text)],
    ["a URLSearchParams", () => new URLSearchParams(), (body, text) => body.set("v", text)],
    ["an instance", () => new Note("v0"), (body, text) => (body.inner.text = text)],
    ["an instance with private fields", () => new Sealed("v0"), (body, text) => body.set(text)],
  ];
  const later = async () => ({});
  const callers = {
    "a helper": (url, body) => postJson(url, body),
    "an async hook": (url, body) => postJson(url, body, { onRequest: later }),
    "async defaults": (url, body) => createClient(later).postJson(url, body),
    "an API with async defaults": (url, body) => createApi(later).post(url, { body }),
  };

  describe.each(Object.keys(callers).slice(0, onMini ? 1 : undefined))("under %s", (caller) => {
    test.each(bodies)("%s", async (_, make, change) => {
      const { url, requests } = await serve(json(1));
      const body = make();
      await Promise.all(
        ["v1", "v2", "v3"].map((text) => {
          change(body, text);
          return callers[caller](`${url}/${text}`, body);
        }),
      );
      const sent = requests.map((seen) => `${seen.url} ${/v\d/.exec(seen.body)}`);
      expect(sent.toSorted()).toEqual(["/v1 v1", "/v2 v2", "/v3 v3"]);
    });
  });

  test("a retry sends the bytes that the first try sent", async () => {
    const body = Buffer.from("v1");
    const failAndChange = (response) => (body.write("v2"), reply(503)(response));
    const { url, requests } = await serve(failAndChange, json(1));
    await putJson(url, body, { headers: { "idempotency-key": "k" }, ...quickly });
    expect(requests.map((seen) => seen.body)).toEqual(["v1", "v1"]);
  });

  test("instances that refer to each other still reach a serializer, with their methods", async () => {
    const { url, requests } = await serve(json(1));
    const note = Object.assign(new Note("a"), { sealed: new Sealed("b") });
    note.inner.owner = note;
    const serializeBody = (body) =>
      `${body instanceof Note} ${body.inner.owner.inner.text} ${body.sealed.toJSON().text}`;
    await createClient(async () => ({ serializeBody })).postJson(url, note);
    expect(requests[0].body).toBe("true a b");
  });

  test.skipIf(onMini).each([
    ["form", { form: { v: "1" } }],
    ["a FormData", { body: formWith("1") }],
    ["a URLSearchParams", { body: new URLSearchParams("v=1") }],
  ])("a field that a hook appends to %s is there once in each try", async (_, options) => {
    const { url, requests } = await serve(reply(503), json(1));
    const onRequest = ({ body }) => body.append("token", "t");
    await request(url, { method: "POST", ...options, onRequest, idempotencyKey: true, ...quickly });
    const forms = await Promise.all(requests.map(formOf));
    expect(forms.map((form) => form.getAll("token"))).toEqual([["t"], ["t"]]);
    expect(options.body?.has("token")).toBeFalsy();
  });
});

describe("the URL", () => {
  async function sent(defaults, options, route = "/items") {
    const { url, requests } = await serve(json(1));
    const result = await createClient({ baseUrl: url, ...defaults }).del(route, options);
    return result.ok ? requests[0].url : result.error.message;
  }

  test("a ready query goes as it is", async () => {
    const { url, requests } = await serve(json(1));
    await del(url, { query: "?q=caf%E9&flag&a=b+c%20d#e" });
    expect(requests[0].url).toBe("/?q=caf%E9&flag&a=b+c%20d%23e");
  });

  test.skipIf(onMini).each([
    [new URLSearchParams("id=7"), "id=7"],
    ["id=7&q=%E9", "id=7&q=%E9"],
    [new Map([["id", [7, 8]]]), "id=7&id=8"],
    [new URLSearchParams("f=a&op=eq&f=b"), "f=a&op=eq&f=b"],
  ])("a serializer for records loses nothing of %o", async (query, expected) => {
    expect(await sent({ serializeQuery: stringify }, { query })).toBe(`/items?${expected}`);
    const defaults = { serializeQuery: stringify, query: { key: "a b" } };
    expect(await sent(defaults, { query })).toBe(`/items?key=a%20b&${expected}`);
  });

  const filters = "f=a&op=eq&f=b&op=lt";
  test.skipIf(onMini).each([
    [{ key: 1, op: "x" }, filters, `key=1&${filters}`],
    [{ key: 1, op: "x" }, new URLSearchParams(filters), `key=1&${filters}`],
    ["key=%E9&o%70=x", [...new URLSearchParams(filters)], `key=%E9&${filters}`],
    [new URLSearchParams(`${filters}&gone=1`), { page: 2, gone: undefined }, `${filters}&page=2`],
    [{ key: 1 }, "", "key=1"],
  ])(
    "the default query %o keeps the order and spelling of %o",
    async (inherited, query, expected) =>
      expect(await sent({ query: inherited }, { query })).toBe(`/items?${expected}`),
  );

  test.skipIf(onMini)("a name may repeat many times under a default query", async () => {
    const query = Array.from({ length: 50_000 }, (_, index) => ["id", index]);
    const [url] = await createApi({ baseUrl: "http://localhost", query: { key: 1 } }).url("/", {
      query,
    });
    expect(url.split("&")).toHaveLength(50_001);
  });

  test.skipIf(onMini).each([
    ["/v1#top", "/v1/users/7"],
    ["/v1/#/app?tab=1", "/v1/users/7"],
    ["/v1?key=1#top", "/v1/users/7?key=1"],
    ["/\r", "/users/7"],
    ["/v1 \r\n", "/v1/users/7"],
  ])("a baseUrl that ends in %j is cleaned", async (ending, expected) => {
    const { url, requests } = await serve(json(1));
    await del("/users/7", { baseUrl: ` ${url}${ending}` });
    expect(requests[0].url).toBe(expected);
  });
});

describe("the body", () => {
  const multipart = { "content-type": "multipart/form-data" };

  test.skipIf(onMini)("a record under a multipart content type goes as a form", async () => {
    const { url, requests } = await serve(json(1));
    await postJson(url, { a: 1, file: new Blob(["x"]) }, { headers: multipart });
    const form = await formOf(requests[0]);
    expect([form.get("a"), await form.get("file").text()]).toEqual(["1", "x"]);
  });

  test("JSON under any other multipart type is refused", async () => {
    const { url, requests } = await serve(json(1));
    const headers = { "content-type": "multipart/related; boundary=b" };
    expect((await postJson(url, { a: 1 }, { headers })).error.name).toBe("RequestError");
    expect(requests).toEqual([]);
  });

  test.each([
    ["text", "héllo", 2, '"héllo"'],
    ["text", "héllo", 99, '"héllo"'],
    ["bytes", Buffer.from("hello"), 2, "hello"],
    ["a Blob", new Blob(["hello"]), 2, "hello"],
    ["a URLSearchParams", new URLSearchParams("a=1"), 2, "a=1"],
    ["nothing", undefined, 2, ""],
  ])("%s goes whole under a wrong content-length", async (_, body, length, expected) => {
    const { url, requests } = await serve(json(1));
    const result = await postJson(url, body, { headers: { "content-length": length } });
    expect([result.error, requests[0].body]).toEqual([null, expected]);
  });

  test("a stream keeps the content-length that it is given", async () => {
    const { url, requests } = await serve(json(1));
    await postJson(url, Readable.from([Buffer.from("hello")]), {
      headers: { "content-length": 5 },
    });
    expect(requests[0]).toMatchObject({ body: "hello", headers: { "content-length": "5" } });
  });

  test.skipIf(onMini)(
    "a Request's body follows a 307, from the caller or from a hook",
    async () => {
      const moved = reply(307, "", { location: "/there" });
      const { url, requests } = await serve(moved, json(1), moved, json(1));
      const post = () => new Request(url, { method: "POST", body: "text" });
      expect((await request(post())).error).toBeNull();
      expect((await request(url, { onRequest: post })).error).toBeNull();
      expect(requests.map(({ body }) => body)).toEqual(["text", "text", "text", "text"]);
    },
  );
});

describe("a slip is found before anything is sent", () => {
  const validators = [
    ["valibot", v.object({ id: v.number() })],
    ["Zod", z.object({ id: z.number() })],
  ];

  test.each([
    ...validators,
    ["ArkType", type({ id: "number" })],
    ["a parser", { parse: Number }],
    ["a function", Number],
  ])("options with a schema of %s, in the place of the body", async (_, schema) => {
    const { url, requests } = await serve(json(1));
    const { error } = await postJson(url, { schema, timeout: 5000 });
    expect([error.name, requests]).toEqual(["RequestError", []]);
    expect(error.message).toContain("options such as schema go after the body");
  });

  test.each(validators)("a schema of %s deep in a body", async (_, schema) => {
    const { url } = await serve(json(1));
    expect((await postJson(url, { list: [{ schema }] })).error.message).toContain("validator");
  });

  test("a JSON Schema is data", async () => {
    const { url, requests } = await serve(json(1));
    const body = { schema: z.toJSONSchema(z.object({ def: z.any() })), def: "x" };
    await postJson(url, body);
    expect(requests[0].body).toBe(JSON.stringify(body));
  });

  test.each([[{ type: "object" }], ["User"], [Note]])("the schema %o", async (schema) => {
    const { url, requests } = await serve(json(1));
    const results = await Promise.all([
      postJson(url, {}, { schema }),
      createClient({ errorSchema: schema }).postJson(url, {}),
      createApi({ "POST /": { responses: { 201: schema } } }, { baseUrl: url }).post("/"),
    ]);
    expect(
      results.map(({ error }) => `${error.name} ${/invalid [\w.]+/.exec(error.message)}`),
    ).toEqual([
      "RequestError invalid schema",
      "RequestError invalid errorSchema",
      "RequestError invalid responses.201",
    ]);
    expect(requests).toEqual([]);
  });

  test("a plain function is a schema", async () => {
    const { url } = await serve(json("7"));
    expect((await getJson(url, { schema: Number })).value).toBe(7);
    const { error } = await getJson(url, { schema: () => Promise.reject(new Error("no user")) });
    expect([error.name, error.message]).toEqual([
      "ValidationError",
      expect.stringContaining("no user"),
    ]);
  });
});

describe.skipIf(onMini)("what gives no Response", () => {
  test.each([
    ["nothing", () => {}],
    ["data", (response) => response.json()],
  ])("middleware that returns %s is named", async (_, give) => {
    const { url } = await serve(json({ status: 200 }));
    const middleware = [(next) => async (outgoing) => give(await next(outgoing))];
    const { error } = await getJson(url, { middleware });
    expect(error.name).toBe("CallbackError");
    expect(error.message).toContain("middleware must return a Response");
  });

  test("a mock that runs out keeps the first try's error as the cause", async () => {
    const replies = [new Response("", { status: 503 })];
    const { error } = await getJson("/", { fetch: async () => replies.pop(), ...quickly });
    expect(error.message).toContain("fetch gave no Response");
    expect(error.cause).toMatchObject({ name: "HttpError", status: 503 });
  });
});

describe("maxBytes", () => {
  const bomb = reply(200, gzipSync(Buffer.alloc(2 ** 24, " ")), { "content-encoding": "gzip" });

  test.skipIf(onMini).each(["onResponse", "reject"])(
    "holds when %s reads the body",
    async (hook) => {
      const { url } = await serve(bomb);
      let seen = 0;
      const read = async ({ body }) => {
        for await (const chunk of body) seen += chunk.length;
      };
      const { error } = await getJson(url, { maxBytes: 2 ** 16, [hook]: read });
      expect(error).toMatchObject({ name: "SizeError", limit: 2 ** 16 });
      expect(seen).toBeLessThanOrEqual(2 ** 16);
    },
  );

  test("refuses a declared length at the headers, and closes the connection", async () => {
    const { url, requests } = await serve(stall(200, "[", { "content-length": 1001 }));
    expect((await getJson(url, { maxBytes: 1000 })).error.name).toBe("SizeError");
    await requests[0].closed;
  });

  test("takes no notice of a length that is not the body's", async () => {
    const small = gzipSync("1");
    const { url } = await serve(
      reply(200, small, { "content-encoding": "gzip", "content-length": small.length }),
      reply(200, "", { "content-length": 1001 }),
    );
    expect((await getJson(url, { maxBytes: 5 })).value).toBe(1);
    expect((await request(url, { method: "HEAD", maxBytes: 5 })).error).toBeNull();
  });
});

describe("the wait that a reply asks for", () => {
  async function waitFor(headers) {
    const { url } = await serve(reply(429, "", headers));
    return (await getJson(url, { retry: 0 })).error.retryAfter;
  }
  const at = (seconds) => new Date(Date.UTC(2020, 0, 1, 0, 0, seconds));
  const date = at(0).toUTCString();

  test.each([
    [{ date, "retry-after": at(5).toUTCString() }, 5000],
    [{ date, "retry-after": `${at(5).toUTCString()}, ${at(7).toUTCString()}` }, 7000],
    [{ "retry-after": "3, 2" }, 3000],
  ])("%j is %d ms, by the server's clock", async (headers, expected) =>
    expect(await waitFor(headers)).toBe(expected),
  );

  test.skipIf(onMini).each([
    [{ date, "x-ratelimit-reset": at(5) / 1000 }, 5000],
    [{ "retry-after-ms": ["20", "20"] }, 20],
    [{ "ratelimit-reset": ["4", "4"], "ratelimit-remaining": ["0", "0"] }, 4000],
    [{ "x-ratelimit-reset": 3000, "x-ratelimit-remaining": 0 }, 3_000_000],
    [{ "x-ratelimit-reset": 3000, "x-ratelimit-remaining": 4990 }, undefined],
    [{ "x-rate-limit-reset": 3000, "x-rate-limit-remaining": 1 }, undefined],
    [{ "ratelimit-reset": 3000, "ratelimit-remaining": 1 }, undefined],
  ])("a rate limit's %j is %s ms", async (headers, expected) =>
    expect(await waitFor(headers)).toBe(expected),
  );
});
