import { createApi } from "surefetch/api";
import { describe, expect, test } from "vitest";
import {
  accepts,
  complaints,
  documentWith,
  generated,
  inJson,
  project,
  ref,
} from "../support/generate.ts";
import { formOf, json, reply, serve } from "../support/server.ts";

const string = { type: "string" };
const int64 = { type: "integer", format: "int64" };
const dateTime = { type: "string", format: "date-time" };
const among = (...values) => ({ type: "string", enum: values });
const listOf = (items, more) => ({ type: "array", items, ...more });
const object = (required, optional = {}, more = {}) => ({
  type: "object",
  properties: { ...required, ...optional },
  required: Object.keys(required),
  ...more,
});
const echoing = (schema, parameters = []) => ({
  post: {
    parameters,
    requestBody: { required: true, ...inJson(schema) },
    responses: { 200: inJson(schema) },
  },
});
const noContent = reply(204);
const output = (schema, value) => schema["~standard"].validate(value).value;

async function clientOf({ module }, handler, options = {}) {
  const { url, requests } = await serve(handler);
  return { requests, api: createApi(module.endpoints, { baseUrl: url, retry: 0, ...options }) };
}

const CLIENT = `import { createApi } from "surefetch/api";
const client = createApi(api.endpoints);`;

describe("--lenient", () => {
  const document = documentWith(
    {
      Status: among("new", "sold"),
      Pet: object(
        { name: { type: "string", maxLength: 3, pattern: "^[a-z]+$" }, status: ref("Status") },
        {
          age: { type: "integer", minimum: 0 },
          size: { type: "integer", enum: [1, 2] },
          tags: listOf(among("a", "b"), { maxItems: 1 }),
        },
      ),
      Cat: object({ kind: among("cat"), lives: { type: "integer" }, mood: among("calm", "wild") }),
      Dog: object({ kind: among("dog"), mood: among("calm", "wild") }),
      Animal: { oneOf: [ref("Cat"), ref("Dog")] },
    },
    {
      "/pets": echoing(ref("Pet"), [{ name: "status", in: "query", schema: ref("Status") }]),
      "/status": echoing(listOf(among("on", "off"))),
    },
  );
  const good = { name: "rex", status: "new" };
  const strays = [
    { name: "rexrex" },
    { name: "R" },
    { status: "lost" },
    { age: null },
    { age: -1 },
    { size: 3 },
    { tags: ["a", "b"] },
    { tags: ["c"] },
  ].map((stray) => ({ ...good, ...stray }));

  test("a reply may stray where a request of the same schema may not", async () => {
    const made = await generated(document, "--lenient");
    let answer;
    const { api, requests } = await clientOf(made, (response) => json(answer)(response));
    for (answer of strays) {
      expect((await api.post("/pets", { body: good })).value).toEqual(answer);
      expect((await api.post("/pets", { body: answer })).error.name).toBe("ValidationError");
    }
    expect((await api.post("/pets", { body: good, query: { status: "lost" } })).ok).toBe(false);
    answer = ["dim"];
    expect((await api.post("/status", { body: ["on"] })).value).toEqual(["dim"]);
    expect((await api.post("/status", { body: ["dim"] })).ok).toBe(false);
    expect(requests).toHaveLength(strays.length + 1);
  });

  test("types, required fields and a union's tags are still checked", async () => {
    const { PetSchema, AnimalSchema } = (await generated(document, "--lenient")).module;
    for (const fault of [{ name: null }, { name: undefined }, { status: 1 }, { age: 1.5 }])
      expect(accepts(PetSchema, { ...good, ...fault })).toBe(false);
    expect(accepts(AnimalSchema, { kind: "dog", mood: "sad" })).toBe(true);
    expect(accepts(AnimalSchema, { kind: "cat", mood: "calm" })).toBe(false);
  });

  test("without it, each of those replies is refused", async () => {
    const { PetSchema } = (await generated(document)).module;
    expect(strays.filter((stray) => accepts(PetSchema, stray))).toEqual([]);
  });

  test.each([[[]], [["--types-only"]]])("the types say so, with %j", async (flags) => {
    const usage = `${CLIENT}
      const pet = (await client.post("/pets", { body: { name: "a", status: "new" } })).value!;
      export const loose: typeof pet = { name: "a", status: "lost", age: null, size: 3, tags: ["c"] };
      export const offered: Extract<api.Status, "new"> = "new";
      export const lives = (animal: api.Animal): number => (animal.kind === "cat" ? animal.lives : 1);
      // @ts-expect-error
      export const closed: "new" | "sold" = pet.status;
      // @ts-expect-error
      export const age: number | undefined = pet.age;
      // @ts-expect-error
      client.post("/pets", { body: { name: "a", status: "lost" } });
      // @ts-expect-error
      client.post("/pets", { body: { name: "a", status: "new", age: null } });`;
    expect(complaints(await generated(document, "--lenient", ...flags), usage)).toEqual([]);
  });
});

