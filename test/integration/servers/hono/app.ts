import { serve } from "@hono/node-server";
import { createRoute, OpenAPIHono, z } from "@hono/zod-openapi";
import { streamSSE } from "hono/streaming";

const body = (type, schema) => ({ required: true, content: { [type]: { schema } } });
const reply = (type, schema) => ({ description: type, content: { [type]: { schema } } });
const json = (schema) => reply("application/json", schema);

const Team = z.object({ name: z.string() }).openapi("Team");
const NewUser = z.object({ email: z.email(), team: Team.nullable() }).openapi("NewUser");
const User = NewUser.extend({ id: z.int() }).openapi("User");
const Problem = z.object({ message: z.string() }).openapi("Problem");
const Slug = z.object({ slug: z.string().regex(/^[a-z]+$/i) });
const SignUp = z.object({ name: z.string(), age: z.coerce.number().nullish() });

const Pet = z.object({ kind: z.string(), name: z.string() }).openapi("Pet", {
  discriminator: {
    propertyName: "kind",
    mapping: { cat: "#/components/schemas/Cat", dog: "#/components/schemas/Dog" },
  },
});

const app = new OpenAPIHono({
  defaultHook: (result, c) =>
    result.success ? undefined : c.json({ message: result.error.issues[0].message }, 422),
});
app.openAPIRegistry.register("Cat", Pet.extend({ lives: z.int() }));
app.openAPIRegistry.register("Dog", Pet.extend({ tricks: z.array(z.string()) }));

// A schema's first use defines it. After this plain one, `Team.nullable()` is written as an allOf.
app.openAPIRegistry.register("Team", Team);

const users = [
  { id: 1, email: "root@example.com", team: { name: "ops" } },
  { id: 2, email: "guest@example.com", team: null },
];

app.openapi(
  createRoute({
    method: "get",
    path: "/users/{id}",
    request: { params: z.object({ id: z.coerce.number() }) },
    responses: { 200: json(User), 404: json(Problem) },
  }),
  (c) => {
    const { id } = c.req.valid("param");
    const user = users.find((each) => each.id === id);
    return user ? c.json(user, 200) : c.json({ message: `No user ${id}` }, 404);
  },
);

app.openapi(
  createRoute({
    method: "post",
    path: "/users",
    request: {
      body: body(
        "application/json",
        NewUser.refine(({ email }) => email !== users[0].email, "Taken"),
      ),
    },
    responses: { 201: json(User), 422: json(Problem) },
  }),
  (c) => c.json({ id: 3, ...c.req.valid("json") }, 201),
);

app.openapi(
  createRoute({
    method: "get",
    path: "/slugs/{slug}",
    request: { params: Slug },
    responses: { 200: json(Slug) },
  }),
  (c) => c.json(c.req.valid("param")),
);

app.openapi(
  createRoute({ method: "get", path: "/pets", responses: { 200: json(z.array(Pet)) } }),
  (c) =>
    c.json([
      { kind: "cat", name: "Tom", lives: 9 },
      { kind: "dog", name: "Rex", tricks: ["sit"] },
    ]),
);

app.openapi(
  createRoute({ method: "get", path: "/motto", responses: { 200: json(z.string()) } }),
  (c) => c.json('Say "hi"'),
);

app.openapi(
  createRoute({
    method: "post",
    path: "/sign-up",
    request: { body: body("application/x-www-form-urlencoded", SignUp) },
    responses: { 200: json(SignUp) },
  }),
  (c) => c.json(c.req.valid("form")),
);

app.openapi(
  createRoute({
    method: "post",
    path: "/files",
    request: {
      body: body(
        "multipart/form-data",
        z.object({
          title: z.string(),
          file: z.file().openapi({ type: "string", format: "binary" }),
        }),
      ),
    },
    responses: {
      200: json(z.object({ title: z.string(), name: z.string(), bytes: z.array(z.int()) })),
    },
  }),
  async (c) => {
    const { title, file } = c.req.valid("form");
    return c.json({ title, name: file.name, bytes: [...new Uint8Array(await file.arrayBuffer())] });
  },
);

const CsvFile = z.file().mime("text/csv").openapi({ type: "string", contentMediaType: "text/csv" });
app.openapi(
  createRoute({
    method: "post",
    path: "/imports",
    request: { body: body("multipart/form-data", z.object({ file: CsvFile })) },
    responses: { 200: reply("text/csv", z.string()) },
  }),
  async (c) => c.body(await c.req.valid("form").file.text(), 200, { "content-type": "text/csv" }),
);

app.openapi(
  createRoute({ method: "get", path: "/logo", responses: { 200: { description: "The logo" } } }),
  (c) => c.body(Buffer.from("89504e470d0a1a0a", "hex"), 200, { "content-type": "image/png" }),
);

app.openapi(
  createRoute({
    method: "get",
    path: "/ticks",
    responses: { 200: reply("text/event-stream", z.object({ n: z.int() })) },
  }),
  (c) =>
    streamSSE(c, async (stream) => {
      for (const n of [1, 2]) await stream.writeSSE({ event: "tick", data: JSON.stringify({ n }) });
    }),
);

app.doc31("/openapi.json", { openapi: "3.1.0", info: { title: "Users", version: "1" } });

serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) =>
  console.log(`http://127.0.0.1:${port}`),
);
