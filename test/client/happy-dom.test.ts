// @vitest-environment happy-dom
// @vitest-environment-options { "settings": { "fetch": { "disableSameOriginPolicy": true } } }
import { postJson, request } from "surefetch";
import { expect, test } from "vitest";
import { json, serve } from "../support/server.ts";

const file = () => new File(["hello"], "a.txt", { type: "text/plain" });

test("a File goes as a body", async () => {
  const { url, requests } = await serve(json(1));
  expect((await postJson(url, file())).error).toBeNull();
  expect(requests[0]).toMatchObject({ body: "hello", headers: { "content-type": "text/plain" } });
});

test("a File goes as a part of a form", async () => {
  const { url, requests } = await serve(json(1));
  expect((await request(url, { method: "POST", form: { file: file() } })).error).toBeNull();
  expect(requests[0].body).toMatch(/filename="a.txt"[^]*hello/);
});

test("a File inside JSON is refused", async () => {
  const { url } = await serve(json(1));
  expect((await postJson(url, { file: file() })).error.message).toContain("use form");
});
