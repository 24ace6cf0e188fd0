import { createApi } from "surefetch/api";
import * as v from "valibot";
import { expect, test } from "vitest";
import { accepts, complaints, documentWith, generated, inJson, ref } from "../support/generate.ts";

const string = { type: "string" };
const object = (properties, ...required) => ({ type: "object", properties, required });

/** For each name: a schema, values that fit it, and values whose type does not. */
const cases = {
  Tree: [
    object({ kids: { type: "array", items: ref("Tree") } }, "kids"),
    [{ kids: [{ kids: [] }] }],
    [{ kids: [{}] }, []],
  ],
  Both: [
    { allOf: [object({ a: string }), object({ b: string }, "a")] },
    [{ a: "" }],
    [{ b: "" }, { a: 1 }],
  ],
  Either: [
    { anyOf: [object({ a: string }, "a"), { type: "array", items: string }] },
    [{ a: "" }, [""]],
    [[1], "a"],
  ],
  Overlapping: [{ oneOf: [object({ a: string }), object({ b: string })] }, [{}], [1]],
  Old: [{ type: "string", nullable: true, enum: ["a"] }, ["a", null], ["b"]],
  New: [{ type: ["integer", "null"] }, [1, null], ["1"]],
  Beside: [{ ...ref("Old"), description: "d" }, ["a"], ["b"]],
  Wrapped: [{ nullable: true, allOf: [ref("Tree")] }, [null], [1]],
  OrNull: [{ anyOf: [ref("Tree"), { nullable: true }] }, [null], [1]],
  Constant: [{ const: -1.5 }, [-1.5], [1]],
  Unquoted: [{ type: "string", enum: [1, true] }, ["1", "true"], [1]],
  Record: [
    { additionalProperties: { type: "number" } },
    [{ a: 1 }],
    [{ a: "" }, { prototype: "" }, 1],
  ],
  Mixed: [
    { ...object({ a: string }), additionalProperties: { type: "number" } },
    [{ a: "", b: 1 }],
    [{ b: true }],
  ],
  Pair: [
    { prefixItems: [string, { type: "number" }], minItems: 1, items: false },
    [["a"], ["a", 1]],
    [[], ["a", "b"], ["a", 1, 2]],
  ],
  Nothing: [false, [], [1]],
  Pet: [
    {
      ...object({ kind: string, name: string }, "kind", "name"),
      oneOf: [ref("Cat"), ref("Dog")],
      discriminator: { propertyName: "kind", mapping: { cat: ref("Cat").$ref, lion: "Cat" } },
    },
    [
      { kind: "lion", name: "", lives: 9 },
      { kind: "Dog", name: "" },
    ],
    [
      { kind: "cat", name: "" },
      { kind: "Cat", name: "", lives: 9 },
    ],
  ],
  Cat: [
    { allOf: [ref("Pet"), object({ lives: { type: "integer" } }, "lives")] },
    [{ kind: "cat", name: "", lives: 9 }],
    [{ lives: 9 }],
  ],
  Dog: [{ allOf: [ref("Pet")] }, [{ kind: "Dog", name: "" }], [{}]],
  Loose: [
    { oneOf: [ref("Both"), ref("Pair")], discriminator: { propertyName: "b" } },
    [{ a: "" }, { a: "", b: "Both" }, ["a"]],
    [{ a: "", b: "c" }],
  ],
  Scoped: [
    {
      $id: "urn:scoped",
      items: { $ref: "#/$defs/x" },
      $defs: { x: { $anchor: "ex", ...ref("New") } },
    },
    [[1]],
    [[""]],
  ],
  ById: [{ anyOf: [{ $ref: "urn:scoped" }, { $ref: "#ex" }] }, [[1], 1], [""]],
  Base: [
    { ...object({ type: string }, "type"), discriminator: { propertyName: "type" } },
    [{ type: "any" }],
    [{}],
  ],
  Left: [{ allOf: [ref("Base"), object({ l: string }, "l")] }, [], []],
  Right: [{ allOf: [ref("Base"), object({ r: string }, "r")] }, [], []],
  Side: [
    { oneOf: [ref("Left"), ref("Right")] },
    [{ type: "Left", l: "" }],
    [{ type: "Right", l: "" }],
  ],
  Defaulted: [object({ kind: { const: "d", default: "d" } }), [{}], []],
  Tagged: [
    { oneOf: [ref("Defaulted"), ref("Tree")], discriminator: { propertyName: "kind" } },
    [{ kind: "d" }, {}, { kids: [] }],
    [{ kind: "e" }],
  ],
  Nested: [
    { oneOf: [ref("Side"), ref("Up")], discriminator: { propertyName: "type" } },
    [{ type: "Left", l: "" }, { type: "Up", u: "" }, { u: "" }, null],
    [{ type: "Side", l: "" }],
  ],
  Up: [{ ...object({ type: string, u: string }, "u"), nullable: true }, [], []],
  Many: [object({ type: { enum: ["m", "n"] } }, "type"), [], []],
  PartlyMapped: [
    {
      oneOf: [ref("Many"), ref("Side")],
      discriminator: { propertyName: "type", mapping: { m: "Many", side: "Side" } },
    },
    [{ type: "n" }, { type: "Right", r: "" }],
    [{ type: "o" }],
  ],
  WithFallback: [
    {
      oneOf: [ref("Left"), ref("Up")],
      discriminator: { propertyName: "type", defaultMapping: "Up" },
    },
    [{ type: "new", u: "" }, { u: "" }, { type: "Left", l: "" }],
    [{ type: "new", l: "" }],
  ],
  Remarked: [{ allOf: [ref("Tree"), { description: "d" }, { nullable: true }] }, [null], [1]],
  Open: [{ ...string, enum: ["a"], "x-ms-enum": { modelAsString: true } }, ["a", "b"], [1]],
  Closed: [{ ...string, enum: ["a"], "x-ms-enum": { modelAsString: false } }, ["a"], ["b"]],
  Anything: [{ $ref: "#/components/schemas/Anything/$defs/yes", $defs: { yes: true } }, [1], []],
  Relative: [
    {
      $id: "https://example.com/a/b.json",
      $ref: "../c.json#it",
      $defs: { c: { $id: "/c.json", $anchor: "it", ...string } },
    },
    [""],
    [1],
  ],
  Loop: [{ anyOf: [ref("Loop"), string] }, [""], [1]],
};

