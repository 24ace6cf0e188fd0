import { getText as getByFetch } from "surefetch";
import { getText, nodeTransport } from "surefetch/node";
import * as undici from "undici";
import { Agent, getGlobalDispatcher, setGlobalDispatcher } from "undici";
import { expect, onTestFinished, test, vi } from "vitest";
import { protocol, reply, serve, silence, stall } from "../support/server.ts";

function impatientAgent() {
  const agent = new Agent({ ...protocol, headersTimeout: 1, bodyTimeout: 1 });
  onTestFinished(() => agent.destroy());
  return agent;
}

// The fetch of Node 22 and 24 is too old for a bare Agent of undici 8.
const { Dispatcher1Wrapper } = { ...undici };
const forBuiltInFetch = (agent) => (Dispatcher1Wrapper ? new Dispatcher1Wrapper(agent) : agent);

test.each([
  ["headers", silence],
  ["body", stall()],
])("a wait for the %s ends by the dispatcher's timer, and says so", async (_, handler) => {
  const { url } = await serve(handler);
  const options = { dispatcher: impatientAgent(), retry: 0 };
  const [ours, theirs] = await Promise.all([
    getText(url, { ...options, timeout: false }),
    getByFetch(url, { ...options, dispatcher: forBuiltInFetch(options.dispatcher) }),
  ]);
  for (const { error } of [ours, theirs])
    expect(String(error)).toMatch(/^NetworkError.*undici's own limit, not the timeout option/);
});

test.each(["", "ada:secret@127.0.0.1:1", "ftp://ada:secret@127.0.0.1", null, 3128])(
  "the proxy %j is refused, unquoted, and nothing goes around it",
  async (proxy) => {
    const { url, requests } = await serve(reply(200));
    const { error } = await getText(url, { fetch: nodeTransport({ proxy }) });
    expect(String(error)).toMatch(/^RequestError.*proxy must be an http: or https: URL/);
    expect(String(error)).not.toContain("secret");
    expect(requests).toEqual([]);
  },
);

test("a bad proxy in the environment is named", async () => {
  const { url } = await serve(reply(200));
  vi.stubEnv("http_proxy", "ftp://127.0.0.1");
  onTestFinished(() => void vi.unstubAllEnvs());
  const { error } = await getText(url, { fetch: nodeTransport({ proxy: "env" }) });
  expect(String(error)).toMatch(/^RequestError.*HTTP_PROXY must be/);
});

test("a proxy and a dispatcher together are refused", async () => {
  const { url } = await serve(reply(200));
  const fetch = nodeTransport({ proxy: url, dispatcher: impatientAgent() });
  expect(String((await getText(url, { fetch })).error)).toMatch(/^RequestError.*not both/);
});

test.each([{}, { http2: true }])("a global Agent's interceptor sees %j", async (options) => {
  const { url, requests } = await serve(reply(200));
  const before = getGlobalDispatcher();
  onTestFinished(() => setGlobalDispatcher(before));
  const marking = (next) => (sent, handler) => next({ ...sent, path: "/marked" }, handler);
  setGlobalDispatcher(new Agent(protocol).compose(marking));
  await getText(url, { fetch: nodeTransport(options) });
  expect(requests.map((seen) => seen.url)).toEqual(["/marked"]);
});
