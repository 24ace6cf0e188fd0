import { expect, test, vi } from "vitest";
import { askedWait } from "../../../src/client/retry/asked-wait.ts";
import { delayByRules } from "../../../src/client/retry/with-retry-rules.ts";
import { HttpError, NetworkError } from "../../../src/errors/errors.ts";
import { fc } from "../../support/properties.ts";
import { thrower } from "../../support/server.ts";
import { call, frozen, headOf } from "../../support/literals.ts";

const httpError = (status, retryAfter?) =>
  Object.freeze(new HttpError(status, "", "", call, undefined, undefined, retryAfter));
const request = (method, headers = {}, isStreamed = false) => ({
  method,
  headers,
  body: isStreamed ? new ReadableStream() : null,
});
const usual = {
  error: httpError(503),
  attempt: 1,
  request: request("GET"),
  timeLeft: Infinity,
  random: () => 0,
};
function waitFor(failure, rules = {}) {
  const { error, attempt, request, timeLeft, random } = { ...usual, ...failure };
  vi.spyOn(Math, "random").mockImplementation(random);
  const failedTry = { attempts: attempt, deadline: { timeLeft: () => timeLeft } };
  return delayByRules(error, frozen(request), frozen(failedTry), frozen(rules));
}

test.each([
  ["a first failure", {}, {}, 250],
  ["a second failure", { attempt: 2 }, {}, 500],
  ["the most jitter", { random: () => 1 }, {}, 125],
  ["a late failure", { attempt: 20 }, { limit: 20 }, 30_000],
  ["a broken connection", { error: new NetworkError("reset") }, {}, 250],
  ["a long Retry-After", { error: httpError(429, 60_000) }, {}, 60_000],
  ["a short Retry-After", { error: httpError(429, 1) }, {}, 250],
  ["a POST with a key", { request: request("POST", { "idempotency-key": "k" }) }, {}, 250],
  ["a listed method", { request: request("PUT") }, { methods: ["put"] }, 250],
  ["a yes from `when`", { error: httpError(404) }, { when: () => true }, 250],
  ["no word from `when`", {}, { when: () => undefined }, 250],
  ["a delay of 0", {}, { delay: 0 }, 0],
  ["a delay function", { attempt: 2 }, { delay: (n, error) => n * error.status }, 1006],
])("it waits after %s", (_name, failure, rules, wait) =>
  expect(waitFor(failure, rules)).toBe(wait),
);

test.each([
  ["the last try", { attempt: 3 }, {}],
  ["a 404", { error: httpError(404) }, {}],
  ["a POST, whatever `when` says", { request: request("POST") }, { when: () => true }],
  ["a spent stream", { request: request("PUT", { "idempotency-key": "k" }, true) }, {}],
  ["too long a Retry-After", { error: httpError(429, 60_001) }, {}],
  ["a no from `when`", {}, { when: () => false }],
  ["a wait that takes all the time left", { timeLeft: 250 }, {}],
])("it stops at %s", (_name, failure, rules) => expect(waitFor(failure, rules)).toBeUndefined());

const fraction = fc.double({ min: 0, max: 1, noNaN: true });

test("it retries just when tries and time are left, and never undercuts Retry-After", () => {
  const tries = fc.integer({ min: 1, max: 6 });
  const time = fc.nat(100);
  fc.assert(
    fc.property(
      tries,
      tries,
      time,
      time,
      time,
      time,
      (attempt, limit, asked, delay, timeLeft, maxRetryAfter) => {
        const wait = waitFor(
          { error: httpError(503, asked), attempt, timeLeft },
          { limit, delay, maxRetryAfter },
        );
        const fits =
          attempt <= limit && asked <= maxRetryAfter && asked < timeLeft && delay < timeLeft;
        expect(wait).toBe(fits ? Math.max(asked, delay) : undefined);
      },
    ),
  );
});

test("the backoff never shrinks, and stays between 125 ms and 30 s", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 2000 }), fraction, (attempt, jitter) => {
      const at = (n) => waitFor({ attempt: n, random: () => jitter }, { limit: Infinity });
      expect(at(attempt)).toBeGreaterThanOrEqual(125);
      expect(at(attempt + 1)).toBeGreaterThanOrEqual(at(attempt));
      expect(at(attempt + 1)).toBeLessThanOrEqual(30_000);
    }),
  );
});

test("no status or rule repeats an unlisted method that has no key", () => {
  const method = fc.constantFrom("POST", "PUT", "PATCH", "DELETE");
  fc.assert(
    fc.property(
      method,
      fc.nat(599),
      fc.option(fc.boolean(), { nil: undefined }),
      (name, status, verdict) => {
        const failure = { error: httpError(status), request: request(name) };
        expect(waitFor(failure, { statuses: [status], when: () => verdict })).toBeUndefined();
      },
    ),
  );
});

const NOW = Date.UTC(2030, 0, 1);

test.each([
  [503, { "retry-after": "2" }, 2000],
  [503, { "retry-after": "0.5" }, 500],
  [503, { "retry-after": "Tue, 01 Jan 2030 00:00:07 GMT" }, 7000],
  [503, { "retry-after": "Tuesday, 01-Jan-30 00:00:07 GMT" }, 7000],
  [503, { "retry-after": "Tue Jan  1 00:00:07 2030" }, 7000],
  [503, { "retry-after": "Mon, 01 Jan 2029 00:00:00 GMT" }, 0],
  [503, { "retry-after": "-1" }, undefined],
  [503, { "retry-after": "1.2.3" }, undefined],
  [503, { "retry-after": "maybe 5" }, undefined],
  [503, { "ratelimit-reset": "3" }, undefined],
  [429, { "ratelimit-reset": "3", "x-ratelimit-reset": "4" }, 3000],
  [429, { "x-ratelimit-reset": `${NOW / 1000 + 4}` }, 4000],
  [429, { "retry-after": "0", "ratelimit-reset": "3" }, 0],
  [429, {}, undefined],
])("a %i with %j asks for %s ms", (status, headers, wait) => {
  vi.spyOn(Date, "now").mockReturnValue(NOW);
  expect(askedWait(headOf(status, headers))).toBe(wait);
});

test("a Retry-After in seconds reads no clock", () => {
  const now = vi.spyOn(Date, "now");
  expect(askedWait(headOf(503, { "retry-after": "1" }))).toBe(1000);
  expect(now).not.toHaveBeenCalled();
});

test("a refusal is final, and retry.when is not asked", () => {
  const error = new NetworkError("not sent", undefined, call, { refused: true });
  expect(waitFor({ error }, { when: thrower(new Error("asked")) })).toBeUndefined();
});

test("deciding does not spend the budget", () => {
  const touch = thrower(new Error("touched"));
  expect(waitFor({}, { budget: { countCall: touch, takeRetry: touch } })).toBe(250);
});
