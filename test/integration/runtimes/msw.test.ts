import { http, HttpResponse } from "msw";
import { setupServer } from "msw/node";
import { createClient, getJson } from "surefetch";
import { expect, onTestFinished, test } from "vitest";
import { closedUrl } from "../../support/server.ts";

test("MSW intercepts the root entry, for a client that was made before it too", async () => {
  const url = await closedUrl();
  const client = createClient({ baseUrl: url, retry: 0 });
  const mock = setupServer(
    http.get(`${url}/users/:id`, ({ params }) => HttpResponse.json(params)),
    http.post(`${url}/users`, async ({ request }) =>
      HttpResponse.json(await request.json(), { status: 422 }),
    ),
    http.get(`${url}/down`, () => HttpResponse.error()),
  );
  mock.listen({ onUnhandledRequest: "error" });
  onTestFinished(() => mock.close());
  expect((await getJson(`${url}/users/7`)).value).toEqual({ id: "7" });
  expect((await client.postJson("/users", { name: "" })).error).toMatchObject({
    status: 422,
    data: { name: "" },
  });
  expect((await client.getJson("/down")).error.name).toBe("NetworkError");
});
