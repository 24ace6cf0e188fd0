import { context, metrics, propagation, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { AlwaysOffSampler, SamplingDecision } from "@opentelemetry/sdk-trace";
import { createClient } from "surefetch";
import { createApi } from "surefetch/api";
import { bearerAuth, cache, followRedirects, httpCache } from "surefetch/middleware";
import { telemetry } from "surefetch/otel";
import { circuitBreaker, concurrency, hedge, rateLimit } from "surefetch/resilience";
import { sse } from "surefetch/stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  closedUrl,
  held,
  json,
  never,
  quickly,
  reply,
  serve,
  silence,
  stall,
  thrower,
} from "../support/server.ts";
import { registerMetrics, registerPropagation, registerSdk, registerTracing } from "./sdk.ts";

const traced = (baseUrl, ...inner) =>
  createClient({ baseUrl, middleware: [telemetry(), ...inner], retry: false });
const each = (spans, name) => spans().map(({ attributes }) => attributes[name]);
const namesOf = (spans) => spans().map(({ name }) => name);
const traceparentOf = (span) => `00-${span.spanContext().traceId}-${span.spanContext().spanId}-01`;
const canned = async () => Response.json(1);
const user = { params: { id: 7 } };

describe("a span", () => {
  test("follows the conventions, and has its attributes when the sampler is asked", async () => {
    const shouldSample = vi.fn(() => ({ decision: SamplingDecision.RECORD_AND_SAMPLED }));
    const { spans } = registerSdk({ sampler: { shouldSample } });
    const { url } = await serve(json("Ada"));
    expect((await traced(url).getJson("/users/{id}", user)).value).toBe("Ada");

    const known = {
      "http.request.method": "GET",
      "server.address": "127.0.0.1",
      "server.port": Number(new URL(url).port),
      "url.full": `${url}/users/7`,
      "url.template": "/users/{id}",
    };
    expect(spans()).toHaveLength(1);
    const [{ name, kind, status, attributes, instrumentationScope }] = spans();
    expect([name, kind, status, instrumentationScope.name]).toEqual([
      "GET /users/{id}",
      SpanKind.CLIENT,
      { code: SpanStatusCode.UNSET },
      "surefetch",
    ]);
    expect(attributes).toEqual({ ...known, "http.response.status_code": 200 });
    expect(shouldSample.mock.calls[0][4]).toEqual(known);
  });

  test("is made for each try, under the caller's, and is the server's parent", async () => {
    const { spans } = registerSdk();
    const { url, requests } = await serve(reply(503), reply(429), json(1));
    const parent = await trace.getTracer("app").startActiveSpan("work", async (span) => {
      await createClient({ middleware: [telemetry()] }).getJson(url, quickly);
      return span.spanContext().spanId;
    });
    expect(each(spans, "http.request.resend_count")).toEqual([undefined, 1, 2]);
    expect(each(spans, "error.type")).toEqual(["503", "429", undefined]);
    expect(spans().map(({ status }) => status)).toEqual(
      [SpanStatusCode.ERROR, SpanStatusCode.ERROR, SpanStatusCode.UNSET].map((code) => ({ code })),
    );
    expect(spans().map((span) => span.parentSpanContext.spanId)).toEqual(Array(3).fill(parent));
    expect(requests.map(({ headers }) => headers.traceparent)).toEqual(spans().map(traceparentOf));
  });

  test("is made for a replay and for a redirect, which count as resends", async () => {
    const { spans } = registerSdk();
    const { url, requests } = await serve(reply(401), reply(302, "", { location: "/b" }), json(1));
    const auth = bearerAuth({ token: "old", refresh: () => "new" });
    const client = createClient({ middleware: [auth, followRedirects(), telemetry()] });
    await client.getJson(`${url}/a`);
    await client.getJson(`${url}/c`);
    expect(each(spans, "http.request.resend_count")).toEqual([undefined, 1, 2, undefined]);
    expect(each(spans, "url.full")).toEqual(["/a", "/a", "/b", "/c"].map((path) => url + path));
    expect(requests.map(({ headers }) => headers.traceparent)).toEqual(spans().map(traceparentOf));
  });

  test("keeps its own parent and is active further in, after a wait in a queue", async () => {
    const { spans } = registerSdk();
    const { url } = await serve(json(1));
    const active = [];
    const note = (next) => (request) => (active.push(trace.getActiveSpan()), next(request));
    const client = createClient({ middleware: [concurrency({ limit: 1 }), telemetry(), note] });
    const call = () =>
      trace.getTracer("app").startActiveSpan("work", async (span) => {
        await client.getJson(url);
        return span.spanContext().spanId;
      });
    const parents = await Promise.all([call(), call(), call()]);
    expect(spans().map((span) => span.parentSpanContext.spanId)).toEqual(parents);
    expect(active.map(traceparentOf)).toEqual(spans().map(traceparentOf));
  });

  test("ends with the headers, so that a stream does not hold it open", async () => {
    const { spans } = registerSdk();
    const { url } = await serve(stall(200, "data:1\n\n", { "content-type": "text/event-stream" }));
    for await (const _ of sse("/rooms/{id}", { client: traced(url), ...user })) {
      expect(namesOf(spans)).toEqual(["GET /rooms/{id}"]);
      break;
    }
    expect.assertions(1);
  });

  test.each([
    ["cache", () => cache({ ttl: 60_000 })],
    ["httpCache", httpCache],
  ])(
    "is not made for a reply from a %s before it, which still sees credentials",
    async (_, make) => {
      const { spans } = registerSdk();
      const { url, requests } = await serve(json(1, 200, { "cache-control": "max-age=60" }));
      const getTwice = async (...inner) => {
        const client = createClient({ middleware: [make(), telemetry(), ...inner] });
        await client.getJson(url);
        await client.getJson(url);
      };
      await getTwice();
      expect(spans()).toHaveLength(1);
      await getTwice(bearerAuth({ token: "private" }));
      expect(spans()).toHaveLength(3);
      expect(requests.map(({ headers }) => headers.traceparent)).toEqual(
        spans().map(traceparentOf),
      );
    },
  );

  test("is made for each copy of a hedged request, and the loser has not failed", async () => {
    const { spans } = registerSdk();
    const { url, requests } = await serve(silence, json(1));
    await createClient({ middleware: [hedge({ after: 20 }), telemetry()] }).getJson(url);
    expect(new Set(each(spans, "error.type"))).toEqual(new Set([undefined, "AbortError"]));
    expect(each(spans, "http.request.resend_count").sort()).toEqual([1, undefined]);
    expect(spans().map(({ status }) => status.code)).not.toContain(SpanStatusCode.ERROR);
    expect(requests.map(({ headers }) => headers.traceparent).sort()).toEqual(
      spans().map(traceparentOf).sort(),
    );
  });

  test.each([
    ["https://example.com/a", "example.com", 443, "https://example.com/a"],
    ["HTTP://Example.com:80", "example.com", 80, "http://example.com/"],
    ["http://[::1]:8080/a", "::1", 8080, "http://[::1]:8080/a"],
    ["/a?b=c", undefined, undefined, "/a"],
    ["data:text/plain,content", undefined, undefined, "data:"],
  ])("names the server of %s", async (url, address, port, full) => {
    const { spans } = registerSdk();
    await traced().getJson(url, { fetch: canned });
    const seen = ["server.address", "server.port", "url.full"].flatMap((key) => each(spans, key));
    expect(seen).toEqual([address, port, full]);
  });

  test("takes a relative URL's server from the page", async () => {
    const { spans } = registerSdk();
    vi.stubGlobal("location", { href: "https://example.com/app/?session=1" });
    await traced().getJson("me", { fetch: canned });
    expect(each(spans, "url.full")).toEqual(["https://example.com/app/me"]);
  });
});

