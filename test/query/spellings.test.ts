import { hashKey } from "@tanstack/query-core";
import { createClient } from "surefetch";
import { createApi } from "surefetch/api";
import { cache } from "surefetch/middleware";
import { createQueries } from "surefetch/query";
import { describe, expect, test } from "vitest";
import { queriesFor } from "../support/queries.ts";
import { counting, serve } from "../support/server.ts";

describe.each([
  ["users", "/users/7", {}, true],
  ["users/{id}", "/users/{id}", { params: { id: 7 } }, true],
  ["/users/{id}", "users/{id}", { params: { id: 7 } }, true],
  ["/todos", "todos", {}, true],
  ["/s?q=a%20b", "/s", { query: { q: "a b" } }, true],
  ["/s?q=a%26b", "/s", { query: { page: 1, q: "a&b" } }, true],
  ["/s?q=1", "/s?q=1", {}, true],
  ["/s?token=a", "/s?token=a", {}, true],
  ["/s?q=1", "/s?q=12", {}, false],
  ["/s?q=1", "/s/t?q=1", {}, false],
  ["users", "/users-old", {}, false],
])("the target %s, for %s with %j", (target, path, input, isCovered) => {
  test("in the query cache", async () => {
    const { queries, get, requests } = await queriesFor({ staleTime: Infinity });
    await get(path, input);
    await queries.invalidate(target);
    await get(path, input);
    expect(requests).toHaveLength(isCovered ? 2 : 1);
  });

  // A store may drop more than the target.
  test.each(isCovered ? ["memory", "a store"] : ["memory"])("in %s", async (place) => {
    const { url, requests } = await serve(counting());
    const store = place === "memory" ? undefined : new Map();
    const replies = cache({ ttl: 60_000, store, storeTimeout: 5000 });
    const client = createClient({ baseUrl: `${url}/v1`, middleware: [replies] });
    await client.getJson(path, input);
    await client.getJson(path, input);
    expect(requests).toHaveLength(1);
    await replies.invalidate(target);
    await client.getJson(path, input);
    expect(requests).toHaveLength(isCovered ? 2 : 1);
  });
});

class Id {
  #text;
  constructor(text) {
    this.#text = text;
  }
  get id() {
    return this.#text;
  }
  toString() {
    return this.#text;
  }
}
const idWith = (text, fields) => Object.assign(new Id(text), fields);
const queries = createQueries(createApi({ baseUrl: "/api" }));
const keyOf = (input) => queries.key("POST /a/{id}", input);

test.each([
  (text) => ({ params: { id: new Id(text) } }),
  (text) => ({ params: { id: [idWith(text, { kind: "user" })] } }),
  (text) => ({ params: { id: { toString: () => text } } }),
  (text) => ({ params: new Id(text) }),
  (text) => ({ query: { id: new Id(text) } }),
  (text) => ({ query: { id: idWith(text, { toJSON: () => ({ kind: "user" }) }) } }),
  (text) => ({ headers: { user: new Id(text) } }),
  (text) => ({ headers: { user: idWith(text, { toJSON: () => "[redacted]" }) } }),
  (text) => ({ body: new Id(text) }),
  (text) => ({ form: { id: new Id(text) } }),
])("a key follows text that no field shows (%#)", (inputWith) => {
  const [one, same, other] = ["1", "1", "2"].map((text) => hashKey(keyOf(inputWith(text))));
  expect(one).toBe(same);
  expect(one).not.toBe(other);
});

test("a key whose fields tell what is sent keeps those fields", () => {
  class OpenId {
    value = 7;
    toString() {
      return `${this.value}`;
    }
  }
  const input = { params: { id: new OpenId() }, body: idWith("1", { a: 1 }) };
  expect(JSON.stringify(keyOf(input)[4])).toBe('{"body":{"a":1},"params":{"id":{"value":7}}}');
});
