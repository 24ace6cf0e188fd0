import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { createClient } from "surefetch";
import { download } from "surefetch/node";
import { expect, onTestFinished, test } from "vitest";
import { overHttp2, serve } from "../support/server.ts";

/** No two files, and no two places in a file, look alike. */
const contentOf = (place, edition) =>
  createHash("shake256", { outputLength: edition % 3 === 2 ? 150 : 100 })
    .update(`${place} ${edition}`)
    .digest("hex");

const part = (file, start, end = file.length, total = file.length) => ({
  status: 206,
  body: file.slice(start, end),
  headers: { "content-range": `bytes ${start}-${end - 1}/${total}` },
});
const whole = (file) => ({ status: 200, body: file });

/** The ways to answer a request for all of `file` from `start`. */
const ANSWERS = {
  exact: (file, start) => part(file, start),
  short: (file, start) => part(file, start, Math.min(start + 30, file.length)),
  early: (file, start) => part(file, start >> 1),
  noTotal: (file, start) => part(file, start, file.length, "*"),
  ignored: whole,
  gap: (file, start) => part(file, start + 1),
  partAs200: (file, start) => ({ ...part(file, start), status: 200 }),
  shortAs200: (file, start) => ({ ...ANSWERS.short(file, start), status: 200 }),
  bareTail: (file, start) => whole(file.slice(start)),
  wholeAs206: (file) => ({ status: 206, body: file }),
  wholeCalledTail: (file, start) => ({ ...part(file, start), body: file, isSized: true }),
  totalOfPart: (file, start) => part(file, start, file.length, file.length - start),
  unsatisfiable: () => ({ status: 416, body: "" }),
  busy: () => ({ status: 503, body: "" }),
};

const sometimes = fc.constantFrom(false, false, false, true);
const turn = fc.record({
  answer: fc.constantFrom(...Object.keys(ANSWERS)),
  cutAt: fc.option(fc.integer({ min: 1, max: 120 }), { freq: 4 }),
  isSized: fc.boolean(),
  moves: sometimes,
  changes: sometimes,
  ignoresIfRange: fc.boolean(),
});
const CALM = { answer: "exact", cutAt: null, isSized: true };

/** Plays the turns, and then behaves. Files in two places share their sizes and validators. */
function unreliableServer(turns, label) {
  const state = { place: 0, edition: 0, turns: [...turns] };
  const handle = (response, { url, headers }) => {
    if (url === "/latest") {
      if (state.turns[0]?.moves) state.place++;
      return response.writeHead(302, { location: `/v${state.place}` }).end();
    }
    const now = state.turns.shift() ?? CALM;
    if (now.changes) state.edition++;
    const file = contentOf(state.place, state.edition);
    const validator =
      label === "etag" ? `"${state.edition}"` : new Date(state.edition * 1000).toUTCString();
    const start = Number(/\d+/.exec(headers.range)?.[0]);
    const isRanged = start && (now.ignoresIfRange || headers["if-range"] === validator);
    const answer = isRanged ? ANSWERS[start < file.length ? now.answer : "unsatisfiable"] : whole;
    const { status, body, headers: own, isSized = now.isSized } = answer(file, start);
    // Over HTTP/2, undici takes a reset stream that has no length for a whole one.
    const length = (isSized || overHttp2) && { "content-length": body.length };
    response.writeHead(status, { [label]: validator, ...length, ...own });
    if (now.cutAt === null || now.cutAt >= body.length) return response.end(body);
    // The pause lets the client take the bytes before it hears of the cut.
    response.write(body.slice(0, now.cutAt), () => setTimeout(() => response.destroy(), 4));
  };
  return { handle, current: () => contentOf(state.place, state.edition) };
}

test.each([
  ["undici", undefined],
  ["fetch", createClient({})],
])(
  "on %s, a download gives the right file or an Err",
  { timeout: 60_000 },
  async (_name, client) => {
    const folder = fs.mkdtempSync(join(tmpdir(), "surefetch-download-"));
    onTestFinished(() => fs.rmSync(folder, { recursive: true }));
    const path = join(folder, "file");
    let server;
    const { url } = await serve((response) => server.handle(response, response.req));
    const property = fc.asyncProperty(
      fc.array(turn, { minLength: 2, maxLength: 7 }),
      fc.constantFrom("etag", "last-modified"),
      fc.constantFrom(1, 20),
      async (turns, label, limit) => {
        server = unreliableServer(turns, label);
        fs.writeFileSync(path, "old");
        const retry = { limit, delay: 0 };
        const result = await download(new URL("/latest", url), path, { client, retry });
        expect(fs.readFileSync(path, "utf8")).toBe(result.ok ? server.current() : "old");
        expect(fs.readdirSync(folder)).toEqual(["file"]);
        // With more retries than bad turns, giving up is wrong too.
        expect(limit > turns.length ? result.error : null).toBeNull();
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 120 });
  },
);