describe("--dates", () => {
  const text = "2024-02-29T10:00:00.000Z";
  const date = new Date(text);
  const document = documentWith(
    {
      Date: dateTime,
      Post: object(
        { at: dateTime },
        {
          note: string,
          day: { type: "string", format: "date" },
          ended: { ...dateTime, nullable: true },
          edits: listOf(ref("Date")),
          replies: listOf(ref("Post")),
          seen: object({}, { by: string }, { additionalProperties: dateTime }),
          pair: { type: "array", prefixItems: [string, dateTime] },
          both: { allOf: [object({ a: dateTime }), object({ b: dateTime })] },
          either: listOf({
            oneOf: [
              object({ kind: among("text"), is: string }),
              object({ kind: among("time"), is: dateTime }),
            ],
          }),
        },
      ),
    },
    {
      "/posts/{day}": echoing(ref("Post"), [
        { name: "day", in: "path", schema: dateTime },
        { name: "since", in: "query", schema: ref("Date") },
        { name: "x-at", in: "header", schema: dateTime },
      ]),
      "/times": echoing(listOf(dateTime)),
    },
  );
  const post = {
    at: date,
    note: text,
    day: "2024-02-29",
    ended: null,
    added: text,
    edits: [date],
    replies: [{ at: date, ended: date, replies: [{ at: date }] }],
    seen: { by: text, ann: date },
    pair: [text, date],
    both: { a: date, b: date },
    either: [
      { kind: "text", is: text },
      { kind: "time", is: date },
    ],
  };

  test.each([[[]], [["--lenient"]]])("Dates travel both ways, with %j", async (flags) => {
    const { api, requests } = await clientOf(
      await generated(document, "--dates", ...flags),
      json(post),
    );
    const result = await api.post("/posts/{day}", {
      params: { day: date },
      query: { since: date },
      headers: { "x-at": date },
      body: post,
    });
    expect(result.value).toStrictEqual(post);
    expect(decodeURIComponent(requests[0].url)).toBe(`/posts/${text}?since=${text}`);
    expect(requests[0].headers["x-at"]).toBe(text);
    expect(`${requests[0].bytes}`).toBe(JSON.stringify(post));
  });

  test("a request's text is sent as it is, and an invalid Date is refused", async () => {
    const { api, requests } = await clientOf(await generated(document, "--dates"), json([text]));
    const body = ["2024-02-29T12:00:00.123456+02:00"];
    expect((await api.post("/times", { body })).value).toEqual([date]);
    expect((await api.post("/times", { body: [new Date(NaN)] })).error.name).toBe(
      "ValidationError",
    );
    expect(requests.map(({ bytes }) => `${bytes}`)).toEqual([JSON.stringify(body)]);
  });

  test("each form of a time is read, and what is no time is refused", async () => {
    const { DateSchema, PostSchema } = (await generated(document, "--dates")).module;
    const forms = {
      "2024-02-29t10:00:00z": text,
      "2024-02-29 12:00:00+02:00": text,
      "2024-02-29T08:30:00-0130": text,
      "2024-02-29T10:00:00": text,
      "2024-02-29T10:00:00.5Z": "2024-02-29T10:00:00.500Z",
      "2024-02-29T10:00:00.123999Z": "2024-02-29T10:00:00.123Z",
      "2016-12-31T23:59:60Z": "2017-01-01T00:00:00.000Z",
      "0001-01-01": "0001-01-01T00:00:00.000Z",
    };
    for (const [form, time] of Object.entries(forms))
      expect(output(DateSchema, form).toISOString()).toBe(time);
    for (const fault of ["", "soon", "1", "2023-02-29T10:00:00Z", "2024-02-29T25:00:00Z", 0, null])
      expect(accepts(DateSchema, fault)).toBe(false);
    const given = { at: text, replies: [{ at: text }] };
    expect(output(PostSchema, given)).toEqual({ at: date, replies: [{ at: date }] });
    expect(given).toEqual({ at: text, replies: [{ at: text }] });
  });

  test("a deep value that meets several members of a union is read", async () => {
    const link = () => object({ at: dateTime }, { next: ref("Link") });
    const made = await generated(documentWith({ Link: { anyOf: [link(), link()] } }), "--dates");
    const chain = (at, depth) => (depth ? { at, next: chain(at, depth - 1) } : { at });
    expect(output(made.module.LinkSchema, chain(text, 40))).toEqual(chain(date, 40));
  });

  test("the types say so", async () => {
    const usage = `${CLIENT}
      const post = (await client.post("/posts/{day}", { params: { day: new Date() }, body: { at: "" } })).value!;
      export const dates: (Date | undefined)[] = [post.at, post.edits?.[0], post.both?.b];
      export const again: api.PostInput = post;
      export const day: string | undefined = post.day;
      // @ts-expect-error
      export const text: string = post.at;
      // @ts-expect-error
      client.post("/times", { body: [1] });`;
    expect(complaints(await generated(document, "--dates"), usage)).toEqual([]);
  });

  test("without it a date-time is text, and it needs validators", async () => {
    expect(output((await generated(document)).module.DateSchema, text)).toBe(text);
    const refused = await project({ "api.json": document }).generate(
      "api.json",
      "--dates",
      "--types-only",
    );
    expect(refused).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("do not go together"),
    });
  });
});