describe("a name", () => {
  test.each([
    ["/users/:id", user, "GET /users/:id"],
    ["/users/{id}?key=1#top", user, "GET /users/{id}"],
    ["https://ada:pw@example.com/users/{id}", user, "GET /users/{id}"],
    ["/users/7", {}, "GET"],
    ["/users/7", { params: {} }, "GET"],
    ["/users/7/{unfilled}", {}, "GET"],
    ["/users/7?filter={id}", { params: { id: undefined } }, "GET"],
    ["https://{id}.example.com/users/7", { params: { id: "eu" } }, "GET"],
    ["/users/7", { baseUrl: "https://example.com/{id}", ...user }, "GET"],
  ])("of %s with %j is %s", async (route, options, name) => {
    const { spans, metric } = registerSdk();
    vi.spyOn(console, "warn").mockImplementation(() => {});
    await traced().getJson(route, { ...options, fetch: canned });
    expect(namesOf(spans)).toEqual([name]);
    expect((await metric()).dataPoints[0].attributes["url.template"]).toBe(name.split(" ")[1]);
  });

  test("comes from a typed endpoint, or from the template option", async () => {
    const { spans } = registerSdk();
    const { url } = await serve(json(1));
    const template = ({ route }) => (route === "/health" ? route : undefined);
    const api = createApi(
      { "GET /users/{id}": {}, "GET /health": {} },
      { baseUrl: url, middleware: [telemetry({ template })] },
    );
    await api.get("/users/{id}", user);
    await api.get("/health");
    expect(namesOf(spans)).toEqual(["GET /users/{id}", "GET /health"]);
  });

  test("has an unusual method only if it is listed", async () => {
    const { spans } = registerSdk();
    const { url } = await serve(json(1));
    for (const knownMethods of [undefined, ["PURGE"]]) {
      const client = createClient({ middleware: [telemetry({ knownMethods })] });
      await client.request(url, { method: "PURGE" });
    }
    expect(namesOf(spans)).toEqual(["HTTP", "PURGE"]);
    expect(each(spans, "http.request.method")).toEqual(["_OTHER", "PURGE"]);
    expect(each(spans, "http.request.method_original")).toEqual(["PURGE", undefined]);
  });
});

