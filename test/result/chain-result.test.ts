import * as neverthrow from "neverthrow";
import { chainResult, err, ok } from "surefetch";
import { expect, test, vi } from "vitest";
import { thrower } from "../support/server.ts";

const boom = new Error("boom");

test("takes our Result, neverthrow's, or a promise of either", async () => {
  const oks = [
    ok(1),
    Promise.resolve(ok(1)),
    neverthrow.ok(1),
    neverthrow.okAsync(1),
    chainResult(ok(1)),
  ];
  for (const source of oks) expect(await chainResult(source)).toEqual(ok(1));
  for (const source of [err(2), neverthrow.errAsync(2)])
    expect(await chainResult(source)).toEqual(err(2));
});

test("callbacks may be async", async () => {
  const chain = chainResult(ok(1))
    .map(async (n) => n + 1)
    .andThen(async (n) => err(n * 10))
    .map(thrower(boom))
    .mapErr(async (n) => n + 1)
    .orElse(async (n) => neverthrow.ok(`got ${n}`));
  expect([...(await chain)]).toEqual(["got 21", null]);
});

test("tap and tapErr wait for their effect and change nothing", async () => {
  const seen = [];
  const note = (x) => new Promise((resolve) => setTimeout(() => resolve(seen.push(x)), 2));
  expect(await chainResult(ok("a")).tap(note).tapErr(note)).toEqual(ok("a"));
  expect(await chainResult(err("b")).tap(note).tapErr(note)).toEqual(err("b"));
  expect(seen).toEqual(["a", "b"]);
});

test("a throw propagates from map and becomes an Err in tryMap", async () => {
  await expect(chainResult(ok(1)).map(thrower(boom)).toValue()).rejects.toBe(boom);
  expect(await chainResult(ok(1)).tryMap(thrower(boom))).toEqual(err(boom));
  expect(await chainResult(ok(1)).tryMap(() => Promise.reject(boom))).toEqual(err(boom));
  expect(await chainResult(ok(1)).tryMap(async (n) => n + 1)).toEqual(ok(2));
});

test("ends as a value in each way that a Result does", async () => {
  const [good, bad] = [chainResult(ok(1)), chainResult(err(boom))];
  expect(await Promise.all([good.toTuple(), bad.toTuple()])).toEqual([
    [1, null],
    [null, boom],
  ]);
  expect(await Promise.all([good.toValue(), bad.toValue(), bad.toValueOr(5)])).toEqual([
    1,
    null,
    5,
  ]);
  expect(await good.match(async (n) => n + 1, vi.fn())).toBe(2);
  expect(await good.toJSON()).toEqual({ ok: true, value: 1, error: null });
  await expect(bad.toValueOrThrow()).rejects.toBe(boom);
});

test("toNeverthrow works in safeTry", async () => {
  const sum = (second) =>
    neverthrow.safeTry(async function* () {
      const a = yield* chainResult(ok(1)).toNeverthrow();
      return neverthrow.ok(a + (yield* chainResult(second).toNeverthrow()));
    });
  expect(chainResult(ok(1)).toNeverthrow()).toBeInstanceOf(neverthrow.ResultAsync);
  expect(await sum(ok(2))).toEqual(neverthrow.ok(3));
  expect(await sum(err("no"))).toEqual(neverthrow.err("no"));
});

test("a step that returns no Result is named as the mistake", async () => {
  await expect(
    chainResult(ok(1))
      .andThen(() => 2)
      .toValue(),
  ).rejects.toThrow(/expected a Result/);
});