test("types and validators agree with each kind of schema", async () => {
  const entries = Object.entries(cases);
  const made = await generated(
    documentWith(Object.fromEntries(entries.map(([name, [schema]]) => [name, schema]))),
  );
  const verdicts = (judge) =>
    entries.map(([name, [, good, bad]]) => [
      name,
      good.map((value) => judge(name, value, true)),
      bad.map((value) => judge(name, value, false)),
    ]);
  expect(verdicts((name, value) => accepts(made.module[`${name}Schema`], value))).toEqual(
    verdicts((_name, _value, fits) => fits),
  );
  const usage = verdicts(
    (name, value, fits) =>
      `${fits ? "" : "// @ts-expect-error\n"}void ((${JSON.stringify(value)}) satisfies api.${name});`,
  );
  expect(complaints(made, usage.flatMap(([, ...lines]) => lines.flat()).join("\n"))).toEqual([]);
  expect(made.stderr).toBe(
    ["Overlapping", "Side"]
      .map(
        (name) =>
          `warning: api.json#/components/schemas/${name}: "oneOf" is read as "anyOf", so a value may fit several of its choices\n`,
      )
      .join("") +
      "warning: api.json#/components/schemas/Loop: it is defined by itself, and that part is left out\n",
  );
});

test("a recursive union looks at each value a few times, however deep it lies", async () => {
  const variant = (type) => object({ type: { const: type }, arg: ref("Expression") }, "type");
  const { module } = await generated(
    documentWith({ Expression: { oneOf: ["and", "or", "not"].map(variant) } }),
  );
  let reads = 0;
  let value = {
    get type() {
      return ++reads && "not";
    },
  };
  for (let depth = 0; depth < 10; depth++) value = { type: "not", arg: value };
  expect([accepts(module.ExpressionSchema, value), reads]).toEqual([true, 3]);
  value.arg.type = "other";
  expect(
    module.ExpressionSchema["~standard"].validate(value).issues[0].path.map(({ key }) => key),
  ).toEqual(["arg", "type"]);
});

test("a message lists the right tags, or names what the tagged variant lacks", async () => {
  const { module } = await generated(
    documentWith({
      Base: object({ kind: { enum: ["Cat", "Dog", "Fish", "Unused"] } }, "kind"),
      Cat: { allOf: [ref("Base"), object({ mood: { enum: ["calm", "wild"] } }, "lives", "name")] },
      Dog: { allOf: [ref("Base")] },
      Fish: object({ kind: { const: "Fish" } }, "kind"),
      Mammal: { oneOf: [ref("Cat"), ref("Dog")], discriminator: { propertyName: "kind" } },
      Pet: { oneOf: [ref("Mammal"), ref("Fish"), string] },
      Size: { enum: ["s", "m", 3] },
      SizeOrAuto: { anyOf: [ref("Size"), { const: "auto" }] },
    }),
  );
  const said = (name, value) => {
    const [{ path = [], message }] = module[`${name}Schema`]["~standard"].validate(value).issues;
    return [...path.map(({ key }) => key), message].join(": ");
  };
  expect([
    said("Pet", { kind: "Cow" }),
    said("Pet", { kind: "Cat" }),
    said("Pet", { kind: "Cat", lives: 9, name: "", mood: "sad" }),
    said("Size", "xl"),
    said("SizeOrAuto", "xl"),
  ]).toEqual([
    'kind: Invalid value: Expected "Cat" | "Dog" | "Fish" but received "Cow"',
    'lives: Invalid key: Expected "lives" but received undefined',
    'mood: Invalid value: Expected "calm" | "wild" but received "sad"',
    'Invalid value: Expected "s" | "m" | 3 but received "xl"',
    'Invalid value: Expected "auto" | "s" | "m" | 3 but received "xl"',
  ]);
});

