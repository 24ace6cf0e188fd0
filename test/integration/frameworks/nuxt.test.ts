import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium } from "../../support/browser.ts";
import { json, reply } from "../../support/server.ts";
import { installProject } from "./project.ts";
import { examplesOf, onBothSides, startApp, visit } from "./visit.ts";

let project, browser;
beforeAll(async () => {
  project = await installProject("nuxt");
  await project.run("node", ["node_modules/nuxt/bin/nuxt.mjs", "build"]);
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  project?.remove();
});

test("the project's types check", async () => {
  await project.run("node", ["node_modules/nuxt/bin/nuxt.mjs", "prepare"]);
  expect(
    await project.run("node", [
      "node_modules/vue-tsc/bin/vue-tsc.js",
      "--noEmit",
      "-p",
      ".nuxt/tsconfig.app.json",
    ]),
  ).toBe("");
});

test("the guide shows the files that run here", () => {
  const examples = examplesOf("nuxt");
  expect(examples.length).toBeGreaterThan(3);
  for (const { code, file } of examples) expect(code).toBe(file);
});

const envFor = (url) => ({ NUXT_PUBLIC_API_URL: url });

async function open(path, ...handlers) {
  const app = await startApp(project, ".output/server/index.mjs", envFor, handlers);
  return { ...app, ...(await visit(browser, app.origin + path)) };
}

describe.each([
  ["useAsyncData", "/users/1"],
  ["useGet", "/cached/1"],
])("%s", (_, path) => {
  test.each([
    ["a success", json({ name: "Zoë" }), "Hello, Zoë"],
    ["an HttpError with its data", json({ reason: "gone" }, 404), "Not found: gone"],
    ["a ParseError", reply(200, "<html>", { "content-type": "text/html" }), "Failed: ParseError"],
  ])("renders and hydrates %s from one request", async (_name, handler, text) => {
    const { shown, requests } = await open(path, handler);
    expect(shown).toEqual(onBothSides(text));
    expect(requests).toHaveLength(1);
  });

  test("keeps nothing of one visitor for the next", async () => {
    const { origin } = await open(path, json({ name: "Ada" }), json({ name: "Bo" }));
    expect((await visit(browser, origin + path)).shown).toEqual(onBothSides("Hello, Bo"));
  });
});

test.each([
  ["a navigation", "/users/1", "a", json({ name: "Ada" })],
  ["invalidating a success", "/cached/1", "button", json({ name: "Ada" })],
  ["invalidating a failure", "/cached/1", "button", json({ reason: "gone" }, 404)],
])("after hydration, %s fetches in the browser", async (_, path, target, first) => {
  const { page, requests } = await open(path, first, json({ name: "Bo" }));
  await page.click(target);
  await page.getByText("Hello, Bo").waitFor();
  expect(requests.map(({ headers }) => /Chrome/.test(headers["user-agent"]))).toEqual([
    false,
    true,
  ]);
});
