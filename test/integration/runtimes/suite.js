// One behaviour suite for every runtime. It uses only the web platform, the package and its peers.
import { propagation, trace } from "@opentelemetry/api";
import { W3CTraceContextPropagator } from "@opentelemetry/core";
import { TracerProvider } from "@opentelemetry/sdk-trace";
import { chainResult, createClient, getJson } from "surefetch";
import { createApi } from "surefetch/api";
import { bearerAuth, cache, logger, progress } from "surefetch/middleware";
import { telemetry } from "surefetch/otel";
import { createQueries } from "surefetch/query";
import { circuitBreaker, concurrency, hedge, rateLimit, retryBudget } from "surefetch/resilience";
import { ndjson, paginate, sse } from "surefetch/stream";
import * as v from "valibot";

// workerd forbids much at a module's top level, which is where apps make their clients.
const base = createClient({ retry: { delay: 0 } });

const outcomeOf = ({ ok, value, error }) => (ok ? value : error.name);

const codeOf = ({ ok, value, error }) => (ok ? value : (error.status ?? error.code ?? error.name));

async function collect(stream, limit = Infinity) {
  const outcomes = [];
  for await (const result of stream) if (outcomes.push(outcomeOf(result)) === limit) break;
  return outcomes;
}

const abortedSoon = () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 100);
  return controller.signal;
};

