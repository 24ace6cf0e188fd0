import { getEventListeners } from "node:events";
import * as neverthrow from "neverthrow";
import {
  allResults,
  chainResult,
  err,
  getJson,
  mapResults,
  ok,
  pollResult,
  runResults,
  settleResults,
} from "surefetch";
import { afterEach, describe, expect, test, vi } from "vitest";
import { fc } from "../support/properties.ts";
import { counting, held, json, never, reply, serve, silence, thrower } from "../support/server.ts";

const bug = new Error("a bug");
const turn = () => new Promise((resolve) => setImmediate(resolve));
afterEach(() => void vi.useRealTimers());

describe("allResults", () => {
  test("joins a record, at once where it holds no promise", async () => {
    expect(allResults({ a: ok(1), b: neverthrow.ok(2) })).toEqual(ok({ a: 1, b: 2 }));
    expect(await allResults({ a: ok(1), b: neverthrow.okAsync(2) })).toEqual(ok({ a: 1, b: 2 }));
    expect(allResults({})).toEqual(ok({}));
  });

  test("given a list or a record, reports the first failure in order", async () => {
    const late = () => turn().then(() => err("first"));
    expect((await allResults([late(), err("second")])).error).toBe("first");
    expect((await allResults({ a: late(), b: err("second") })).error).toBe("first");
  });

  test("given a function, reports the first failure in time and aborts the rest", async () => {
    const missing = held();
    const [slow, fast] = [await serve(silence), await serve(missing.handler)];
    const joined = allResults((signal) => ({
      slow: getJson(slow.url, { signal }),
      fast: getJson(fast.url, { signal }),
    }));
    await vi.waitFor(() => expect(slow.requests).toHaveLength(1));
    await missing.arrived();
    missing.answer(reply(404));
    expect((await joined).error).toMatchObject({ name: "HttpError", status: 404 });
    await slow.requests[0].closed;
  });

  test("leaves the signal alone after a success", async () => {
    const [[signal]] = await allResults((given) => [ok(given)]);
    expect(signal.aborted).toBe(false);
  });

  test("refuses what would pass for an empty record, or holds no Result", async () => {
    expect(() => allResults(new Map([["a", ok(1)]]))).toThrow("not a Map");
    await expect(allResults(async () => [ok(1)])).rejects.toThrow("not a Promise");
    expect(() => allResults({ reply: new Response() })).toThrow("expected a Result");
  });
});

describe("mapResults", () => {
  const iterables = {
    array: (items) => items,
    generator: (items) => items.values(),
    async *stream(items) {
      yield* items;
    },
  };

  test("keeps the order and the limit, however the steps end", () =>
    fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        fc.array(fc.record({ fails: fc.nat(9).map((n) => !n), isSync: fc.boolean() }), {
          maxLength: 12,
        }),
        fc.integer({ min: 1, max: 5 }),
        fc.constantFrom(...Object.values(iterables)),
        fc.constantFrom(mapResults, settleResults),
        async (scheduler, items, concurrency, toIterable, run) => {
          const started = [];
          let running = 0;
          const step = ({ fails, isSync }, { index }) => {
            started.push(index);
            expect(running).toBeLessThan(concurrency);
            const result = fails ? err(index) : ok(index);
            if (isSync) return result;
            running++;
            return scheduler.schedule(Promise.resolve()).then(() => (running--, result));
          };
          const outcome = await scheduler.waitFor(run(toIterable(items), step, { concurrency }));
          const count = started.length;
          await scheduler.waitIdle();
          expect(started).toEqual([...Array(count).keys()]);
          const where = (fails) =>
            [...items.keys()].filter((index) => items[index].fails === fails);
          const failures = where(true).map((index) => ({
            item: items[index],
            index,
            error: index,
          }));
          const mapped = failures.length ? where(true).map(err) : [ok(where(false))];
          const right = run === settleResults ? [{ values: where(false), failures }] : mapped;
          expect(right).toContainEqual(outcome);
        },
      ),
    ));

  test("starts nothing after a failure, aborts what is under way, and closes the iterator", async () => {
    const signals = [];
    let isClosed = false;
    function* ids() {
      try {
        for (let id = 0; ; id++) yield id;
      } finally {
        isClosed = true;
      }
    }
    const step = (id, { signal }) => (
      signals.push(signal),
      id === 2 ? turn().then(() => err("no")) : never()
    );
    expect((await mapResults(ids(), step, { concurrency: 3 })).error).toBe("no");
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, true]);
    expect(isClosed).toBe(true);
  });

  test("ends at a failure while its source is silent", async () => {
    async function* ids() {
      yield 1;
      await never();
    }
    expect((await mapResults(ids(), async () => err("no"))).error).toBe("no");
  });

  test("a call's timeout starts when its step does", async () => {
    vi.useFakeTimers();
    const fetch = () => new Promise((resolve) => setTimeout(resolve, 80, Response.json(1)));
    const all = mapResults([1, 2, 3], () => getJson("/", { fetch, timeout: 100 }), {
      concurrency: 1,
    });
    await vi.waitFor(() => expect(all).resolves.toEqual(ok([1, 1, 1])), {
      timeout: 10_000,
      interval: 5,
    });
  });

  test("many steps that need no wait do not fill the stack", async () => {
    const [values] = await mapResults(Array(100_000).keys(), ok, { concurrency: 1 });
    expect(values).toHaveLength(100_000);
  });

  test("gives an item that is a promise as it is", async () => {
    const item = Promise.resolve(1);
    expect((await mapResults([item], (given) => ok(given === item))).value).toEqual([true]);
  });

  test.each([0, -1, NaN, "many"])("refuses the concurrency %s", (concurrency) =>
    expect(mapResults([1], ok, { concurrency })).rejects.toThrow("invalid concurrency"),
  );
});

