import { Hono } from "hono";
import { observeHono, observeNextRoute, observeResponse } from "surefetch/observe";
import { expectTypeOf, test } from "vitest";

interface NextRequest extends Request {
  nextUrl: URL;
}

test("the server forms fit their frameworks", () => {
  new Hono().use(observeHono());
  const handler = async (_request: NextRequest, _context: { params: Promise<{ id: string }> }) =>
    new Response();
  expectTypeOf(observeNextRoute("/[id]", handler)).toEqualTypeOf(handler);
  // @ts-expect-error no method
  observeResponse("/users", new Response());
});
