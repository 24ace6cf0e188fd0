const nodeFetch = require("node-fetch");
const { createClient } = require("surefetch");
const { testCalls, testFailures } = require("./behaviour.js");

const http = createClient({ fetch: nodeFetch });
testCalls(http);
testFailures(http);

test("a relative URL that it refuses is a RequestError", async () => {
  global.fetch = nodeFetch;
  expect((await createClient({}).getJson("/n")).error.name).toBe("RequestError");
});
