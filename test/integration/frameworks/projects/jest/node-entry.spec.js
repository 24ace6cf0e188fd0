const surefetch = require("surefetch/node");
const { testCalls, testFailures } = require("./behaviour.js");

testCalls(surefetch);
testFailures(surefetch);

test("goes on when the timers are faked, and when they are real again", async () => {
  for (const setTimers of [jest.useFakeTimers, jest.useRealTimers, jest.useFakeTimers]) {
    setTimers();
    for (let calls = 0; calls < 4; calls++)
      expect((await surefetch.getJson(`${process.env.SERVER}/user`)).error).toBe(null);
  }
  jest.useRealTimers();
});