describe("int64", () => {
  const big = 9007199254740993n;
  const order = object(
    { id: { ...int64, minimum: 1 } },
    { parts: listOf(int64), count: { type: "integer" }, note: string },
  );
  const form = (type) => ({
    post: {
      requestBody: {
        content: { [type]: { schema: object({ id: int64 }, { order: ref("Order") }) } },
      },
    },
  });
  const document = documentWith(
    { Order: order },
    {
      "/orders/{id}": echoing(ref("Order"), [
        { name: "id", in: "path", schema: int64 },
        { name: "after", in: "query", schema: listOf(int64) },
        { name: "like", in: "query", ...inJson(ref("Order")) },
      ]),
      "/urlencoded": form("application/x-www-form-urlencoded"),
      "/multipart": form("multipart/form-data"),
    },
  );

  test.each([[[]], [["--types-only"]]])("a bigint keeps its digits, with %j", async (flags) => {
    const { api, requests } = await clientOf(
      await generated(document, ...flags),
      reply(200, `{"id":${big}}`, { "content-type": "application/json" }),
      { parseJson: (text) => ({ id: BigInt(/\d+/.exec(text)[0]) }) },
    );
    const result = await api.post("/orders/{id}", {
      params: { id: big },
      query: { after: [big, 1], like: { id: big } },
      body: { id: big, parts: [-big, 2], note: `${big}` },
    });
    expect(result.value).toEqual({ id: big });
    expect(decodeURIComponent(requests[0].url)).toBe(
      `/orders/${big}?like={"id":${big}}&after=${big}&after=1`,
    );
    expect(`${requests[0].bytes}`).toBe(`{"id":${big},"parts":[-${big},2],"note":"${big}"}`);
  });

  test.each(["/urlencoded", "/multipart"])("a bigint goes in a form, to %s", async (path) => {
    const { api, requests } = await clientOf(await generated(document), noContent);
    expect((await api.post(path, { body: { id: big, order: { id: big } } })).error).toBeFalsy();
    expect([...(await formOf(requests[0]))].toSorted()).toEqual([
      ["id", `${big}`],
      ["order", `{"id":${big}}`],
    ]);
  });

  test("bounds hold for a bigint, and another integer takes one too", async () => {
    const { OrderInputSchema } = (await generated(document)).module;
    const values = [{ id: 1n }, { id: 0n }, { id: 1.5 }, { id: "1" }, { id: 1, count: 1n }];
    expect(values.map((value) => accepts(OrderInputSchema, value))).toEqual([
      true,
      false,
      false,
      false,
      true,
    ]);
  });

  test("a caller's serializeBody is kept, and a body that JSON cannot hold is still refused", async () => {
    const { api, requests } = await clientOf(await generated(document), json({ id: 1 }));
    const input = { params: { id: 1 }, body: { id: big } };
    await api.post("/orders/{id}", { ...input, serializeBody: ({ id }) => `"${id}"` });
    const { error } = await api.post("/orders/{id}", {
      ...input,
      body: { id: big, file: new Blob([]) },
    });
    expect(error.message).toContain("cannot send the Blob in file");
    expect(requests.map(({ bytes }) => `${bytes}`)).toEqual([`"${big}"`]);
  });

  test("a request's type takes a bigint, and a reply's is a number", async () => {
    const usage = `${CLIENT}
      import type { MockHandlers } from "surefetch/testing";
      const order = (await client.post("/orders/{id}", { params: { id: 1n }, body: { id: 1n } })).value!;
      export const id: number = order.id;
      export const named: api.Order = order;
      client.post("/orders/{id}", { params: { id }, body: named });
      export const handlers: MockHandlers<typeof api.endpoints> = { "POST /orders/{id}": ({ body }) => body };
      // @ts-expect-error
      client.post("/orders/{id}", { params: { id }, body: { id, count: 1n } });`;
    expect(complaints(await generated(document), usage)).toEqual([]);
  });
});

