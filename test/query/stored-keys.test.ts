import { createApi } from "surefetch/api";
import { createQueries } from "surefetch/query";
import { expect, test } from "vitest";

const inputs = [
  { query: "a=1&a=2&b=%20" },
  { query: new URLSearchParams("a=1&b=2") },
  {
    query: new Map([
      ["a", 1],
      ["b", true],
    ]),
  },
  {
    query: [
      ["2", "a"],
      ["1", "b"],
      ["2", "c"],
    ],
  },
  { query: { a: [1, { b: new Date(0) }], c: null }, params: { id: 1 } },
  {
    headers: [
      ["A", "1"],
      ["a", "2"],
    ],
  },
  { headers: new Headers({ cookie: "a=1" }), body: { a: [1] }, form: { b: 1 } },
];
const api = createApi({
  baseUrl: "https://api.test",
  query: "v=1",
  headers: { A: "1" },
  params: { o: 1 },
});
const keyOf = (input) => JSON.stringify(createQueries(api).key("POST /a", input));

test("keys that users have stored stay as they are", () => {
  expect(inputs.map(keyOf)).toEqual([
    '["surefetch","https://api.test#2ky1aiavwswkt",null,"POST /a",{"query":{"a":["1","2"],"b":" "}}]',
    '["surefetch","https://api.test#2ky1aiavwswkt",null,"POST /a",{"query":{"a":"1","b":"2"}}]',
    '["surefetch","https://api.test#2ky1aiavwswkt",null,"POST /a",{"query":{"a":"1","b":"true"}}]',
    '["surefetch","https://api.test#2ky1aiavwswkt",null,"POST /a",{"query":{"1":"b","2":["a","c"]}}]',
    '["surefetch","https://api.test#2ky1aiavwswkt",null,"POST /a",{"params":{"id":"1"},"query":{"a":[1,{"b":{"$Date":"1970-01-01T00:00:00.000Z"}}],"c":null}}]',
    '["surefetch","https://api.test#2ky1aiavwswkt",null,"POST /a",{"headers":"#34vvqf60e9ojt"}]',
    '["surefetch","https://api.test#2ky1aiavwswkt",null,"POST /a",{"body":{"a":[1]},"form":{"b":1},"headers":"#yilmx6dq4neg"}]',
  ]);
});

test("collections and nulls that send different requests have different keys", () => {
  const values = [
    new Set([1]),
    new Set([2]),
    new Map([["a", 1]]),
    new Map([["a", 2]]),
    [1, 2],
    "1,2",
    {},
    { toJSON: () => 1 },
    { toJSON: () => 2 },
    null,
    "null",
  ];
  const places = [
    (a) => ({ query: { a } }),
    (a) => ({ query: new Map([["a", [a, 0]]]) }),
    (a) => ({ headers: { a } }),
    (a) => ({ body: { a } }),
    (a) => ({ form: new Map([["a", a]]) }),
  ];
  for (const place of places)
    expect(new Set(values.map(place).map(keyOf)).size).toBe(values.length);
});

// Made by commit afa25cd.
test.each([
  ["GET /a", { query: { post: 7 } }, '["surefetch","api",1,"GET /a",{"query":{"post":7}}]'],
  ["GET /a", { query: { post: "7" } }, '["surefetch","api",1,"GET /a",{"query":{"post":"7"}}]'],
  [
    "GET /a",
    { query: { post: [7n], on: true } },
    '["surefetch","api",1,"GET /a",{"query":{"on":true,"post":[{"$bigint":"7"}]}}]',
  ],
  ["GET /a?post=7", {}, '["surefetch","api",1,"GET /a",{"search":{"post":"7"}}]'],
  [
    "GET /a",
    { query: { session: 7, $top: new Set([1]) } },
    '["surefetch","api",1,"GET /a",{"query":{"$$top":{"$Set":[1]},"session":{"$hidden":"#2o0o3z539dz12"}}}]',
  ],
  ["GET /u/:id", { params: { id: 7 } }, '["surefetch","api",1,"GET /u/:id",{"params":{"id":"7"}}]'],
  ["GET /u/zoë", {}, '["surefetch","api",1,"GET /u/zoë",{}]'],
])("spellings that match one another keep keys of their own: %s %#", (key, input, stored) => {
  const queries = createQueries(createApi({ baseUrl: "/" }), { name: "api", scope: 1 });
  expect(JSON.stringify(queries.key(key, input))).toBe(stored);
  expect(JSON.stringify(queries.options(key, input).queryKey)).toBe(stored);
});

test("escaped bytes that are not UTF-8 are told apart, and those that are keep their key", () => {
  const queries = ["q=caf%E9", "q=caf%E8", "q=caf%EF%BF%BD", "q=caf%25E9", "%E9=1", "%E8=1"];
  const all = [...queries, "token=%E9", "token=%E8"];
  expect(new Set(all.map((query) => keyOf({ query }))).size).toBe(all.length);
  expect(
    new Set(all.map((query) => JSON.stringify(createQueries(api).key(`GET /a?${query}`)))).size,
  ).toBe(all.length);
  expect(keyOf({ query: "q=caf%e9" })).toBe(keyOf({ query: "q=caf%E9" }));
  expect(keyOf({ query: "q=caf%C3%A9+%EF%BF%BD%" })).toContain('{"query":{"q":"café \ufffd%"}}');
});

test("a target with such bytes covers only the entries that send them", () => {
  const queries = createQueries(api);
  const keys = ["GET /a?q=%E9", "GET /a?q=%E8"];
  for (const key of keys) queries.setData(key, {}, 1);
  queries.remove("GET /a", { query: "q=%E9" });
  expect(keys.map((key) => queries.getData(key))).toEqual([undefined, 1]);
});
