import { expect, test } from "vitest";
import { accepts, complaints, documentWith, generated, inJson, ref } from "../support/generate.ts";

const SLOW = { timeout: 60_000 };
const string = { type: "string" };
const object = (properties, required = [], more = {}) => ({
  type: "object",
  properties,
  required,
  ...more,
});
const tagged = (tag, more) =>
  object({ kind: { const: tag, default: tag }, ...more }, Object.keys(more));
const heir = (parent, field, schema = string) => ({
  allOf: [ref(parent), object({ [field]: schema }, [field])],
});
const giving = (schema) => ({ get: { responses: { 200: inJson(schema) } } });
const file = { type: "string", format: "binary" };

const document = documentWith(
  {
    Base: object({
      name: string,
      note: { type: ["string", "null"] },
      size: object({ cm: string }),
    }),
    Beside: { allOf: [ref("Base")], required: ["name", "note", "size"] },
    Inside: { allOf: [ref("Base"), { required: ["name"] }] },
    Card: tagged("card", { last4: string }),
    Bank: tagged("bank", { iban: string }),
    Payment: { oneOf: [ref("Card"), ref("Bank")], discriminator: { propertyName: "kind" } },
    Pet: object({ type: string, friend: ref("Pet") }, ["type"], {
      discriminator: { propertyName: "type", mapping: { cat: "Cat", dog: ref("Dog").$ref } },
    }),
    Cat: heir("Pet", "born", { type: "string", format: "date-time" }),
    Dog: heir("Pet", "bark"),
    Tool: object({ type: string }, ["type"], { discriminator: "type" }),
    Saw: { ...heir("Tool", "blade"), "x-ms-discriminator-value": "saw" },
    Jigsaw: heir("Saw", "speed"),
    "def-0": object({ id: { ...string, readOnly: true }, role: { enum: ["a", "b"] } }, ["id"], {
      title: "user",
    }),
    "def-1": { ...string, title: "GetPetsResponse" },
  },
  {
    "/pets": giving(object({ pets: { type: "array", items: ref("Pet") } }, ["pets"])),
    "/tool": giving(ref("Tool")),
    "/pay": { post: { requestBody: inJson(ref("Payment")) } },
    "/users": { post: { requestBody: inJson(ref("def-0")) } },
    "/upload": {
      post: { requestBody: { content: { "multipart/form-data": { schema: object({ file }) } } } },
    },
  },
);

test("--strict-types narrows, and refuses a string for a file", SLOW, async () => {
  const made = await generated(document, "--strict-types");
  const program = `
export const beside = (b: api.Beside): [string, string | null, string | undefined] => [b.name, b.note, b.size.cm];
export const inside = (i: api.Inside): string => i.name;
export const paid = (p: api.Payment): string => (p.kind === "card" ? p.last4 : p.iban);
export const untagged: api.PaymentInput = { iban: "x" };
export const sounds = ({ pets }: api.GetPetsResponse): string[] => pets.map((p) => (p.type === "cat" ? p.born : p.bark));
export const speed = (t: api.ToolVariant) => t.type === "Jigsaw" && t.speed + t.blade;
// @ts-expect-error
export const upload: api.PostUploadBody = { file: "text" };`;
  expect(complaints(made, program)).toEqual([]);
  const { PaymentSchema, PetVariantSchema, ToolVariantSchema, PostUploadBodySchema } = made.module;
  const verdicts = (schema, ...values) => values.map((value) => accepts(schema, value));
  expect(verdicts(PaymentSchema, { kind: "bank", iban: "x" }, { iban: "x" })).toEqual([
    true,
    false,
  ]);
  expect(verdicts(PetVariantSchema, { type: "dog", bark: "" }, { type: "cat", bark: "" })).toEqual([
    true,
    false,
  ]);
  expect(
    verdicts(ToolVariantSchema, { type: "Tool" }, { type: "saw", blade: "" }, { type: "saw" }),
  ).toEqual([true, true, false]);
  expect(verdicts(PostUploadBodySchema, { file: new Blob([]) }, { file: "" })).toEqual([
    true,
    false,
  ]);
});

test("a parent's children come along with --include, --lenient and --dates", SLOW, async () => {
  const flags = ["--strict-types", "--include", "/pets", "--lenient", "--dates"];
  const { module } = await generated(document, ...flags);
  const reply = { pets: [{ type: "cat", born: "2020-01-01T00:00:00Z" }] };
  const { value } = module.GetPetsResponseSchema["~standard"].validate(reply);
  expect(value.pets[0].born).toEqual(new Date("2020-01-01"));
});

test("without the flag, loose values compile, and a title is a second name", SLOW, async () => {
  const made = await generated(document);
  const program = `
export const inside: api.Inside = { name: undefined };
export const payment: api.Payment = { iban: "x" };
export const reply: api.GetPetsResponse = { pets: [{ type: "fish" }] };
export const upload: api.PostUploadBody = { file: "text" };
export const users: [api.User, api.Def0, api.UserInput, api.Def0Input] = [{ id: "" }, { id: "" }, {}, {}];`;
  expect(complaints(made, program, { exactOptionalPropertyTypes: false })).toEqual([]);
  expect(made.module.UserSchema).toBe(made.module.Def0Schema);
  expect(made.module.UserRoleValues).toEqual(["a", "b"]);
});