test.each([[[]], [["--types-only"]], [["--lenient"]]])(
  "enums' values are exported, with %j",
  async (flags) => {
    const made = await generated(
      documentWith(
        {
          Map: { ...among("a", '"; b'), nullable: true },
          MapValues: object({ kind: among("only") }),
          Level: { oneOf: [{ const: 1 }, { const: 2 }] },
          Either: { anyOf: [ref("Level"), among("max")] },
          Pet: object({ size: among("s", "m"), owner: object({ roles: listOf(among("x", "y")) }) }),
          PetSize: among("big"),
        },
        {
          "/pets": {
            get: {
              operationId: "listPets",
              parameters: [{ name: "sort", in: "query", schema: among("up", "down") }],
            },
          },
        },
      ),
      ...flags,
    );
    expect(
      Object.fromEntries(Object.entries(made.module).filter(([name]) => name.endsWith("Values"))),
    ).toEqual({
      MapValues: ["a", '"; b'],
      LevelValues: [1, 2],
      EitherValues: ["max", 1, 2],
      PetSizeValues: ["big"],
      PetSize_2Values: ["s", "m"],
      PetOwnerRolesValues: ["x", "y"],
      ListPetsQuerySortValues: ["up", "down"],
    });
    const usage = `export const levels: readonly api.Level[] = api.LevelValues;
    // @ts-expect-error
    export const level: (typeof api.LevelValues)[number] = 3;`;
    expect(complaints(made, usage)).toEqual([]);
  },
);

test.each([[[]], [["--types-only"]], [["--functions"]]])(
  "--annotate with %j suits isolatedDeclarations, and changes no call's types",
  async (flags) => {
    const made = project();
    const shop = `${import.meta.dirname}/released/shop.yaml`;
    made.write("bare.ts", (await made.generate(shop, ...flags)).output);
    await made.generate(shop, ...flags, "--annotate");
    const usage = `
      import type { InferError, InferInput, InferOutput } from "surefetch/api";
      import type { endpoints as bare } from "./bare.js";
      type Calls<E> = { [Key in keyof E]: [InferInput<{ endpoints: E }, Key>, InferOutput<{ endpoints: E }, Key>, InferError<{ endpoints: E }, Key>] };
      export const there = (calls: Calls<typeof bare>): Calls<typeof api.endpoints> => calls;
      export const back = (calls: Calls<typeof api.endpoints>): Calls<typeof bare> => calls;`;
    expect(complaints(made, usage)).toEqual([]);
    const isolated = { declaration: true, isolatedDeclarations: true };
    expect(complaints(made, "", isolated)).toEqual([]);
    expect(complaints(made, 'import "./bare.js";', isolated).join()).toContain(
      "isolatedDeclarations",
    );
  },
  60_000,
);
