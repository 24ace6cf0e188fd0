import { execFile } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { createClient } from "surefetch";
import { download } from "surefetch/node";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { flood, overHttp2, reply, serve, silence, stall } from "../support/server.ts";

const text = randomBytes(500).toString("hex");
const strong = { etag: '"1"' };
const whole = (body = text) => reply(200, body, { "content-length": body.length });
const part = (start, end = 1000, headers = {}) =>
  reply(206, text.slice(start, end), {
    "content-range": `bytes ${start}-${end - 1}/1000`,
    ...headers,
  });
const begun = (headers) => stall(200, text.slice(0, 400), { "content-length": 1000, ...headers });

function oldFile() {
  const folder = fs.mkdtempSync(join(tmpdir(), "surefetch-download-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const path = join(folder, "file");
  fs.writeFileSync(path, "old", { mode: 0o600 });
  const expectOnly = (content) => {
    expect(fs.readdirSync(folder)).toEqual(["file"]);
    expect(fs.readFileSync(path, "utf8")).toBe(content);
  };
  return { folder, path, expectOnly };
}

describe.each([
  ["undici", undefined],
  ["fetch", createClient({})],
])("download on %s", (_name, client) => {
  /** Breaks the first connection once 400 bytes are written. */
  async function broken(handlers, options = {}) {
    const { url, requests } = await serve(...handlers);
    const { path, expectOnly } = oldFile();
    const steps = [];
    const onProgress = (step) => {
      steps.push(step);
      if (step.loaded === 400) requests[0].socket.destroy();
    };
    const retry = { delay: 0 };
    const result = await download(url, path, { client, retry, onProgress, ...options });
    const ranges = requests.map(({ headers }) => headers.range);
    return { result, path, expectOnly, steps, requests, ranges };
  }

  test("replaces a file, and keeps it private", async () => {
    const { result, path, expectOnly, requests } = await broken([whole()]);
    expect(result).toMatchObject({ value: { path, size: 1000 }, status: 200 });
    expectOnly(text);
    expect(fs.statSync(path).mode & 0o777).toBe(0o600);
    expect(requests[0].headers["accept-encoding"]).toBe("identity");
  });

  const modified = "Mon, 01 Jan 2001 00:00:00 GMT";
  test.each([
    [strong, '"1"'],
    [{ "last-modified": modified }, modified],
  ])("resumes by %j, and progress counts on", async (headers, validator) => {
    const { expectOnly, steps, requests } = await broken([
      begun(headers),
      part(400, 1000, headers),
    ]);
    expectOnly(text);
    expect(requests[1].headers).toMatchObject({ range: "bytes=400-", "if-range": validator });
    expect(steps).toEqual([0, 400, 400, 1000].map((loaded) => ({ loaded, total: 1000 })));
  });

  test.each([
    ["a weak ETag", { etag: 'W/"1"', "last-modified": modified }],
    ["no validator", {}],
    ["a date of this second", { "last-modified": modified, date: modified }],
  ])("starts again with %s", async (_case, headers) => {
    const { expectOnly, ranges } = await broken([begun(headers), whole("new")]);
    expectOnly("new");
    expect(ranges).toEqual([undefined, undefined]);
  });

  test("a compressed reply is decoded, and never resumed", async () => {
    const headers = { ...strong, "content-encoding": "gzip" };
    const { expectOnly, ranges } = await broken([
      stall(200, gzipSync(text.slice(0, 400)), headers),
      reply(200, gzipSync(text), headers),
    ]);
    expectOnly(text);
    expect(ranges).toEqual([undefined, undefined]);
  });

  test.each([
    ["a 200", [whole("new")], "new"],
    [
      "a tail with status 200",
      [reply(200, text.slice(400), { "content-range": "bytes 400-999/1000" })],
      text,
    ],
    ["an earlier start", [part(100)], text],
    ["a short range", [part(400, 700), part(700)], text],
  ])("takes %s for an answer to a Range", async (_case, handlers, content) => {
    (await broken([begun(strong), ...handlers])).expectOnly(content);
  });

  test.each([
    ["a gap", part(500)],
    ["another total", part(400, 1000, { "content-range": "bytes 400-999/2000" })],
    ["no Content-Range", reply(206, "x")],
    ["another ETag", part(400, 1000, { etag: '"2"' })],
    ["an encoding", part(400, 1000, { "content-encoding": "gzip" })],
    ["a 416", reply(416)],
    ["a 412", reply(412)],
    ["a tail that does not say so", reply(200, text.slice(400), strong)],
  ])("asks for the whole after %s", async (_case, handler) => {
    const { expectOnly, ranges } = await broken([begun(strong), handler, whole("new")]);
    expectOnly("new");
    expect(ranges).toEqual([undefined, "bytes=400-", undefined]);
  });

  test("a validator does not follow a redirect to another URL", async () => {
    const to = (location) => reply(302, "", { location });
    const { expectOnly } = await broken([
      to("/v1"),
      (response) => {
        response.writeHead(200, { ...strong, "content-length": 1000 });
        response.write("x".repeat(300), () => response.destroy());
      },
      to("/v2"),
      part(300, 1000, strong),
      to("/v2"),
      whole(),
    ]);
    expectOnly(text);
  });

  test("short parts are no retries", async () => {
    const onRetry = vi.fn();
    const parts = [0, 250, 500, 750].map((start) => part(start, start + 250, strong));
    (await broken(parts, { retry: 0, onRetry })).expectOnly(text);
    expect(onRetry).not.toHaveBeenCalled();
  });

  const stalledAt = (start) =>
    stall(206, text.slice(start, start + 100), { "content-range": `bytes ${start}-999/1000` });

  test("tries that bring the file further use up no retry", async () => {
    const cuts = [400, 500, 600, 700].flatMap((start) => [reply(503), stalledAt(start)]);
    const { url, requests } = await serve(begun(strong), ...cuts, part(800));
    const { path, expectOnly } = oldFile();
    let cutAt = 400;
    const onProgress = ({ loaded }) => {
      if (loaded !== cutAt) return;
      cutAt += 100;
      requests.at(-1).socket.destroy();
    };
    await download(url, path, { client, onProgress, retry: { limit: 1, delay: 0 } });
    expectOnly(text);
  });

  test("a server that takes back its progress runs out of retries", async () => {
    const round = [part(0, 100, strong), part(100, 200, strong), reply(416)];
    const { result, requests } = await broken(Array(20).fill(round).flat());
    expect(result.error.name).toBe("NetworkError");
    expect(requests).toHaveLength(10);
  });

  const integrity = `sha256-${createHash("sha256").update(text).digest("base64")}`;

  test("integrity is checked across a resume, with progress", async () => {
    const { expectOnly, ranges } = await broken([begun(strong), part(100)], { integrity });
    expectOnly(text);
    expect(ranges).toEqual([undefined, "bytes=400-"]);
  });

  test("a mismatch is retried from the first byte, and spares the old file", async () => {
    const { result, expectOnly, ranges } = await broken([reply(200, "bad", strong)], { integrity });
    expect(result.error.message).toContain("integrity mismatch");
    expect(ranges).toEqual([undefined, undefined, undefined]);
    expectOnly("old");
  });

  test("saves the caller's own range", async () => {
    (await broken([part(900)], { headers: { range: "bytes=900-" } })).expectOnly(text.slice(900));
  });

  const idle = { idleTimeout: 150, retry: 0 };
  test.each([
    ["a 404", reply(404, "no"), {}, { name: "HttpError", body: "no" }],
    ["a break", begun(strong), { retry: 0 }, { name: "NetworkError" }],
    ["a part that nobody asked for", part(0, 10), {}, { name: "NetworkError", attempts: 3 }],
    ["silence", silence, idle, { name: "TimeoutError", timeout: 150 }],
    ["a stalled body", stall(), idle, { name: "TimeoutError", timeout: 150 }],
    ["a stalled error", stall(500), idle, { name: "HttpError" }],
    ["a timeout", stall(), { timeout: 100 }, { name: "TimeoutError", scope: "total" }],
    ["a length over maxBytes", begun(), { maxBytes: 999 }, { name: "SizeError" }],
    ["a bad retry", whole(), { retry: -1 }, { name: "RequestError", attempts: 0 }],
    ["a bad budget", whole(), { retry: { budget: {} } }, { name: "RequestError" }],
    ["a flood to hash", flood(200), { maxBytes: 1e6, integrity }, { name: "SizeError" }],
    ["a flood", flood(200), { maxBytes: 1e6 }, { name: "SizeError" }],
  ])("%s spares the old file, and closes the reply", async (_case, handler, options, error) => {
    const { result, expectOnly, requests } = await broken([handler], options);
    expect(result.error).toMatchObject(error);
    expectOnly("old");
    await Promise.all(requests.map(({ closed }) => closed));
  });

  test("maxBytes counts the whole file, over a resume", async () => {
    const first = stall(200, text.slice(0, 400), strong);
    const { result, expectOnly } = await broken([first, part(400)], { maxBytes: 700 });
    expect(result.error.name).toBe("SizeError");
    expectOnly("old");
  });

  test.each([400, 1000])("an abort at %i bytes leaves nothing behind", async (at) => {
    const controller = new AbortController();
    const { result, expectOnly } = await broken([at === 400 ? begun(strong) : whole()], {
      signal: controller.signal,
      onProgress: ({ loaded }) => loaded === at && controller.abort(),
    });
    expect(result.error.name).toBe("AbortError");
    expectOnly("old");
  });
});

test("a client lends its defaults and hooks, but not its timeout", async () => {
  const { url, requests } = await serve(
    (response) => setTimeout(whole(), 50, response),
    reply(404),
  );
  const { path, expectOnly } = oldFile();
  const onSuccess = vi.fn();
  const mapError = (error) => error.status;
  const client = createClient({
    baseUrl: url,
    headers: { a: "b" },
    timeout: 1,
    onSuccess,
    mapError,
  });
  await download("/file", pathToFileURL(path), { client });
  expect((await download("/file", path, { client })).error).toBe(404);
  expectOnly(text);
  expect(requests[0].headers.a).toBe("b");
  expect(onSuccess.mock.calls.map(([value]) => value)).toEqual([{ path, size: 1000 }]);
});

test.skipIf(process.platform === "win32")(
  "the umask does not cut a replaced file's mode",
  async () => {
    const { path } = oldFile();
    fs.chmodSync(path, 0o666);
    expect((await download((await serve(whole())).url, path)).ok).toBe(true);
    expect(fs.statSync(path).mode & 0o777).toBe(0o666);
  },
);

test("a link is written through", async () => {
  const { path, expectOnly } = oldFile();
  const link = join(oldFile().folder, "link");
  fs.symlinkSync(path, link);
  await download((await serve(whole())).url, link);
  expectOnly(text);
});

test("a path that cannot be written is refused before anything is sent", async () => {
  const { url, requests } = await serve(whole());
  const { folder, expectOnly } = oldFile();
  for (const path of [join(folder, "missing", "file"), folder, `${folder}/new/`, undefined]) {
    expect((await download(url, path)).error).toMatchObject({
      name: "RequestError",
      message: expect.stringContaining("cannot write"),
    });
  }
  expect(requests).toEqual([]);
  expectOnly("old");
});

test.skipIf(process.platform === "win32")(
  "a disk that takes no more is not retried",
  async ({ skip }) => {
    skip(overHttp2, "the child process speaks HTTP/1.1");
    const { url } = await serve(flood(200));
    const { path, expectOnly } = oldFile();
    const script = `const { download } = require("surefetch/node");
    download(process.argv[1], process.argv[2]).then(({ error }) => console.log(JSON.stringify(error)))`;
    const limited = ["-c", 'ulimit -f 100; exec "$@"', "sh", process.execPath, "-e", script];
    const { stdout } = await promisify(execFile)("sh", [...limited, url, path]);
    expect(JSON.parse(stdout)).toMatchObject({ name: "NetworkError", code: "EFBIG", attempts: 1 });
    expectOnly("old");
  },
);
