import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { fromPlain, HttpError } from "../../../dist/index.js";
import { launchChromium } from "../../support/browser.ts";
import { root } from "../../support/run.ts";
import { json, silence, stall } from "../../support/server.ts";
import { installProject } from "./project.ts";

let seen = [];
const requestsTo = (path) => seen.filter(({ url }) => url === path);

async function profile(request) {
  if (request.headers.authorization !== "ada") return json(null, 401);
  if (request.method === "GET") return json({ name: "Ada" });
  const { name } = JSON.parse(await text(request));
  return name ? json({ name }) : json({ field: "name" }, 422, { "x-trace": "hunter2" });
}

async function login(request) {
  const { name, password } = JSON.parse(await text(request));
  return password === "right" ? json({ token: name }) : json(null, 401);
}

/** The answers that are left for the list of pets, in order. */
let petLists = [];
const petList = (name, status = 200) =>
  json([{ name }], status, { "access-control-allow-origin": "*" });

function pets({ url }) {
  if (url === "/pets") return petLists.shift() ?? json(null, 410);
  return { "/pets/7": json({ name: "Rex" }), "/pets/8": json({ name: 8 }) }[url] ?? json(null, 404);
}

const routes = {
  login,
  pets,
  count: ({ url }) => json(requestsTo(url).length),
  down: () => json(null, 503),
  flaky: ({ url }) => (requestsTo(url).length > 1 ? json("recovered") : json(null, 503)),
  slow: ({ url }) => (requestsTo(url).length > 1 ? json("served") : silence),
  private: () => json({ reason: "expired" }, 401),
  user: ({ headers }) => json(headers["x-user"] ?? "nobody"),
  type: ({ headers }) => json(headers["content-type"].split(";")[0]),
  news: () => json(["one", "two"]),
  silence: () => silence,
  stall: () => stall(),
  events: () => stall(200, "data: 7\n\n", { "content-type": "text/event-stream" }),
  profile,
};

const backend = createServer(async (request, response) => {
  const entry = { url: request.url, isClosed: false };
  seen.push(entry);
  response.on("close", () => (entry.isClosed = true));
  (await routes[request.url.split("/")[1]](request))(response);
});

function addGuide(cwd) {
  const guide = readFileSync(join(root, "docs/guides/nextjs.md"), "utf8");
  for (const [, path, code] of guide.matchAll(/^```\w+ title="(.*?)"\n(.*?)^```/gms)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), code);
  }
}

let project, browser;
beforeAll(async () => {
  await once(backend.listen(0, "127.0.0.1"), "listening");
  project = await installProject("next");
  addGuide(project.cwd);
  await project.run("npx", ["surefetch", "generate", "openapi.yaml", "--out", "lib/api.gen.ts"]);
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  backend.closeAllConnections();
  backend.close();
  project?.remove();
});

const next = "node_modules/next/dist/bin/next";

