// Before the import, as with `fakeTimers: { enableGlobally: true }`.
jest.useFakeTimers();
const { testCalls } = require("./behaviour.js");

describe.each(["surefetch", "surefetch/node"])("%s", (entry) => {
  const surefetch = require(entry);
  testCalls(surefetch);

  test("times out by the fake clock", async () => {
    const call = surefetch.getJson(`${process.env.SERVER}/silent`, { timeout: 60_000 });
    await jest.advanceTimersByTimeAsync(60_000);
    expect((await call).error.name).toBe("TimeoutError");
  });

  test("waits for a retry by the fake clock", async () => {
    const fetch = jest.fn().mockResolvedValueOnce({ status: 503 });
    fetch.mockResolvedValueOnce(Response.json(7));
    const call = surefetch.getJson("/n", { fetch });
    await jest.advanceTimersByTimeAsync(5000);
    expect((await call).toTuple()).toEqual([7, null]);
  });
});
