import { allResults, err, HttpError, ok, tryResult } from "surefetch";
import { describe, expect, test } from "vitest";
import { fc } from "../support/properties.ts";
import { thrower } from "../support/server.ts";

const boom = new Error("boom");

test("reads as fields, by index and by destructuring", () => {
  const [value, error] = ok(1);
  expect([value, error]).toEqual([1, null]);
  expect([...err(boom)]).toEqual([null, boom]);
  expect({ ...ok(0) }).toEqual({ ok: true, value: 0, error: null });
  expect({ ...err(null) }).toEqual({ ok: false, value: null, error: null });
  expect([ok(1)[0], ok(1)[1], err(2)[0], err(2)[1], ok(1).length]).toEqual([1, null, null, 2, 2]);
});

test("each method acts on its own variant only", () => {
  const double = (n) => n * 2;
  expect([ok(2).map(double), err(2).map(double)]).toEqual([ok(4), err(2)]);
  expect([ok(2).mapErr(double), err(2).mapErr(double)]).toEqual([ok(2), err(4)]);
  expect([ok(2).andThen(err), err(3).andThen(ok)]).toEqual([err(2), err(3)]);
  expect([ok(2).orElse(err), err(3).orElse(ok)]).toEqual([ok(2), ok(3)]);
  expect([ok(2).match(double, String), err(2).match(double, String)]).toEqual([4, "2"]);
  expect([ok(2).toTuple(), err(2).toTuple()]).toEqual([
    [2, null],
    [null, 2],
  ]);
  expect([ok(2).toValue(), err(2).toValue()]).toEqual([2, null]);
  expect([ok(null).toValueOr(9), err(2).toValueOr(9)]).toEqual([null, 9]);
});

test("toValueOrThrow throws the error, wrapped if it is not one", () => {
  expect(ok(1).toValueOrThrow()).toBe(1);
  expect(() => err(boom).toValueOrThrow()).toThrow(boom);
  expect(() => err("no").toValueOrThrow()).toThrow(new Error("no", { cause: "no" }));
});

test("a throw inside map propagates", () => {
  expect(() => ok(1).map(thrower(boom))).toThrow(boom);
});

test("toJSON survives JSON and a structured clone", () => {
  const plain = err(new HttpError(404, "Not Found")).toJSON();
  const error = {
    name: "HttpError",
    message: "404 Not Found",
    status: 404,
    statusText: "Not Found",
  };
  expect(structuredClone(plain)).toEqual({ ok: false, value: null, error });
  expect(JSON.parse(JSON.stringify(err(boom))).error).toEqual({ name: "Error", message: "boom" });
  expect(Object.getPrototypeOf(plain.error)).toBe(Object.prototype);
  expect(JSON.stringify(ok([1]))).toBe('{"ok":true,"value":[1],"error":null}');
});

test("allResults gives every value, or the first error in order", async () => {
  expect(allResults([ok(1), ok("a")])).toEqual(ok([1, "a"]));
  expect(allResults([])).toEqual(ok([]));
  const late = new Promise((resolve) => setTimeout(resolve, 5, err("first")));
  expect(await allResults([ok(1), late, err("second")])).toEqual(err("first"));
  expect(await allResults([Promise.resolve(ok(false)), ok(2)])).toEqual(ok([false, 2]));
});

test("tryResult catches, sync and async, and always gives an Error", async () => {
  expect(tryResult(() => 1)).toEqual(ok(1));
  expect(tryResult(thrower(boom)).error).toBe(boom);
  expect(await tryResult(async () => 1)).toEqual(ok(1));
  expect((await tryResult(() => Promise.reject(undefined))).error).toBeInstanceOf(Error);
  const bare = Object.create(null);
  expect(tryResult(thrower(bare)).error.cause).toBe(bare);
});

describe("laws", () => {
  const results = fc.oneof(fc.jsonValue().map(ok), fc.jsonValue().map(err));
  const [step, fn] = [fc.func(results), fc.func(fc.jsonValue())];
  const same = (a, b) => expect({ ...a }).toEqual({ ...b });

  test("map keeps identity and composes", () => {
    fc.assert(
      fc.property(results, fn, fn, (r, f, g) => {
        same(
          r.map((x) => x),
          r,
        );
        same(
          r.map(f).map(g),
          r.map((x) => g(f(x))),
        );
      }),
    );
  });

  test("andThen has ok as its identity and associates, and so does orElse with err", () => {
    fc.assert(
      fc.property(results, fc.jsonValue(), step, step, (r, x, f, g) => {
        for (const [bind, unit] of [
          ["andThen", ok],
          ["orElse", err],
        ]) {
          same(unit(x)[bind](f), f(x));
          same(r[bind](unit), r);
          same(
            r[bind](f)[bind](g),
            r[bind]((y) => f(y)[bind](g)),
          );
        }
      }),
    );
  });
});