describe("error.type", () => {
  const endings = (spans) =>
    spans().map(({ attributes, status }) => [attributes["error.type"], status.code]);
  const failed = (type) => [type, SpanStatusCode.ERROR];

  test("is a failed connection's code", async () => {
    const { spans } = registerSdk();
    await traced(await closedUrl()).getJson("/");
    expect(endings(spans)).toEqual([failed("ECONNREFUSED")]);
    expect(each(spans, "http.response.status_code")).toEqual([undefined]);
  });

  test("is TimeoutError for a try's limit and for the call's", async () => {
    const { spans, metric } = registerSdk();
    const client = traced((await serve(silence)).url);
    await client.getJson("/", { attemptTimeout: 20, retry: { limit: 1, delay: 0 } });
    await client.getJson("/", { timeout: 20 });
    expect(endings(spans)).toEqual(Array(3).fill(failed("TimeoutError")));
    expect((await metric()).dataPoints.map(({ value }) => value.count)).toEqual([3]);
  });

  test("is there when the call returns, though what is further in never settles", async () => {
    const { spans } = registerSdk();
    await traced().getJson("/", { fetch: never, timeout: 10 });
    expect(endings(spans)).toEqual([failed("TimeoutError")]);
  });

  test("is AbortError when the caller gives up, which is not the span's failure", async () => {
    const { spans } = registerSdk();
    const server = held();
    const controller = new AbortController();
    const call = traced((await serve(server.handler)).url).getJson("/", {
      signal: controller.signal,
    });
    await server.arrived();
    controller.abort();
    await call;
    expect(endings(spans)).toEqual([["AbortError", SpanStatusCode.UNSET]]);
  });

  test.each([
    ["QUEUE_FULL", () => concurrency({ limit: 1, maxQueue: 0 })],
    ["RATE_LIMITED", () => rateLimit({ limit: 1, interval: 60_000, maxWait: 0 })],
  ])("is %s for that refusal", async (code, piece) => {
    const { spans } = registerSdk();
    const client = traced((await serve(json(1))).url, piece());
    const [, second] = await Promise.all([client.getJson("/"), client.getJson("/")]);
    expect(second.error.code).toBe(code);
    expect(endings(spans)).toEqual([failed(code), [undefined, SpanStatusCode.UNSET]]);
  });

  test("is CIRCUIT_OPEN for that refusal", async () => {
    const { spans } = registerSdk();
    const client = traced((await serve(reply(503))).url, circuitBreaker({ minimumCalls: 1 }));
    await client.getJson("/");
    await client.getJson("/");
    expect(endings(spans)).toEqual([failed("503"), failed("CIRCUIT_OPEN")]);
  });

  test("is the call's own error otherwise, and nothing for a framework's control flow", async () => {
    const { spans } = registerSdk();
    const { url } = await serve(json(1));
    const redirect = Object.assign(new Error(), { digest: "NEXT_REDIRECT" });
    await traced(url, () => thrower(new RangeError())).getJson("/");
    await traced(url).getJson("/", { fetch: thrower({ code: "user 7 is away" }) });
    await expect(traced(url, () => thrower(redirect)).getJson("/")).rejects.toBe(redirect);
    expect(endings(spans)).toEqual([
      failed("CallbackError"),
      failed("NetworkError"),
      [undefined, SpanStatusCode.UNSET],
    ]);
  });
});

