import { getJson } from "surefetch/node";
import { logger } from "surefetch/middleware";
import { circuitBreaker, concurrency } from "surefetch/resilience";
import { expect, test, vi } from "vitest";
import { json, serve, silence } from "../support/server.ts";

const changing = (change) => [(next) => (request) => next(change(request) ?? request)];

test("middleware that reads no signal or body has neither made", async () => {
  const { url, requests } = await serve(json(1));
  await getJson(url);
  const made = vi.spyOn(AbortController.prototype, "signal", "get");
  vi.stubGlobal("ReadableStream", undefined);
  const middleware = [logger({ sink() {} }), concurrency({ limit: 1 }), circuitBreaker()];
  expect((await getJson(url, { headers: { a: "1" }, middleware })).value).toBe(1);
  expect([made.mock.calls.length, requests[1].headers.a]).toEqual([0, "1"]);
});

test.each([
  ["a change", ({ headers }) => headers.set("a", "2"), "2"],
  ["an assignment", (request) => void (request.headers = new Headers({ a: "2" })), "2"],
  ["a spread", (request) => ({ ...request }), "1"],
  ["a spread with other headers", (request) => ({ ...request, headers: new Headers() }), undefined],
  ["an heir", (request) => Object.create(request), "1"],
])("the headers are right after %s", async (_, change, expected) => {
  const { url, requests } = await serve(json(1));
  await getJson(url, { headers: { a: "1" }, middleware: changing(change) });
  expect(requests[0].headers.a).toBe(expected);
});

test.each([
  ["an assignment", (request, signal) => void (request.signal = signal)],
  ["a spread", (request, signal) => ({ ...request, signal })],
])("a signal that is given by %s aborts the request", async (_, change) => {
  const controller = new AbortController();
  const { url, requests } = await serve(() => (controller.abort(), silence()));
  const middleware = changing((request) => change(request, controller.signal));
  expect((await getJson(url, { middleware, retry: 0 })).ok).toBe(false);
  await requests[0].closed;
});
