import { expect, test } from "vitest";
import { Circuit } from "../../src/resilience/circuit.ts";
import { RecentTally } from "../../src/resilience/recent-tally.ts";
import { fc } from "../support/properties.ts";

const rules = { failureRatio: 0.5, minimumCalls: 2, window: 1000, openFor: 100 };

test("a tally holds all of the last nine tenths of its window, and nothing older than it", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(300), { maxLength: 60 }), (gaps) => {
      const tally = new RecentTally(1000);
      const times = [];
      let now = 0;
      const within = (span) => times.filter((time) => now - time < span).length;
      for (const gap of gaps) {
        times.push((now += gap));
        tally.add(now, 1, 1);
        expect(tally.total).toBeGreaterThanOrEqual(within(900));
        expect(tally.total).toBeLessThanOrEqual(within(1000));
        expect(tally.marked).toBe(tally.total);
      }
    }),
  );
});

test("whatever has happened to a circuit, a good try after openFor leaves it working", () => {
  const step = fc.tuple(
    fc.constantFrom("admit", "admit", "good", "bad", "bad", "none"),
    fc.nat(80),
    fc.nat(),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 80, size: "max" }), (steps) => {
      const states = ["closed"];
      const circuit = new Circuit(rules, (state) => states.push(state));
      const passes = [];
      let now = 0;
      for (const [action, gap, pick] of steps) {
        now += gap;
        const pass =
          action === "admit" ? circuit.admit(now) : passes.splice(pick % passes.length, 1)[0];
        if (pass && action === "admit") passes.push(pass);
        else if (pass) circuit.settle(pass, action, now);
      }
      expect(states.join(" ")).not.toMatch(
        /closed (closed|half)| open (open|closed)|half-open half/,
      );
      const wasClosed = states.at(-1) === "closed";
      now += wasClosed ? rules.window : rules.openFor;
      circuit.settle(circuit.admit(now), "good", now);
      expect(states.at(-1)).toBe("closed");
    }),
  );
});

test("a circuit can be dropped once nobody has called for a window, even an open one", () => {
  const circuit = new Circuit(rules, () => {});
  circuit.settle(circuit.admit(0), "bad", 0);
  expect([999, 1000].map((now) => circuit.isInUse(now))).toEqual([true, false]);
  for (const now of [2000, 2000]) circuit.settle(circuit.admit(now), "bad", now);
  expect([3099, 3100].map((now) => circuit.isInUse(now))).toEqual([true, false]);
});

test("a body that breaks counts only while its try does", () => {
  const opensAt = (now) => {
    const circuit = new Circuit(rules, () => {});
    const pass = circuit.admit(0);
    circuit.settle(pass, "good", 0);
    circuit.settle(circuit.admit(now), "good", now);
    if (now >= rules.window) circuit.settle(circuit.admit(now), "good", now);
    circuit.overturn(pass, 0, now);
    return !circuit.admit(now);
  };
  expect([999, 1000].map(opensAt)).toEqual([true, false]);
});
