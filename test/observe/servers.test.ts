import { Hono } from "hono";
import { Hono as Hono4 } from "hono4";
import { observeHono, observeNextRoute, observeResponse } from "surefetch/observe";
import { expect, test } from "vitest";
import { observing } from "../support/observe.ts";

test.each([
  [5, Hono],
  [4, Hono4],
])("Hono %i gives the key from its route", async (_version, App) => {
  const { options, paths } = observing();
  const answer = (context) => context.json({ path: context.req.path });
  const app = new App()
    .use(observeHono(options))
    .route("/api", new App().post("/users/:name", answer))
    .get("/days/:day{[0-9]{2}}", answer)
    .get("/pets/:kind?", answer)
    .get("/teams/:team/*", answer)
    .notFound((context) => context.json({}, 404));
  expect(await (await app.request("/api/users/ada", { method: "POST" })).json()).toEqual({
    path: "/api/users/ada",
  });
  for (const path of ["/days/21", "/pets", "/pets/cat", "/teams/red/files/7", "/nowhere"])
    await app.request(path);
  const found = await paths();
  expect(Object.keys(found)).toEqual([
    "/api/users/{name}",
    "/days/{day}",
    "/pets",
    "/pets/{kind}",
    "/teams/{team}/{wildcard3}",
  ]);
  expect(found["/api/users/{name}"]).toHaveProperty("post.responses.200");
});

test("a Next.js handler keeps its arguments, its response and its throw", async () => {
  const { options, paths } = observing();
  const PUT = observeNextRoute(
    "/api/(admin)/users/[id]/[...rest]",
    async (_request, { params }) => Response.json(await params, { status: 201 }),
    options,
  );
  const request = new Request("http://localhost/api/users/ada/a", { method: "PUT" });
  expect(await (await PUT(request, { params: Promise.resolve({ id: "ada" }) })).json()).toEqual({
    id: "ada",
  });
  await expect(PUT(request)).rejects.toThrow(TypeError);
  expect((await paths())["/api/users/{id}/{rest}"]).toHaveProperty("put.responses.201");
});

test("observeResponse gives the response back, and lets go of a body without end", async () => {
  const { options, text } = observing();
  let pulled = 0;
  const body = new ReadableStream({
    pull: (controller) => controller.enqueue(new Uint8Array(((pulled += 2 ** 16), 2 ** 16))),
  });
  const response = new Response(body, { headers: { "content-type": "application/json" } });
  expect(observeResponse("GET /a", response, options)).toBe(response);
  expect([await text(), response.bodyUsed]).toEqual([undefined, false]);
  expect(pulled).toBeLessThan(3 * 2 ** 20);
});
