import {
  copyFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { Miniflare } from "miniflare";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../support/browser.ts";
import { root, run } from "../../support/run.ts";
import { closedUrl, json, reply, serve } from "../../support/server.ts";
import { openInFirefox, openInWebKit } from "./open-browser.ts";
import { serveSuite } from "./suite-server.ts";
import { cases } from "./suite.js";

const expected = Object.fromEntries(
  Object.entries(cases).map(([name, [outcome]]) => [name, outcome]),
);
const app = mkdtempSync(join(tmpdir(), "surefetch-runtimes-"));
const tool = (path) => join(import.meta.dirname, "node_modules", path);
const contextFor = async (more) => ({
  url: (await serveSuite(more)).url,
  closed: await closedUrl(),
});
const bundle = (contents) =>
  buildSync({ stdin: { contents, resolveDir: app }, bundle: true, format: "esm", write: false })
    .outputFiles[0].text;

beforeAll(async () => {
  // Without the prepare script, which would build again under the files that run beside this one.
  const pack = ["pack", "--config.ignore-scripts=true", "--pack-destination", app];
  await run("npx", ["--yes", "pnpm@10", ...pack]);
  const otel = ["api", "core", "sdk-trace"].map((name) => `@opentelemetry/${name}`);
  const peers = ["valibot", "undici", "@tanstack/query-core", ...otel].map(
    (name) =>
      `${name}@${JSON.parse(readFileSync(join(root, "node_modules", name, "package.json"))).version}`,
  );
  const tarball = `./${readdirSync(app)[0]}`;
  writeFileSync(join(app, "package.json"), '{ "type": "module" }');
  const { code, stderr } = await run("npm", ["install", tarball, ...peers], { cwd: app });
  if (code) throw new Error(stderr);
  copyFileSync(join(import.meta.dirname, "suite.js"), join(app, "suite.js"));
});
afterAll(() => rmSync(app, { recursive: true, force: true }));

describe.each([
  ["Node 20", tool("node20/bin/node"), []],
  ["Node 22", tool("node22/bin/node"), []],
  ["Node 24", tool("node24/bin/node"), []],
  ["Bun", tool(".bin/bun"), ["--no-install"]],
  [
    "Deno",
    tool(".bin/deno"),
    ["run", "--allow-net=127.0.0.1", "--allow-read", "--allow-write", "--allow-env"],
  ],
])("%s", (name, binary, flags) => {
  async function runScript(...args) {
    const env = { ...process.env, NO_COLOR: "1", DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" };
    // The process must end by itself: nothing may be left open.
    const result = await run(binary, [...flags, ...args], { cwd: app, env, timeout: 60_000 });
    expect(result).toMatchObject({ code: 0, stderr: "" });
    return result.stdout;
  }

  test.each(name.startsWith("Node") ? ["fetch", "undici"] : ["fetch"])(
    "the suite, on %s",
    async (transport) => {
      const fetch =
        transport === "undici" ? '(await import("surefetch/node")).nodeTransport()' : "undefined";
      writeFileSync(
        join(app, "main.js"),
        `import { runSuite } from "./suite.js"; console.log(JSON.stringify(await runSuite({ ...${JSON.stringify(await contextFor())}, fetch: ${fetch} })));`,
      );
      expect(JSON.parse(await runScript("main.js"))).toEqual(expected);
    },
  );

  test("observe, and the command", async () => {
    const file = `${name}.json`;
    writeFileSync(
      join(app, "main.js"),
      `import { getJson } from "surefetch"; import { observe } from "surefetch/observe"; await getJson("${(await serveSuite()).url}/user", { middleware: [observe({ file: "${file}", enabled: true })] });`,
    );
    await runScript("main.js");
    await runScript(
      "node_modules/surefetch/dist/cli/main.js",
      "generate",
      file,
      "--out",
      `${name}.ts`,
    );
    expect(readFileSync(join(app, `${name}.ts`), "utf8")).toContain("{ id: number; name: string }");
  });
});

test("workerd", async () => {
  const script = bundle(
    `import { runSuite } from "./suite.js"; export default { fetch: async (request) => Response.json(await runSuite(await request.json())) };`,
  );
  // Without `cf: false`, Miniflare asks Cloudflare for a sample request.
  const worker = new Miniflare({
    modules: true,
    script,
    compatibilityDate: "2026-01-01",
    cf: false,
    host: "127.0.0.1",
    port: 0,
  });
  onTestFinished(() => worker.dispose());
  const response = await worker.dispatchFetch("http://localhost/", {
    method: "POST",
    body: JSON.stringify(await contextFor()),
  });
  expect(await response.json()).toEqual(expected);
});

test.each([
  ["Firefox", openInFirefox, {}],
  // WebKitGTK encodes the bytes of a header as UTF-8 once more.
  [
    "WebKit",
    openInWebKit,
    { "events that reconnect": ["first", Buffer.from("…").toString("latin1")] },
  ],
])("the suite, in %s", { timeout: 90_000 }, async (_name, open, differences) => {
  const script = bundle(`import { runSuite } from "./suite.js";
    const context = await (await fetch("/context")).json();
    await fetch("/report", { method: "POST", body: JSON.stringify(await runSuite(context)) });`);
  let report;
  const reported = new Promise((resolve) => (report = resolve));
  const context = await contextFor({
    "/app/": reply(200, '<meta charset="utf-8"><script type="module" src="/app.js"></script>', {
      "content-type": "text/html",
    }),
    "/app.js": reply(200, script, { "content-type": "text/javascript" }),
    "/context": (response) => json(context)(response),
    "/report": (response, { body }) => (report(JSON.parse(body)), reply(204)(response)),
  });
  expect(await Promise.race([reported, open(`${context.url}/app/`)])).toEqual({
    ...expected,
    ...differences,
  });
});

describe("Chromium", () => {
  async function openPage() {
    const script = bundle(
      'import * as surefetch from "surefetch"; import { runSuite } from "./suite.js"; Object.assign(globalThis, surefetch, { runSuite });',
    );
    const context = await contextFor({
      "/app/": reply(
        200,
        '<meta charset="utf-8"><input type="file"><script type="module" src="/app.js"></script>',
        { "content-type": "text/html" },
      ),
      "/app.js": reply(200, script, { "content-type": "text/javascript" }),
      "/app/near": json("near"),
      "/sign-in": reply(204, "", { "set-cookie": "sid=1; Path=/" }),
      "/cookie": (response, { headers }) => json(headers.cookie ?? "none")(response),
    });
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${context.url}/app/`);
    return { page, context };
  }

  test("the suite", async () => {
    const { page, context } = await openPage();
    expect(await page.evaluate(`runSuite(${JSON.stringify(context)})`)).toEqual(expected);
  });

  test("relative URLs, cookies, CORS and a chosen file", async () => {
    const { page } = await openPage();
    const outcome = (call) =>
      page.evaluate(`${call}.then(({ ok, value, error }) => (ok ? value : error.name))`);
    expect([
      await outcome('getJson("near")'),
      await outcome('createClient({ baseUrl: "/app" }).getJson("/near")'),
    ]).toEqual(["near", "near"]);

    await outcome('postJson("/sign-in")');
    expect([
      await outcome('getJson("/cookie")'),
      await outcome('getJson("/cookie", { credentials: "omit" })'),
    ]).toEqual(["sid=1", "none"]);

    const other = await serve(json(1), json(2, 200, { "access-control-allow-origin": "*" }));
    const crossing = `getJson("${other.url}", { retry: 0 })`;
    expect([await outcome(crossing), await outcome(crossing)]).toEqual(["NetworkError", 2]);

    await page.setInputFiles("input", {
      name: "é.txt",
      mimeType: "text/plain",
      buffer: Buffer.from("chosen"),
    });
    expect(
      await outcome(
        'request("/form", { method: "POST", form: { file: document.querySelector("input").files } })',
      ),
    ).toBe("é.txt chosen");
  });
});
