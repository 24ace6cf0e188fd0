import { readFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { root } from "../../support/run.ts";
import { closedUrl, serve } from "../../support/server.ts";

const withCors = (handler) => (response, seen) =>
  handler(response.setHeader("access-control-allow-origin", "*"), seen);

/** Starts an API with `handlers`, and the built app in front of it, for one test. */
export async function startApp(project, script, envFor, handlers) {
  const api = await serve(...handlers.map(withCors));
  // Neither framework's server tells its port when it is given 0.
  const { origin, hostname, port } = new URL(await closedUrl());
  const env = { HOST: hostname, PORT: port, ORIGIN: origin, ...envFor(api.url) };
  const app = await project.start("node", [script], /Listening on/, env);
  onTestFinished(() => app.stop("SIGKILL"));
  return { origin, requests: api.requests };
}

/** Opens a page, and gives its paragraph as the server wrote it and as it is after hydration. */
export async function visit(browser, url) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  page.setDefaultTimeout(20_000);
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on(
    "console",
    (message) => /hydrat/i.test(message.text()) && complaints.push(message.text()),
  );
  const html = await (await page.goto(url)).text();
  await page.waitForSelector("body[data-hydrated]");
  await page.waitForLoadState("networkidle");
  const [rendered, hydrated] = await page.evaluate(
    (source) =>
      [new DOMParser().parseFromString(source, "text/html"), document].map((each) =>
        each.querySelector("main p, h1")?.textContent.trim(),
      ),
    html,
  );
  return { page, shown: { rendered, hydrated, complaints } };
}

export const onBothSides = (text) => ({ rendered: text, hydrated: text, complaints: [] });

/** Pairs each block of a guide that has a `title` with the project's file of that name. */
export function examplesOf(name) {
  const guide = readFileSync(join(root, `docs/guides/${name}.md`), "utf8");
  return [...guide.matchAll(/^```\w+ title="(.*?)"\n(.*?)^```/gms)].map(([, path, code]) => ({
    code,
    file: readFileSync(join(import.meta.dirname, "projects", name, path), "utf8"),
  }));
}
