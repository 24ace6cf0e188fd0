import { createApi } from "surefetch/api";
import { sse } from "surefetch/stream";
import { expect, inject, test } from "vitest";
import { bytesOf, CSV, csvFile, PNG, pngFile, valueOf, valuesOf } from "../support.ts";
import { endpoints } from "./api.gen.ts";
import { endpoints as strictEndpoints } from "./strict.gen.ts";

const baseUrl = inject("hono");
const api = createApi(endpoints, { baseUrl });
const strict = createApi(strictEndpoints, { baseUrl });

test("a nullable reference holds an object", async () => {
  const user = valueOf(await api.get("/users/{id}", { params: { id: 1 } }));
  expect(user.team?.name).toBe("ops");
});

test("a nullable reference holds null, in a reply", async () => {
  expect(valueOf(await api.get("/users/{id}", { params: { id: 2 } })).team).toBeNull();
});

test("a nullable reference holds null, in a request", async () => {
  const body = { email: "new@example.com", team: null };
  expect(valueOf(await strict.post("/users", { body }))).toEqual({ id: 3, ...body });
  // @ts-expect-error: with no flag, only the validator takes null.
  expect(valueOf(await api.post("/users", { body }))).toEqual({ id: 3, ...body });
});

test("a pattern keeps the meaning of its flags", async () => {
  const params = { slug: "MixedCase" };
  expect(valueOf(await api.get("/slugs/{slug}", { params }))).toEqual(params);
  const [, err] = await api.get("/slugs/{slug}", { params: { slug: "123" } });
  expect(err?.name).toBe("ValidationError");
});

test("a parent with a discriminator narrows to its children", async () => {
  expect(valueOf(await api.get("/pets"))).toMatchObject([{ lives: 9 }, { tricks: ["sit"] }]);
  const pets = valueOf(await strict.get("/pets"));
  expect(pets.map((pet) => (pet.kind === "cat" ? pet.lives : pet.tricks))).toEqual([9, ["sit"]]);
});

test("a JSON string that comes as JSON loses its quotes", async () => {
  expect(valueOf(await api.get("/motto"))).toBe('Say "hi"');
});

test("a 422 has typed data", async () => {
  const body = { email: "root@example.com", team: { name: "ops" } };
  const [, err] = await api.post("/users", { body });
  expect(err?.name === "HttpError" && err.status === 422 && err.data?.message).toBe("Taken");
});

test("a 404 has typed data", async () => {
  const [, err] = await api.get("/users/{id}", { params: { id: 9 } });
  expect(err?.name === "HttpError" && err.status === 404 && err.data?.message).toBe("No user 9");
});

test("a form is sent", async () => {
  const body = { name: "Müller", age: 30 };
  expect(valueOf(await api.post("/sign-up", { body }))).toEqual(body);
});

test("null is left out of a form", async () => {
  const user = valueOf(await api.post("/sign-up", { body: { name: "guest", age: null } }));
  expect(user).toEqual({ name: "guest" });
});

test("a string with a contentMediaType takes a File", async () => {
  expect(valueOf(await strict.post("/imports", { body: { file: csvFile } }))).toBe(CSV);
  // @ts-expect-error: with no flag, only the validator takes a File.
  expect(valueOf(await api.post("/imports", { body: { file: csvFile } }))).toBe(CSV);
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

test("a schema that names no event covers a named one", async () => {
  const events = await valuesOf(sse(api, "/ticks", { reconnect: false }));
  expect(events.map(({ name, data }) => `${name} ${data.n}`)).toEqual(["tick 1", "tick 2"]);
});