test("settleResults keeps what had ended before an abort, and fails the rest", async () => {
  const controller = new AbortController();
  const step = (item) => (item === "a" ? ok(1) : never());
  const settling = settleResults([..."abcd"], step, { concurrency: 2, signal: controller.signal });
  controller.abort();
  const { values, failures, aborted } = await settling;
  expect([values, aborted]).toEqual([[1], true]);
  expect(failures.map(({ item, index, error }) => `${item}${index} ${error.name}`)).toEqual([
    "b1 AbortError",
    "c2 AbortError",
    "d3 AbortError",
  ]);
});

describe("runResults", () => {
  test("gives each step's value, of either library", async () => {
    const { url } = await serve(json({ id: 7 }));
    const result = await runResults(async function* (take) {
      const { id } = yield* take(getJson(url));
      return { ok: false, sum: id + (yield* take(neverthrow.okAsync(1))) };
    });
    expect(result).toEqual(ok({ ok: false, sum: 8 }));
  });

  test("stops at the first failure, and runs every finally block", async () => {
    const log = [];
    const result = await runResults(async function* (take) {
      try {
        try {
          yield* take(err("first"));
          log.push("after");
        } catch {
          log.push("caught");
        } finally {
          log.push(yield* take(turn().then(() => ok("inner"))));
          yield* take(err("second"));
        }
      } finally {
        log.push("outer");
      }
    });
    expect([result.error, log]).toEqual(["first", ["inner", "outer"]]);
  });

  test("an abort runs the finally blocks, and their steps, before it is reported", async () => {
    const controller = new AbortController();
    let cleaned;
    const running = runResults(
      async function* (take) {
        try {
          yield* take(never());
        } finally {
          cleaned = yield* take(turn().then(() => ok(true)));
        }
      },
      { signal: controller.signal },
    );
    controller.abort();
    expect([(await running).error.name, cleaned]).toEqual(["AbortError", true]);
  });

  test("a Result that is returned is the last step", async () => {
    const result = await runResults(async function* (take) {
      return err(yield* take(ok("no")));
    });
    expect(result.error).toBe("no");
  });

  test("a Result with no take is refused", () =>
    expect(
      runResults(async function* () {
        yield* ok(1);
      }),
    ).rejects.toThrow("yield* take(result)"));
});

describe("pollResult", () => {
  test("calls until the value passes, and gives that call's Result", async () => {
    const { url } = await serve(counting());
    const result = await pollResult((signal) => getJson(url, { signal }), {
      until: (n) => n === 3,
      every: 0,
    });
    expect(result).toMatchObject({ value: 3, status: 200 });
  });

  test("a failure ends it", async () => {
    const results = [err("no"), neverthrow.ok(1)];
    expect((await pollResult(() => results.pop(), { until: () => false, every: 0 })).error).toBe(
      "no",
    );
  });

  test.each([
    ["a wait", () => ok(1), () => false],
    ["a call", never, () => false],
    ["until", () => ok(1), never],
  ])("times out during %s, and leaves no timer", async (_, call, until) => {
    vi.useFakeTimers();
    const polling = pollResult(call, { until, every: 5000, timeout: 100 });
    await vi.advanceTimersByTimeAsync(100);
    expect((await polling).error).toMatchObject({ name: "TimeoutError", timeout: 100 });
    expect(vi.getTimerCount()).toBe(0);
  });

  test("waits between the calls", async () => {
    vi.useFakeTimers();
    const call = vi.fn(() => ok(1));
    const polling = pollResult(call, {
      until: () => call.mock.calls.length === 3,
      every: 100,
      timeout: 999,
    });
    await vi.advanceTimersByTimeAsync(150);
    expect(call).toHaveBeenCalledTimes(2);
    await vi.advanceTimersByTimeAsync(100);
    expect([(await polling).ok, vi.getTimerCount()]).toEqual([true, 0]);
  });

  test.each([{ every: -1 }, { timeout: NaN }, { until: undefined }])("refuses %o", (options) =>
    expect(pollResult(() => ok(1), { until: () => true, ...options })).rejects.toThrow(
      `invalid ${Object.keys(options)[0]}`,
    ),
  );
});