test("the histogram is in seconds, and raw paths share one series", async () => {
  const metric = registerMetrics();
  const { url } = await serve((response) => setTimeout(reply(404), 20, response));
  const start = performance.now();
  for (const id of [1, 2, 3]) await traced(url).getJson(`/users/${id}`);
  const seconds = (performance.now() - start) / 1000;

  const { descriptor, dataPoints } = await metric();
  expect(descriptor).toMatchObject({ name: "http.client.request.duration", unit: "s" });
  expect(dataPoints.map(({ attributes }) => attributes)).toEqual([
    {
      "http.request.method": "GET",
      "http.response.status_code": 404,
      "error.type": "404",
      "server.address": "127.0.0.1",
      "server.port": Number(new URL(url).port),
    },
  ]);
  const [{ value }] = dataPoints;
  expect(value.count).toBe(3);
  expect(value.min).toBeGreaterThan(0.015);
  expect(value.sum).toBeLessThan(seconds);
  expect(value.buckets.boundaries.join(" ")).toMatch(/^0.005 0.01 .* 7.5 10$/);
});

test("no secret is recorded, however the call ends", async () => {
  const { spans, metric } = registerSdk();
  const { url } = await serve((response) =>
    response.writeHead(500, { "set-cookie": "a=SECRET" }).end("SECRET"),
  );
  const options = {
    ...user,
    query: { key: "SECRET" },
    headers: { authorization: "Bearer SECRET" },
    body: { password: "SECRET" },
  };
  const leaky = Object.assign(new Error("SECRET"), { name: "SECRET", code: "key=SECRET" });
  const controller = new AbortController();
  const abort = () => () => (controller.abort(leaky), never());
  const route = "/users/{id}?SECRET&token=SECRET#SECRET";
  const send = (client, target, more) =>
    client.request(target, { method: "POST", ...options, ...more });

  await send(traced(`${url}?base=SECRET`), route);
  await send(traced(await closedUrl()), route);
  await send(traced(), url.replace("//", "//SECRET:SECRET@SECRET@") + route);
  await send(traced(), url.replace("//", "SECRET:SECRET@") + route);
  await send(traced(url), route, { fetch: thrower(leaky) });
  await send(
    traced(url, () => thrower(leaky)),
    route,
  );
  await send(traced(url, abort), route, { signal: controller.signal });

  expect(spans()).toHaveLength(7);
  const recorded = spans().map(({ name, attributes, events, status, links }) => [
    name,
    attributes,
    events,
    status,
    links,
  ]);
  expect(JSON.stringify([recorded, await metric()])).not.toMatch(/secret/i);
});

