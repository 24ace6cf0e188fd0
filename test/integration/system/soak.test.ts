import { expect, test } from "vitest";
import { run } from "../../support/run.ts";

const soak = (milliseconds, ...args) =>
  run("npm", ["run", "--silent", "perf:soak", "--", ...args], {
    env: { ...process.env, PERF_SOAK_MS: `${milliseconds}` },
  });

test("a short soak passes, and reports in plain lines", async () => {
  const { code, stdout, stderr } = await soak(30_000);
  expect({ code, failures: stderr.match(/FAILED.*/g) }).toEqual({ code: 0, failures: null });
  expect(stdout).toMatch(/100%.*a second.*undici \+ stack.*TimeoutError.*RSS MB/s);
  expect(stdout).not.toContain("\r");
});

test("on a terminal it redraws one progress bar", async () => {
  const { stdout } = await run(
    "script",
    ["--quiet", "--command", "npm run --silent perf:soak", "/dev/null"],
    { env: { ...process.env, PERF_SOAK_MS: "1000" } },
  );
  expect(stdout).toMatch(/\r\[#+-+\][^\n]*\r\[#{30}\] 100%/);
});

test.each([
  ["heap", 15_000, "the heap keeps climbing"],
  ["timer", 1000, "leftover timers"],
  ["listener", 1000, "leftover listeners"],
  ["socket", 1000, "leftover sockets"],
  ["slot", 1000, "1 leftover slots"],
  ["span", 1000, "1 leftover spans"],
  ["outcome", 1000, "a wrong outcome"],
  ["rejection", 1000, "a rejection"],
])("a deliberate %s fault fails the soak", async (fault, milliseconds, complaint) => {
  const { code, stderr } = await soak(milliseconds, "--fault", fault);
  expect(code).toBe(1);
  expect(stderr).toContain(complaint);
});