/** For each name, what is expected, and the function that gives a Result or a value. */
export const cases = {
  "a validated GET": [
    { id: 7 },
    (client) => client.getJson("/user", { schema: v.object({ id: v.number() }) }),
  ],
  "a mismatch": ["ValidationError", (client) => client.getJson("/user", { schema: v.string() })],
  "a chain": [
    8,
    async (client) => await chainResult(client.getJson("/user")).map(({ id }) => id + 1),
  ],
  "a JSON body and a query": [
    'POST ?a=1&a=%C3%A9 {"b":"€"}',
    (client) => client.postJson("/echo", { b: "€" }, { query: { a: [1, "é"] } }),
  ],
  "a form with a file": [
    "a.txt hi",
    (client) =>
      client.request("/form", { method: "POST", form: { file: new File(["hi"], "a.txt") } }),
  ],
  "a Request": [
    "PUT  hi",
    (client, { url }) => client.request(new Request(`${url}/echo`, { method: "PUT", body: "hi" })),
  ],
  "a 204": [null, (client) => client.del("/empty")],
  "a HEAD": [
    "application/json",
    async (client) => (await client.head("/user")).value.get("content-type"),
  ],
  "a 404": [
    [404, { why: "gone" }],
    (client) => client.getJson("/missing").then(({ error }) => [error.status, error.data]),
  ],
  "a 429 with Retry-After": ["at last", (client) => client.getJson("/busy")],
  "HTML with status 200": ["ParseError", (client) => client.getJson("/html")],
  gzip: [{ id: 7 }, (client) => client.getJson("/gzip")],
  "a gzip past maxBytes": ["SizeError", (client) => client.getJson("/bomb", { maxBytes: 1000 })],
  "windows-1252": ["€é", (client) => client.getText("/latin")],
  "UTF-16": ["é", (client) => client.getJson("/utf16")],
  "bytes that fit no encoding": ["ParseError", (client) => client.getText("/invalid")],
  "a redirect": [{ id: 7, name: "Ada" }, (client) => client.getJson("/moved")],
  "what a redirect takes to another origin": [
    [null, "key"],
    (client) =>
      client.getJson("/away", { headers: { authorization: "secret", "x-api-key": "key" } }),
  ],
  "a redirect loop": ["NetworkError", (client) => client.getJson("/loop", { retry: 0 })],
  "a refusal": [
    "NetworkError",
    (client, { closed }) => client.getJson(closed, { allowOtherOrigins: true }),
  ],
  "a reset": ["NetworkError", (client) => client.getJson("/reset")],
  "a cut body": ["NetworkError", (client) => client.getJson("/cut")],
  silence: ["TimeoutError", (client) => client.getJson("/silence", { timeout: 100 })],
  "a stalled body": ["TimeoutError", (client) => client.getJson("/stall", { timeout: 100 })],
  "an abort": ["AbortError", (client) => client.getJson("/stall", { signal: abortedSoon() })],
  dispose: [
    "AbortError",
    (client) => {
      const own = client.extend({});
      setTimeout(own.dispose, 50);
      return own.getJson("/silence");
    },
  ],
  "a bad header": ["RequestError", (client) => client.getJson("/user", { headers: { a: "b\nc" } })],
  "a bad URL": ["RequestError", () => getJson("http://")],
  "a GET with a body": ["RequestError", (client) => client.request("/user", { body: "a" })],
  "a hook that throws": [
    "CallbackError",
    (client) => client.getJson("/user", { onResponse: () => Promise.reject(new Error("no")) }),
  ],
  "an endpoint, through the query cache": [
    { id: 7 },
    (_client, { url, fetch }) =>
      createQueries(
        createApi(
          { "GET /{what}": { response: v.object({ id: v.number() }) } },
          { baseUrl: url, fetch },
        ),
      ).fetch("GET /{what}", { params: { what: "user" } }),
  ],
  "events that reconnect": [
    ["first", "…"],
    async (client) => (await collect(sse("/events", { client }), 2)).map(({ data }) => data),
  ],
  "idle events": [
    ["TimeoutError"],
    (client) => collect(sse("/quiet", { client, idleTimeout: 100, reconnect: false })),
  ],
  lines: [[1, "ParseError", 2], (client) => collect(ndjson("/lines", { client }))],
  pages: [[1, { id: 7, name: "Ada" }], (client) => collect(paginate("/page", { client }))],
  "a token refresh, a cache and a log": [
    [1, 1, 1, [401, 200]],
    async (client) => {
      const statuses = [];
      const middleware = [
        bearerAuth({ token: "old", refresh: () => "new" }),
        cache({ ttl: 60_000 }),
        logger({ sink: (_line, { status }) => statuses.push(status) }),
      ];
      const get = async () => outcomeOf(await client.getJson("/private", { middleware }));
      return [...(await Promise.all([get(), get()])), await get(), statuses];
    },
  ],
  progress: [
    [200_002, 200_002, 200_006],
    async (client) => {
      const last = {};
      const middleware = [
        progress({
          onUpload: (step) => (last.up = step),
          onDownload: (step) => (last.down = step),
        }),
      ];
      const { value } = await client.postJson("/echo", "x".repeat(200_000), { middleware });
      return [last.up.loaded, last.up.total, last.down.loaded > value.length && value.length - 2];
    },
  ],
  "one slot and a queue": [
    [{ id: 7 }, 404, "TimeoutError", null, "QUEUE_FULL"],
    async (client) => {
      const own = client.extend({ middleware: [concurrency({ limit: 1, maxQueue: 3 })] });
      const results = await Promise.all([
        own.getJson("/gzip", { onResponse: (copy) => copy.text() }),
        own.getJson("/missing"),
        own.getJson("/stall", { timeout: 500 }),
        own.del("/empty"),
        own.getJson("/user"),
      ]);
      return results.map(codeOf);
    },
  ],
  "a slot that a Response holds": [
    ["QUEUE_FULL", '{"id":7}', true, { id: 7 }],
    async (client) => {
      const own = client.extend({ middleware: [concurrency({ limit: 1, maxQueue: 0 })] });
      const { value } = await own.request("/gzip", { as: "response" });
      const whileOpen = codeOf(await own.getJson("/gzip"));
      const text = await new Response(value.body, value).text();
      return [whileOpen, text, value.url.endsWith("/gzip"), codeOf(await own.getJson("/gzip"))];
    },
  ],
  "a rate limit, and a 429 that holds calls back": [
    [null, true, 429, "RATE_LIMITED"],
    async (client) => {
      const own = client.extend({ middleware: [rateLimit({ limit: 1, interval: 100 })] });
      const began = Date.now();
      const [, second] = await Promise.all([own.del("/empty"), own.del("/empty")]);
      const hasWaited = Date.now() - began >= 95;
      const limited = await own.getJson("/spent");
      return [codeOf(second), hasWaited, codeOf(limited), codeOf(await own.del("/empty"))];
    },
  ],
  "a circuit that opens and closes": [
    [503, "CIRCUIT_OPEN", { id: 7 }, ["open", "half-open", "closed"]],
    async (client) => {
      const states = [];
      const onChange = ({ state }) => states.push(state);
      const middleware = [circuitBreaker({ minimumCalls: 1, openFor: 500, onChange })];
      const get = async (path) => codeOf(await client.getJson(path, { middleware, retry: 0 }));
      const outcomes = [await get("/down"), await get("/gzip")];
      await new Promise((resolve) => setTimeout(resolve, 550));
      return [...outcomes, await get("/gzip"), states];
    },
  ],
  "a hedge": [
    "second",
    // A browser's cache makes a request wait for an earlier one to the same URL.
    (client) =>
      client.getJson("/slow-once", { cache: "no-store", middleware: [hedge({ after: 20 })] }),
  ],
  "a retry budget": [
    [2, 1],
    async (client) => {
      const retry = { budget: retryBudget({ ratio: 0, minPerSecond: 0.01 }) };
      const tries = async () => (await client.getJson("/down", { retry })).error.attempts;
      return [await tries(), await tries()];
    },
  ],
  "a span, and its context sent on": [
    ["GET /{what}", 200, true],
    async (client) => {
      const spans = [];
      const collector = { onStart() {}, onEnd: (span) => spans.push(span) };
      trace.setGlobalTracerProvider(new TracerProvider({ spanProcessors: [collector] }));
      propagation.setGlobalPropagator(new W3CTraceContextPropagator());
      const options = { params: { what: "traceparent" }, middleware: [telemetry()] };
      const { value } = await client.getJson("/{what}", options);
      const [span] = spans;
      const { traceId, spanId } = span.spanContext();
      const status = span.attributes["http.response.status_code"];
      return [span.name, status, value.startsWith(`00-${traceId}-${spanId}-`)];
    },
  ],
};

/** Runs each case against the server at `url`, and gives the outcomes by name. */
export async function runSuite(context) {
  const client = base.extend({ baseUrl: context.url, fetch: context.fetch });
  const outcomes = {};
  for (const [name, [, run]] of Object.entries(cases)) {
    try {
      const result = await run(client, context);
      outcomes[name] = typeof result?.ok === "boolean" ? outcomeOf(result) : result;
    } catch (thrown) {
      outcomes[name] = `threw ${thrown}`;
    }
  }
  return outcomes;
}