test("a refused request's message lists an enum's values, and not the one given", async () => {
  const { module } = await generated(documentWith({ Size: { enum: ["s", "m"] } }));
  const messages = [];
  // Modules that were generated earlier have the union.
  for (const body of [module.SizeSchema, v.union([v.literal("s"), v.literal("m")])]) {
    const api = createApi(
      { "POST /": { body } },
      { baseUrl: "http://127.0.0.1", fetch: async () => new Response() },
    );
    messages.push((await api.post("/", { body: "secret" })).error.message);
  }
  expect(messages).toEqual([
    expect.stringMatching(/Expected "s" \| "m"$/),
    expect.stringMatching(/Expected \("s" \| "m"\)$/),
  ]);
});

test("bounds and patterns are checked", async () => {
  const { module } = await generated(
    documentWith({
      Word: { type: "string", minLength: 1, maxLength: 2, pattern: "^[^\\_]*$" },
      Share: { type: "number", minimum: 0, exclusiveMinimum: true, exclusiveMaximum: 1 },
      Count: { type: "integer", maximum: 9 },
      Short: { allOf: [string], maxLength: 2 },
      Long: { allOf: [ref("Word"), { minLength: 2 }] },
      Few: { type: "array", maxItems: 1 },
    }),
  );
  const judge = (name, ...values) => values.map((value) => accepts(module[`${name}Schema`], value));
  expect(judge("Word", "🎉🎉", "", "abc", "_")).toEqual([true, false, false, false]);
  expect(judge("Share", 0.5, 0, 1)).toEqual([true, false, false]);
  expect(judge("Count", 9, 10, 1.5)).toEqual([true, false, false]);
  expect(judge("Short", "ab", "abcdef")).toEqual([true, false]);
  expect(judge("Long", "ab", "a", "🎉")).toEqual([true, false, false]);
  expect(judge("Few", [1], [1, 2])).toEqual([true, false]);
});

test("fields that the server adds are kept, and an issue has its path", async () => {
  const { module } = await generated(
    documentWith({
      Box: { ...object({ toString: string, pet: ref("Pet") }), additionalProperties: false },
      Pet: cases.Pet[0],
      Cat: cases.Cat[0],
      Dog: cases.Dog[0],
    }),
  );
  const { validate } = module.BoxSchema["~standard"];
  const text = '{"later":{"a":1},"constructor":1,"__proto__":{"b":2}}';
  expect(JSON.stringify(validate(JSON.parse(text)).value)).toBe(text);
  expect(
    validate({ pet: { kind: "cat", name: "", lives: "9" } }).issues.map(({ path }) =>
      path.map(({ key }) => key),
    ),
  ).toEqual([["pet", "lives"]]);
});

test("a request needs no read-only or defaulted field, and a response no write-only one", async () => {
  const User = {
    allOf: [
      object({
        id: ref("Id"),
        role: { ...string, default: "guest" },
        password: { ...string, writeOnly: true },
      }),
      { required: ["id", "role", "password"] },
    ],
  };
  const Team = object({ lead: ref("User") }, "lead");
  const post = {
    requestBody: { required: true, ...inJson(ref("Team")) },
    responses: { 200: inJson(ref("Team")) },
  };
  const made = await generated(
    documentWith({ User, Team, Id: { ...string, readOnly: true } }, { "/teams": { post } }),
  );
  const { body, responses } = made.module.endpoints["POST /teams"];
  const [sent, received] = [{ lead: { password: "p" } }, { lead: { id: "1", role: "r" } }];
  expect([
    accepts(body, sent),
    accepts(body, received),
    accepts(responses[200], sent),
    accepts(responses[200], received),
  ]).toEqual([true, false, false, true]);
  expect(
    complaints(
      made,
      `void (${JSON.stringify(sent)} satisfies api.TeamInput); void (${JSON.stringify(received)} satisfies api.Team);`,
    ),
  ).toEqual([]);
});

