import * as fetchEntry from "surefetch";
import * as nodeEntry from "surefetch/node";
import { ndjson, paginate } from "surefetch/stream";
import { afterAll, describe, expect, test } from "vitest";
import { start } from "../../support/run.ts";
import { collect } from "../../support/streams.ts";

const httpbin = await start(
  "gunicorn",
  ["--bind", "127.0.0.1:0", "--threads", "8", "httpbin:app"],
  /Listening at: (\S+) /,
);
afterAll(() => httpbin.stop("SIGINT"));

describe.each([
  ["fetch", fetchEntry],
  ["undici", nodeEntry],
])("httpbin, on %s", (_name, { createClient }) => {
  const client = createClient({ baseUrl: httpbin.match[1], retry: 0 });
  const valueOf = async (pending) => (await pending).toValueOrThrow();

  test("every method", async () => {
    const body = { text: "é€🎉", n: [1, null] };
    expect(
      (await valueOf(client.getJson("/get", { query: { a: [1, 2], b: "x &é" } }))).args,
    ).toEqual({ a: ["1", "2"], b: "x &é" });
    for (const method of ["post", "put", "patch"])
      expect((await valueOf(client[`${method}Json`](`/${method}`, body))).json).toEqual(body);
    expect((await valueOf(client.del("/delete", { body }))).json).toEqual(body);
    expect((await valueOf(client.head("/get"))).get("content-type")).toBe("application/json");
    expect((await client.request("/get", { method: "OPTIONS" })).headers.get("allow")).toContain(
      "GET",
    );
    expect((await client.getJson("/status/418")).error).toMatchObject({
      status: 418,
      body: expect.stringContaining("teapot"),
    });
  });

  test("redirects", async () => {
    for (const path of ["/relative-redirect/20", "/absolute-redirect/2"])
      expect((await valueOf(client.getJson(path))).url).toMatch(/\/get$/);
    expect((await client.getJson("/redirect/21")).error.name).toBe("NetworkError");
    const after = (status) =>
      valueOf(
        client.postJson("/redirect-to", 1, { query: { url: "/anything", status_code: status } }),
      );
    expect([await after(303), await after(307)]).toMatchObject([
      { method: "GET", json: null },
      { method: "POST", json: 1 },
    ]);
    expect((await client.getJson("/redirect/1", { redirect: "manual" })).error.status).toBe(302);
  });

  test("encodings", async () => {
    for (const [path, field] of [
      ["/gzip", "gzipped"],
      ["/deflate", "deflated"],
      ["/brotli", "brotli"],
    ])
      expect((await valueOf(client.getJson(path)))[field]).toBe(true);
    expect(
      await valueOf(client.getText(`/base64/${Buffer.from("é€é€").toString("base64url")}==`)),
    ).toBe("é€é€");
    expect((await valueOf(client.getBlob("/image/png"))).type).toBe("image/png");
    expect((await client.getJson("/html")).error.name).toBe("ParseError");
  });

  test("forms", async () => {
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    expect((await valueOf(client.postJson("/post", { a: ["é", "&"] }, { headers }))).form).toEqual({
      a: ["é", "&"],
    });
    const form = { file: new File(["hi"], "a.txt"), meta: { a: 1 } };
    expect(await valueOf(client.request("/post", { method: "POST", form }))).toMatchObject({
      files: { file: "hi" },
      form: { meta: '{"a":1}' },
    });
  });

  test("drips and streams", async () => {
    expect(
      await valueOf(client.getText("/drip", { query: { duration: 0.2, numbytes: 4, delay: 0 } })),
    ).toBe("****");
    expect(
      (
        await client.getText("/drip", {
          query: { duration: 3, numbytes: 30, delay: 0 },
          timeout: 300,
        })
      ).error.name,
    ).toBe("TimeoutError");
    expect((await client.getBlob("/stream-bytes/50000", { maxBytes: 1000 })).error.name).toBe(
      "SizeError",
    );
    expect((await collect(ndjson("/stream/20", { client }))).map(({ value }) => value.id)).toEqual([
      ...Array(20).keys(),
    ]);
    expect(
      await collect(
        paginate("/response-headers", { client, query: { Link: '</get>; rel="next"' } }),
      ),
    ).toMatchObject([{ ok: true }, { ok: true }]);
  });
});
