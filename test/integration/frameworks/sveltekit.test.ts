import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium } from "../../support/browser.ts";
import { json, reply } from "../../support/server.ts";
import { installProject } from "./project.ts";
import { examplesOf, onBothSides, startApp, visit } from "./visit.ts";

let project, browser;
beforeAll(async () => {
  project = await installProject("sveltekit");
  await project.run("node", ["node_modules/vite/bin/vite.js", "build"]);
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  project?.remove();
});

test("the project's types check", async () => {
  expect(
    await project.run("node", [
      "node_modules/svelte-check/bin/svelte-check",
      "--output",
      "machine",
    ]),
  ).toContain(" 0 ERRORS");
});

test("the guide shows the files that run here", () => {
  const examples = examplesOf("sveltekit");
  expect(examples.length).toBeGreaterThan(3);
  for (const { code, file } of examples) expect(code).toBe(file);
});

async function open(path, handlers, env) {
  const envFor = (url) => ({ PUBLIC_API_URL: url, ...env });
  const { origin, requests } = await startApp(project, "build", envFor, handlers);
  return { requests, ...(await visit(browser, origin + path)) };
}

describe.each([
  ["a universal load", "/users/1"],
  ["a server load", "/private/1"],
])("%s", (_, path) => {
  test.each([
    ["a success", json({ name: "Zoë" }), "Hello, Zoë"],
    ["an HttpError with its data", json({ reason: "gone" }, 404), "Not found: gone"],
    ["a ParseError", reply(200, "<html>", { "content-type": "text/html" }), "Failed: ParseError"],
    ["a redirect from a hook", json({}, 401), "Sign in"],
  ])("renders and hydrates %s from one request", async (_name, handler, text) => {
    const { shown, requests } = await open(path, [handler]);
    expect(shown).toEqual(onBothSides(text));
    expect(requests).toHaveLength(1);
  });
});

test.each([
  ["fetches", json({ name: "Bo" }), "Hello, Bo"],
  ["follows a hook's redirect", json({}, 401), "Sign in"],
])("a later navigation %s in the browser", async (_, handler, text) => {
  const { page, requests } = await open("/users/1", [json({ name: "Ada" }), handler]);
  await page.click("a");
  await page.getByText(text).waitFor();
  expect(requests.map(({ headers }) => /Chrome/.test(headers["user-agent"]))).toEqual([
    false,
    true,
  ]);
});

const events = reply(200, "data: a\n\ndata: b\n\n", {
  "content-type": "text/event-stream",
});
const lines = reply(200, "1\n2\n", { "content-type": "application/x-ndjson" });
const firstPage = json(1, 200, { link: '</data?page=2>; rel="next"' });

test.each([
  ["a query", "get", [json(7)], "7"],
  ["a retry", "get", [json({}, 503, { "retry-after": "0" }), json(7)], "7"],
  ["a 204", "get", [reply(204)], "null"],
  ["a failure with no body", "get", [reply(403)], expect.stringMatching(/^HttpError.*403/)],
  ["a POST", "post", [json(7)], "7"],
  ["a Blob", "blob", [json(123)], "3"],
  ["the app's own route", "own", [], "1"],
  ["pages of the app's own route", "ownPages", [], "1"],
  ["cache()", "cache", [json(7, 200, { etag: '"a"', "cache-control": "public", vary: "a" })], "7"],
  ["ndjson", "ndjson", [lines], "1, 2"],
  ["sse", "sse", [events], "a, b"],
  ["pages by a cursor", "cursor", [json(1), json(2)], "1, 2"],
])("hydration replays %s, with no header passed on", async (_, name, handlers, text) => {
  const { shown, requests } = await open(`/calls/${name}`, handlers);
  expect(shown).toEqual(onBothSides(text));
  expect(requests).toHaveLength(handlers.length);
});

test("progress() reports a download whose length is not passed on", async () => {
  const { shown, requests } = await open("/calls/progress", [
    reply(200, "7", { "content-length": 1 }),
  ]);
  expect(shown).toEqual(onBothSides("7"));
  expect(requests).toHaveLength(1);
});

test("a hidden Link header is an Err that names the setting, and not a quiet last page", async () => {
  const { shown } = await open("/calls/link", [firstPage, json(2)]);
  expect(shown.rendered).toMatch(/^1, \w+Error: .*"link".*filterSerializedResponseHeaders/);
});

test("a Link header that is passed on is followed on both sides", async () => {
  const { shown, requests } = await open("/calls/link", [firstPage, json(2)], {
    PASS_HEADER: "link",
  });
  expect(shown).toEqual(onBothSides("1, 2"));
  expect(requests).toHaveLength(2);
});
