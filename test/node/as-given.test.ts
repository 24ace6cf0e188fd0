import * as happyDom from "happy-dom";
import { getText, nodeTransport, request } from "surefetch/node";
import { expect, test } from "vitest";
import { formOf, reply, serve } from "../support/server.ts";

test("sendHost sends a host header, as far as the origin's own redirects", async () => {
  const other = await serve(reply(200));
  const { url, requests } = await serve(
    reply(302, "", { location: "/next" }),
    reply(302, "", { location: other.url }),
  );
  const headers = { host: "api.example.com" };
  await getText(url, { headers, fetch: nodeTransport({ sendHost: true }) });
  await getText(url, { headers, redirect: "manual" });
  const hosts = [...requests, ...other.requests].map((seen) => seen.headers.host);
  expect(hosts).toEqual([headers.host, headers.host, new URL(url).host, new URL(other.url).host]);
});

test("happy-dom's File arrives, alone or in its form", async () => {
  const { url, requests } = await serve(reply(200));
  const window = new happyDom.Window();
  const file = new window.File(["héllo"], "a.txt", { type: "text/plain" });
  const form = new window.FormData();
  form.append("name", "Ada");
  form.append("file", file);
  for (const body of [file, form]) await nodeTransport()(url, { method: "POST", body });
  expect(requests[0]).toMatchObject({ body: "héllo", headers: { "content-type": "text/plain" } });
  const received = await formOf(requests[1]);
  const part = received.get("file");
  expect([received.get("name"), part.name, part.type]).toEqual(["Ada", "a.txt", "text/plain"]);
  expect(await part.text()).toBe("héllo");
});

test("a file that gives no bytes is refused", async () => {
  const { url, requests } = await serve(reply(200));
  const body = { [Symbol.toStringTag]: "File", size: 1, type: "" };
  const { error } = await request(url, { method: "POST", body });
  expect(String(error)).toMatch(/^RequestError.*another library's file cannot be read/);
  expect(requests).toEqual([]);
});