test("a request may leave out an optional tag, and its type keeps its name", async () => {
  const post = { requestBody: { required: true, ...inJson(ref("Choice")) }, responses: {} };
  const Choice = { oneOf: [ref("A"), ref("B")], discriminator: { propertyName: "kind" } };
  const [A, B] = ["a", "b"].map((name) => object({ kind: string, [name]: string }, name));
  const { module } = await generated(documentWith({ Choice, A, B }, { "/": { post } }));
  expect(
    [{ a: "" }, { kind: "B", a: "" }].map((value) => accepts(module.ChoiceInputSchema, value)),
  ).toEqual([true, false]);
});

test("what cannot be expressed is unknown, with a warning that says where", async () => {
  const { module, stderr, output } = await generated(
    documentWith({
      A: { not: string },
      B: object({ b: { type: "money" } }),
      C: { type: "string", pattern: "(?i)a" },
      D: { enum: [{}] },
    }),
  );
  expect(stderr.match(/#\S+(?=:)/g)).toEqual(
    ["A", "B/properties/b", "C", "D"].map((place) => `#/components/schemas/${place}`),
  );
  expect(output).toContain("export type A = unknown;");
  expect([accepts(module.BSchema, { b: 1 }), accepts(module.CSchema, "A")]).toEqual([true, true]);
});

test("the document's text stays text", async () => {
  const nasty = [
    "*/ globalThis.injected = 1 /*",
    "`${(globalThis.injected = 1)}`",
    "\\",
    "\"'",
    "__proto__",
    "a\n// @ts-expect-error\u2028b",
    "</script>\u202e",
    "new",
    "constructor",
    "",
  ];
  const schemaFor = (text) => ({
    ...object(
      Object.fromEntries([
        [text, { enum: [text], default: text, description: text }],
        ["p", { type: "string", pattern: text }],
      ]),
      text,
    ),
    description: text,
  });
  const operationFor = (text, index) => [
    `/${index}${text}`,
    {
      post: {
        operationId: text,
        summary: text,
        parameters: [{ name: text || "e", in: "query", content: inJson(string).content }],
        requestBody: { content: { [text]: {} } },
        responses: { 200: inJson(schemaFor(text)) },
      },
    },
  ];
  const made = await generated(
    documentWith(
      Object.fromEntries(nasty.map((text) => [text, schemaFor(text)])),
      Object.fromEntries(nasty.map(operationFor)),
    ),
  );
  expect([globalThis.injected, complaints(made)]).toEqual([undefined, []]);
  for (const [index, text] of nasty.entries()) {
    const schema = made.module.endpoints[`POST /${index}${text}`].responses[200];
    expect([text, 1].map((value) => accepts(schema, Object.fromEntries([[text, value]])))).toEqual([
      true,
      false,
    ]);
  }
});

test("a type may have the name of any global", async () => {
  const globals = [
    "Array",
    "Blob",
    "Error",
    "Infinity",
    "Map",
    "Object",
    "Record",
    "RegExp",
    "ReadableStream",
    "V",
  ];
  const everyKind = {
    anyOf: [
      cases.Both[0],
      cases.Pair[0],
      { type: "string", maxLength: 1 },
      { type: "integer" },
      { type: "array" },
      { const: true },
    ],
  };
  const post = {
    requestBody: { content: { "image/png": {} } },
    responses: { 200: { content: { "image/png": {} } } },
  };
  expect(
    complaints(
      await generated(
        documentWith(Object.fromEntries(globals.map((name) => [name, everyKind])), {
          "/a": { post },
        }),
      ),
    ),
  ).toEqual([]);
});

test("names become legal, unique and stable", async () => {
  const names = [
    "pet",
    "Pet",
    "p-et",
    "PEt",
    "2fa",
    "class",
    "Blob",
    "Object",
    "名前",
    "PetInput",
    "endpoints",
  ];
  const documentOf = (order) =>
    documentWith(Object.fromEntries(order.map((name) => [name, { const: name }])));
  const made = await generated(documentOf(names));
  expect(
    Object.fromEntries(
      [...made.output.matchAll(/type (\S+) = "(.*)"/g)].map(([, type, name]) => [name, type]),
    ),
  ).toEqual({
    pet: "Pet_2",
    Pet: "Pet",
    "p-et": "PEt_2",
    PEt: "PEt",
    "2fa": "Type2fa",
    class: "Class",
    Blob: "Blob",
    Object: "Object",
    名前: "名前",
    PetInput: "PetInput",
    endpoints: "Endpoints",
  });
  expect((await generated(documentOf(names.toReversed()))).output).toBe(made.output);
  expect(complaints(made)).toEqual([]);
});
