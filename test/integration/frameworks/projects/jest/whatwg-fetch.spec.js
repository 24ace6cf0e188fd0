/** @jest-environment jsdom */
require("whatwg-fetch");
const surefetch = require("surefetch");
const { testCalls, testFailures } = require("./behaviour.js");

// jsdom logs each broken connection.
beforeAll(() => jest.spyOn(console, "error").mockImplementation(() => {}));

testCalls(surefetch);
testFailures(surefetch);