describe.each([false, true])("with cacheComponents: %s", (cacheComponents) => {
  let server;
  let buildLog;

  beforeAll(async () => {
    seen = [];
    rmSync(join(project.cwd, ".next/cache/fetch-cache"), { recursive: true, force: true });
    const url = `http://127.0.0.1:${backend.address().port}`;
    const env = {
      API_URL: url,
      NEXT_PUBLIC_API_URL: url,
      CACHE_COMPONENTS: cacheComponents ? "1" : "",
    };
    buildLog = await project.run("node", [next, "build"], env);
    const start = [next, "start", "--hostname", "127.0.0.1", "--port", "0"];
    server = await project.start("node", start, /(http:\/\/127\.0\.0\.1:\d+)[^]*Ready/, env);
  });
  afterAll(() => server?.stop("SIGKILL"));

  async function visit(path, init) {
    const response = await fetch(server.match[1] + path, {
      redirect: "manual",
      signal: AbortSignal.timeout(15_000),
      ...init,
    });
    const body = await response.text();
    const shown = [...body.matchAll(/<(?:output|h1)>(.*?)</g)].map(([, words]) => words);
    return { status: response.status, location: response.headers.get("location"), body, shown };
  }

  test.each([
    ["/static", "1"],
    ["/static-logger", "1"],
    ["/news", "one, two"],
    // With cacheComponents, the wait before a retry ends a prerender, unless it is in "use cache".
    [cacheComponents ? "/use-cache" : "/static-failure", "HttpError"],
  ])("%s is rendered by the build", async (path, words) => {
    const before = seen.length;
    expect(buildLog).toMatch(new RegExp(`○ ${path}\\s`));
    expect((await visit(path)).shown).toEqual([words]);
    expect(seen).toHaveLength(before);
  });

  test.each(["no-store", "no-store-logger", "no-store-api", "no-store-query", "revalidate-cache"])(
    "/%s is left for the request",
    async (name) => {
      expect(requestsTo(`/count/${name}`)).toEqual([]);
      expect((await visit(`/${name}`)).shown).toEqual(["1"]);
    },
  );

  test("a defaults function reads each request's cookies", async () => {
    for (const user of ["ada", "bob"]) {
      const { shown } = await visit("/cookies", { headers: { cookie: `user=${user}` } });
      expect(shown).toEqual([user]);
    }
  });

  // Behind a Suspense boundary the status has gone out, and Next tells the browser in the body.
  const steered = (digest, head) => ({
    shown: [],
    ...(cacheComponents ? { body: expect.stringContaining(digest) } : head),
  });

  test.each([
    "onRequest",
    "onResponse",
    "onSuccess",
    "onError",
    "mapError",
    "defaults",
    "middleware",
    "refresh",
    "api",
    "query",
  ])("redirect() passes through %s, each time", async (how) => {
    const head = { status: 307, location: expect.stringContaining("/elsewhere") };
    const redirected = steered("NEXT_REDIRECT;replace;/elsewhere", head);
    expect(await visit(`/steer/${how}`)).toMatchObject(redirected);
    expect(await visit(`/steer/${how}`)).toMatchObject(redirected);
  });

  test("notFound() passes through, and a bug does not", async () => {
    const { shown: _, ...missing } = steered("NEXT_HTTP_ERROR_FALLBACK;404", { status: 404 });
    expect(await visit("/steer/notFound")).toMatchObject(missing);
    expect((await visit("/steer/bug")).shown).toEqual(["CallbackError"]);
  });

  test.each(["helper", "logger", "api"])("three components share a request: %s", async (how) => {
    expect((await visit(`/thrice/${how}`)).shown).toEqual(["1", "1", "1"]);
    expect((await visit(`/thrice/${how}`)).shown).toEqual(["2", "2", "2"]);
  });

  test("a caller's signal opts out of sharing, as with fetch", async () => {
    expect((await visit("/thrice/signal")).shown.toSorted()).toEqual(["1", "2", "3"]);
  });

  test("a retry reaches the server", async () => {
    expect((await visit("/thrice/retry")).shown).toEqual(Array(3).fill("recovered"));
  });

  test("a timeout ends a shared call, and closes a connection that gave no answer", async () => {
    expect((await visit("/thrice/silence")).shown).toEqual(Array(3).fill("TimeoutError"));
    const closed = () => new Set(requestsTo("/silence").map(({ isClosed }) => isClosed));
    await vi.waitFor(() => expect(closed()).toEqual(new Set([true])));
  });

  test("a timeout ends a shared body that has stalled", async () => {
    expect((await visit("/thrice/stall")).shown).toEqual(Array(3).fill("TimeoutError"));
  });

  test("one caller's timeout does not end those who joined it", async () => {
    const { shown } = await visit("/thrice/patient");
    expect(shown.toSorted()).toEqual(["TimeoutError", "served", "served"]);
  });

  test("requests with other headers are not shared", async () => {
    expect((await visit("/thrice/users")).shown.toSorted()).toEqual(["1", "2", "3"]);
  });

  test("a stream has a connection of its own, and closes it", async () => {
    expect((await visit("/thrice/events")).shown).toEqual(["7", "7", "7"]);
    const closed = () => requestsTo("/events").map(({ isClosed }) => isClosed);
    await vi.waitFor(() => expect(closed()).toEqual([true, true, true]));
  });

  test("a plain Result reaches a client component", async () => {
    expect((await visit("/plain")).shown).toEqual(["true 401 expired"]);
  });

  test("the guide's page shows the user, or sends them to sign in", async () => {
    expect((await visit("/profile", { headers: { cookie: "token=ada" } })).shown).toEqual(["Ada"]);
    expect((await visit("/profile")).body).toContain("NEXT_REDIRECT;replace;/login");
  });

  test("the guide's generated client validates a reply, and tells a 404", async () => {
    expect((await visit("/pets/7")).shown).toEqual(["Rex"]);
    expect((await visit("/pets/8")).shown).toEqual(["This pet is not available"]);
    expect((await visit("/pets/9")).body).toContain("NEXT_HTTP_ERROR_FALLBACK;404");
  });

  test("the guide's test of its page passes", async () => {
    expect(await project.run("npx", ["vitest", "run"])).toMatch(/Tests +2 passed/);
  });

  async function open(path) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    page.setDefaultTimeout(30_000);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const reply = await page.goto(server.match[1] + path, { waitUntil: "networkidle" });
    const press = (name) => page.getByRole("button", { name }).click();
    const heading = (name) => page.getByRole("heading", { name }).waitFor();
    return { page, errors, press, heading, html: await reply.text() };
  }

  test("the guide's query cache hydrates with no second request", async () => {
    petLists = [petList("Rex"), petList("Tom")];
    const { html, errors, press, heading } = await open("/pets");
    expect(html).toContain("<h1>Rex</h1>");
    await heading("Rex");
    expect(petLists).toHaveLength(1);
    await press("Refresh");
    await heading("Tom");
    expect(errors).toEqual([]);
  });

  test("the guide's query cache keeps nothing of one visitor for the next", async () => {
    petLists = [petList("Rex"), petList("Tom")];
    expect((await visit("/pets")).shown).toEqual(["Rex"]);
    expect((await visit("/pets")).shown).toEqual(["Tom"]);
  });

  test("the browser makes a query that failed on the server", async () => {
    petLists = [petList("Rex", 403), petList("Tom")];
    const { html, errors, heading } = await open("/pets");
    expect(html).toContain("<h1>Loading</h1>");
    await heading("Tom");
    expect(errors).toEqual([]);
  });

  test("the guide's forms sign in and out", async () => {
    const { page, errors, press, heading } = await open("/login");
    async function signIn(password) {
      await page.getByLabel("Name").fill("ada");
      await page.getByLabel("Password").fill(password);
      await press("Sign in");
    }
    await signIn("wrong");
    await page.getByText("Could not sign in").waitFor();
    await signIn("right");
    await heading("Ada");
    await page.goto(`${server.match[1]}/login`, { waitUntil: "networkidle" });
    await press("Sign out");
    await expect.poll(() => page.context().cookies(), { timeout: 30_000 }).toEqual([]);
    expect(errors).toEqual([]);
  });

  test("the guide's server action returns a Result", async () => {
    const manifest = readFileSync(join(project.cwd, ".next/server/server-reference-manifest.json"));
    const [id] = Object.entries(JSON.parse(manifest).node).find(
      ([, { exportedName }]) => exportedName === "rename",
    );
    const rename = async (name) => {
      const headers = { "next-action": id, cookie: "token=ada" };
      const { body } = await visit("/profile", { method: "POST", headers, body: `["${name}"]` });
      expect(body).not.toContain("hunter2");
      return fromPlain(JSON.parse(/^\w+:(\{"version".*)$/m.exec(body)[1]));
    };
    expect(await rename("Grace")).toMatchObject({
      ok: true,
      value: { name: "Grace" },
      status: 200,
    });
    const { error } = await rename("");
    expect(error).toBeInstanceOf(HttpError);
    expect([error.status, error.data]).toEqual([422, { field: "name" }]);
  });
});

test("under next dev, a form is sent and no error is logged", async () => {
  const env = { API_URL: `http://127.0.0.1:${backend.address().port}` };
  const dev = [next, "dev", "--hostname", "127.0.0.1", "--port", "0"];
  const server = await project.start("node", dev, /(http:\/\/127\.0\.0\.1:\d+)[^]*Ready/, env);
  onTestFinished(() => server.stop());
  const page = await (await fetch(`${server.match[1]}/upload?name=Ada`)).text();
  expect(page).toContain("<output>multipart/form-data</output>");
  // The page carries the server's log, for the overlay.
  expect(page).not.toContain("cannot send the global FormData");
});