describe("the context", () => {
  const withBaggage = (call) => {
    const baggage = propagation.createBaggage({ plan: { value: "gold" } });
    return context.with(propagation.setBaggage(context.active(), baggage), call);
  };

  test("goes, with the baggage, only where propagate says", async () => {
    const { spans } = registerSdk();
    const { url, requests } = await serve(json(1));
    const isOurs = (request) => request.url.endsWith("/ours");
    for (const [propagate, path] of [
      [isOurs, "/ours"],
      [isOurs, "/theirs"],
      [false, "/ours"],
    ]) {
      const client = createClient({ middleware: [telemetry({ propagate })] });
      await withBaggage(() => client.getJson(url + path));
    }
    expect(spans()).toHaveLength(3);
    expect(requests.map(({ headers }) => [headers.traceparent, headers.baggage])).toEqual([
      [traceparentOf(spans()[0]), "plan=gold"],
      [undefined, undefined],
      [undefined, undefined],
    ]);
  });

  describe("at a redirect", () => {
    const redirectTo = (location, status = 307) => reply(status, "", { location });
    const contextOf = ({ requests }) =>
      requests.map(({ headers }) => [!!headers.traceparent, headers.baggage]);
    const [CARRIED, WITHHELD] = [
      [true, "plan=gold"],
      [false, undefined],
    ];
    const onlyTo = (...servers) =>
      telemetry({ propagate: ({ url }) => servers.some((ours) => url.startsWith(`${ours.url}/`)) });
    const demandsOk = (next) => async (request) => {
      const response = await next(request);
      if (!response.ok) throw new Error("saw a redirect");
      return response;
    };

    test.each([
      ["alone", (tracing) => [tracing]],
      ["before middleware that must not see the redirect", (tracing) => [tracing, demandsOk]],
      ["before followRedirects", (tracing) => [tracing, followRedirects()]],
      ["after followRedirects", (tracing) => [followRedirects(), tracing]],
    ])("goes only to the origins that propagate names, %s", async (_, list) => {
      registerSdk();
      const last = await serve(json(1));
      const stranger = await serve(redirectTo(`${last.url}/`));
      const first = await serve(redirectTo("/moved"), redirectTo(`${stranger.url}/`));
      const client = createClient({ middleware: list(onlyTo(first, last)) });
      const options = { method: "POST", body: "order", headers: { authorization: "secret" } };
      const result = await withBaggage(() => client.request(`${first.url}/`, options));
      expect([result.value, result.url]).toEqual([1, `${last.url}/`]);
      expect([first, stranger, last].map(contextOf)).toEqual([
        [CARRIED, CARRIED],
        [WITHHELD],
        [CARRIED],
      ]);
      expect(String(last.requests[0].bytes)).toBe("order");
      expect(stranger.requests[0].headers.authorization).toBeUndefined();
    });

    test("lets a call with integrity, or a fetch that always follows, reach its end", async () => {
      registerSdk();
      const first = await serve(redirectTo((await serve(json(1))).url));
      const client = createClient({ baseUrl: first.url, middleware: [onlyTo(first)] });
      const integrity = "sha256-a4ayc/80/OGda4BO/1o/V0etpOqiLx1JwB5S3beHW0s=";
      const following = (url, init) => fetch(url, { ...init, redirect: "follow" });
      expect((await client.getJson("/", { integrity })).value).toBe(1);
      expect((await client.getJson("/", { fetch: following })).value).toBe(1);
      expect(first.requests).toHaveLength(2);
    });

    test("that a browser would hide is left to the browser, and nothing is sent twice", async () => {
      registerSdk();
      vi.stubGlobal("isSecureContext", true);
      onTestFinished(() => void vi.unstubAllGlobals());
      const hiding = async (url, init) => {
        const response = await fetch(url, init);
        if (response.status !== 307) return response;
        return Object.defineProperty(Response.error(), "type", { value: "opaqueredirect" });
      };
      const stranger = await serve(json(1));
      const first = await serve(redirectTo(stranger.url));
      const client = createClient({
        baseUrl: first.url,
        fetch: hiding,
        middleware: [onlyTo(first)],
      });
      expect((await withBaggage(() => client.getJson("/"))).value).toBe(1);
      expect((await client.request("/", { method: "POST" })).value).toBe(1);
      expect(first.requests.map(({ method }) => method)).toEqual(["GET", "POST"]);
    });
  });

  test("keeps a cache before it from sharing a reply to a request with baggage", async () => {
    registerSdk();
    const { url } = await serve((response, { headers }) => json(headers.baggage ?? "")(response));
    const client = createClient({ middleware: [cache({ ttl: 60_000 }), telemetry()] });
    expect((await withBaggage(() => client.getJson(url))).value).toBe("plan=gold");
    expect((await client.getJson(url)).value).toBe("");
  });

  test("goes on from a span that is not sampled, which is still measured", async () => {
    const { spans, metric } = registerSdk({ sampler: new AlwaysOffSampler() });
    const { url, requests } = await serve(json(1));
    await traced(url).getJson("/");
    expect(spans()).toEqual([]);
    expect(requests[0].headers.traceparent).toMatch(/-00$/);
    expect((await metric()).dataPoints[0].value.count).toBe(1);
  });

  test("goes on where there is a propagator and no SDK", async () => {
    registerPropagation();
    const { url, requests } = await serve(json(1));
    await withBaggage(() => traced(url).getJson("/"));
    expect(requests[0].headers.baggage).toBe("plan=gold");
  });
});

describe("the SDK", () => {
  test("may be missing, and then the request passes untouched and unawaited", () => {
    const template = vi.fn();
    const answer = never();
    const next = vi.fn(() => answer);
    const request = Object.freeze({ headers: new Headers(), attempt: 1 });
    expect(telemetry({ template })(next)(request)).toBe(answer);
    expect(next.mock.calls[0][0]).toBe(request);
    expect([...request.headers]).toEqual([]);
    expect(template).not.toHaveBeenCalled();
  });

  test("may be registered after the first call, and replaced", async () => {
    const client = traced((await serve(json(1))).url);
    await client.getJson("/");
    for (let round = 0; round < 2; round++) {
      const [spans, metric] = [registerTracing(), registerMetrics()];
      await client.getJson("/");
      expect([spans().length, (await metric()).dataPoints[0].value.count]).toEqual([1, 1]);
      trace.disable();
      metrics.disable();
    }
  });

  test("may throw as a span ends, and the reply still comes", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    const broken = new Error("broken processor");
    registerTracing({ spanProcessors: [{ onStart() {}, onEnd: thrower(broken) }] });
    expect((await traced((await serve(json(1))).url).getJson("/")).value).toBe(1);
    expect(logged).toHaveBeenCalledWith(broken);
  });
});

test.each([{ propagate: "no" }, { template: "/users" }, { knownMethods: "GET" }])(
  "%j is refused when the middleware is made",
  (options) => expect(() => telemetry(options)).toThrow(`${Object.keys(options)} must be`),
);
