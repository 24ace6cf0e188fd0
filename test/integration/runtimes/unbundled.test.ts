import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../support/browser.ts";
import { root } from "../../support/run.ts";
import { json, reply, serve } from "../../support/server.ts";

/** Opens a page on a server that gives the project's scripts as they are, as a CDN would. */
async function openPage(html) {
  const { url, requests } = await serve((response, { url: path }) => {
    if (path === "/") return reply(200, html, { "content-type": "text/html" })(response);
    if (path === "/user") return json({ id: 7 })(response);
    const file = join(root, path);
    if (!path.endsWith(".js") || !existsSync(file)) return reply(404)(response);
    return reply(200, readFileSync(file), { "content-type": "text/javascript" })(response);
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  return { page, scripts: () => requests.filter((seen) => seen.url.endsWith(".js")) };
}

test("a browser imports /mini in two requests, with no bundler and no import map", async () => {
  const { page, scripts } = await openPage("<!doctype html>");
  const call = 'import("/dist/mini/index.js").then(({ getJson }) => getJson("/user"))';
  expect(await page.evaluate(`${call}.then(({ value }) => value)`)).toEqual({ id: 7 });
  expect(scripts()).toHaveLength(2);
});

test("its errors are of the root's classes", async () => {
  const imports = { neverthrow: "/node_modules/neverthrow/dist/index.es.js" };
  const { page } = await openPage(
    `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>`,
  );
  expect(
    await page.evaluate(`(async () => {
      const { getJson } = await import("/dist/mini/index.js");
      const { HttpError } = await import("/dist/index.js");
      return (await getJson("/missing")).error instanceof HttpError;
    })()`),
  ).toBe(true);
});