describe.each([
  ["allResults", (step, options) => allResults((signal) => [step(signal)], options)],
  ["mapResults", (step, options) => mapResults([1], (_, { signal }) => step(signal), options)],
  [
    "settleResults",
    async (step, options) => {
      const { failures } = await settleResults([1], (_, { signal }) => step(signal), options);
      return failures[0] ?? ok();
    },
  ],
  [
    "runResults",
    (step, options) =>
      runResults(async function* (take, signal) {
        yield* take(step(signal));
      }, options),
  ],
  ["pollResult", (step, options) => pollResult(step, { until: () => true, ...options })],
])("%s", (_, run) => {
  test("ends at the caller's abort, even if its step takes no notice", async () => {
    const controller = new AbortController();
    const step = vi.fn(never);
    const running = run(step, { signal: controller.signal });
    await turn();
    controller.abort("why");
    expect((await running).error).toMatchObject({ name: "AbortError", cause: "why" });
    expect(step.mock.calls[0][0].aborted).toBe(true);
  });

  test("starts nothing under a signal that is aborted", async () => {
    const step = vi.fn(never);
    expect((await run(step, { signal: AbortSignal.abort() })).error.name).toBe("AbortError");
    expect(step).not.toHaveBeenCalled();
  });

  test.each([thrower(bug), () => Promise.reject(bug)])(
    "rejects at a throw, and aborts the rest",
    async (fail) => {
      const step = vi.fn(fail);
      await expect(run(step)).rejects.toBe(bug);
      expect(step.mock.calls[0][0].aborted).toBe(true);
    },
  );

  test("leaves no listener", async () => {
    const { signal } = new AbortController();
    for (const step of [ok, err, thrower(bug)]) await run(step, { signal }).catch(() => {});
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});

describe("recover", () => {
  const handlers = {
    404: () => ok("status"),
    200: () => ok("success"),
    HttpError: async () => ok("name"),
  };

  test.each([
    [reply(404), "status"],
    [reply(403), "name"],
    [json("value"), "value"],
    [reply(200, "{"), "ParseError"],
  ])("picks by status, and then by name (%#)", async (handler, expected) => {
    const { url } = await serve(handler);
    const [value, error] = await chainResult(getJson(url)).recover(handlers);
    expect(value ?? error.name).toBe(expected);
  });

  test.each([null, "text", { name: "toString" }])("passes on the error %o", async (error) =>
    expect((await chainResult(err(error)).recover(handlers)).error).toBe(error),
  );
});

describe("a step that leaves the value alone", () => {
  test("keeps the status, the headers and the URL", async () => {
    const { url } = await serve(json(1, 201));
    const result = await getJson(url);
    const effect = vi.fn();
    const fail = thrower(bug);
    const chain = chainResult(result).tap(effect).tapErr(fail).mapErr(fail).orElse(fail);
    expect(await chain.recover({}).finally(effect).catch(fail)).toBe(result);
    expect(result.tap(effect).tapErr(fail).mapErr(fail).orElse(fail)).toBe(result);
    expect(effect.mock.calls).toEqual([[1], [], [1]]);
  });

  test("on an Err, runs only tapErr", () => {
    const effect = vi.fn();
    const failure = err("no");
    expect(failure.tap(thrower(bug)).tapErr(effect)).toBe(failure);
    expect(effect).toHaveBeenCalledExactlyOnceWith("no");
  });
});

test("a chain's catch hears of a throw", async () =>
  expect(
    await chainResult(ok(1))
      .map(thrower(bug))
      .catch((thrown) => thrown),
  ).toBe(bug));

describe.each([
  ["a Result", (result) => result],
  ["a chain", chainResult],
])("the laws of %s", (_, lift) => {
  const result = fc.oneof(fc.integer().map(ok), fc.string().map(err));
  const [transform, step] = [
    fc.func(fc.integer()),
    fc
      .func(fc.constantFrom(0, 1, 2))
      .map((pick) => (value) => [ok(value), ok(-1), err("no")][pick(value)]),
  ];
  const same = async (a, b) => expect((await a).toTuple()).toEqual((await b).toTuple());

  test("map keeps identity and composition", () =>
    fc.assert(
      fc.asyncProperty(result, transform, transform, async (r, f, g) => {
        await same(
          lift(r).map((value) => value),
          r,
        );
        await same(
          lift(r).map(f).map(g),
          lift(r).map((value) => g(f(value))),
        );
      }),
    ));

  test("andThen has ok as its identity, and is associative", () =>
    fc.assert(
      fc.asyncProperty(result, fc.integer(), step, step, async (r, value, f, g) => {
        await same(lift(ok(value)).andThen(f), f(value));
        await same(lift(r).andThen(ok), r);
        await same(
          lift(r).andThen(f).andThen(g),
          lift(r).andThen((inner) => lift(f(inner)).andThen(g)),
        );
      }),
    ));
});
