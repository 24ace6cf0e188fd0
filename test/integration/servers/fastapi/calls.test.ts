import { createApi } from "surefetch/api";
import { paginate, sse } from "surefetch/stream";
import { expect, inject, test } from "vitest";
import { bytesOf, CSV, csvFile, PNG, pngFile, valueOf, valuesOf } from "../support.ts";
import { endpoints } from "./api.gen.ts";
import { endpoints as strictEndpoints } from "./strict.gen.ts";

const baseUrl = inject("fastapi");
const api = createApi(endpoints, { baseUrl });
const strict = createApi(strictEndpoints, { baseUrl });

test("JSON is sent and read", async () => {
  const user = valueOf(await api.post("/users", { body: { name: "guest", age: null } }));
  expect([user.id, user.name, user.age]).toEqual([3, "guest", null]);
});

test("a query holds a list", async () => {
  const tag = ["a,b", "c d"];
  expect(valueOf(await api.get("/search", { query: { tag } }))).toEqual(tag);
});

test("\\w takes any letter, as it does in pydantic", async () => {
  expect(valueOf(await api.post("/users", { body: { name: "Müller" } })).name).toBe("Müller");
  const [, err] = await api.post("/users", { body: { name: "two words" } });
  expect(err?.name).toBe("ValidationError");
});

test("an int takes a bigint, with all its digits", async () => {
  const big = 2n ** 64n + 1n;
  const input = { params: { id: big }, body: { cents: big } };
  expect(valueOf(await strict.post("/accounts/{id}", input))).toBe(`${big} to ${big}`);
  // @ts-expect-error: with no flag, only the validator takes a bigint.
  expect(valueOf(await api.post("/accounts/{id}", input))).toBe(`${big} to ${big}`);
});

test("a union whose tags have defaults narrows in an else", async () => {
  expect(valueOf(await api.get("/pets"))).toMatchObject([{ lives: 9 }, { tricks: ["sit"] }]);
  const pets = valueOf(await strict.get("/pets"));
  expect(pets.map((pet) => (pet.kind === "cat" ? pet.lives : pet.tricks))).toEqual([9, ["sit"]]);
});

test.each(["card", null] as const)("a variant's nullable tag may be %s", async (method) => {
  const body = { payment: { method, last4: "4242" } };
  expect(valueOf(await api.post("/orders", { body }))).toEqual(body);
});

test("pages follow a cursor, and have the endpoint's type", async () => {
  const pages = await valuesOf(
    paginate(api, "/users", { next: ({ next }) => (next ? { query: { offset: next } } : null) }),
  );
  expect(pages.flatMap(({ items }) => items.map(({ id }) => id))).toEqual([1, 2]);
});

test("pydantic's 422 has typed data", async () => {
  const [, err] = await api.post("/users", { body: { name: "admin" } });
  expect(err?.name === "HttpError" && err.status === 422 && err.data?.detail?.[0]?.loc).toEqual([
    "body",
    "name",
  ]);
});

test("a 404 has typed data", async () => {
  const [, err] = await api.get("/users/{id}", { params: { id: 9 } });
  expect(err?.name === "HttpError" && err.status === 404 && err.data?.detail).toBe("No user 9");
});

test("a 204 is a success", async () => {
  const result = await api.delete("/users/{id}", { params: { id: 1 } });
  expect(result).toMatchObject({ ok: true, status: 204 });
});

test("JSON with no schema is still parsed", async () => {
  expect(valueOf(await api.get("/health"))).toEqual({ up: true });
});

test("a form is sent", async () => {
  const body = { name: "guest", age: 30 };
  expect(valueOf(await api.post("/sign-up", { body }))).toEqual(body);
});

test("null is left out of a form", async () => {
  const user = valueOf(await api.post("/sign-up", { body: { name: "guest", age: null } }));
  expect(user).toEqual({ name: "guest", age: null });
});

test("a string with a contentMediaType takes a File", async () => {
  expect(valueOf(await strict.post("/imports", { body: { file: csvFile } }))).toBe(CSV);
  // @ts-expect-error: with no flag, only the validator takes a File.
  expect(valueOf(await api.post("/imports", { body: { file: csvFile } }))).toBe(CSV);
});

test("several files are uploaded", async () => {
  const names = valueOf(await api.post("/albums", { body: { files: [pngFile, csvFile] } }));
  expect(names).toEqual(["logo.png", "users.csv"]);
});

test("strict types refuse a string for a file", async () => {
  // @ts-expect-error: a file is a Blob.
  const [, err] = await strict.post("/files", { body: { title: "Note", file: "hi" } });
  expect(err).toMatchObject({ name: "ValidationError", target: "body" });
});

test("a file is uploaded beside a field", async () => {
  const receipt = valueOf(await api.post("/files", { body: { title: "Logo", file: pngFile } }));
  expect(receipt).toEqual({ title: "Logo", name: "logo.png", bytes: PNG });
});

test("a download with no schema is a Blob", async () => {
  expect(await bytesOf(valueOf(await api.get("/logo")))).toEqual(PNG);
});

test("a call can ask for a Blob", async () => {
  const logo: Blob = valueOf(await api.get("/logo", { as: "blob" }));
  expect(await bytesOf(logo)).toEqual(PNG);
});

test("CSV under the default JSON schema is text", async () => {
  expect(valueOf(await api.get("/report"))).toBe(CSV);
});

test("a typed event stream gives parsed data", async () => {
  const events = await valuesOf(sse(api, "/ticks", { reconnect: false }));
  expect(events.map(({ json }) => json.n)).toEqual([1, 2]);
});

test("an untyped event stream gives named events as text", async () => {
  const events = await valuesOf(sse(api, "/log", { reconnect: false }));
  expect(events).toMatchObject([{ type: "line", data: "started" }]);
});
