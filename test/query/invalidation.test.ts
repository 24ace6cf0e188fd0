import { dehydrate, hydrate, QueryClient } from "@tanstack/query-core";
import { createQueries } from "surefetch/query";
import { expect, onTestFinished, test } from "vitest";
import { queriesFor } from "../support/queries.ts";
import { json, never, reply, silence } from "../support/server.ts";

test.each(["call", "API"])("fetch keeps the %s's timeout under steady invalidation", async (of) => {
  const { api } = await queriesFor({}, silence);
  const queries = createQueries(of === "API" ? api.extend({ timeout: 200 }) : api);
  const timer = setInterval(() => queries.invalidate("/a"), 20);
  onTestFinished(() => (clearInterval(timer), queries.clear()));
  const { error } = await queries.fetch("GET /a", of === "call" ? { timeout: 200 } : {});
  expect(error).toMatchObject({ name: "TimeoutError", timeout: 200 });
});

test("an entry that was hydrated while pending can be invalidated and fetched", async () => {
  const { queries, get } = await queriesFor({}, json("new"));
  const onServer = new QueryClient();
  void onServer.prefetchQuery({ queryKey: queries.key("GET /a"), queryFn: never });
  hydrate(queries.queryClient, dehydrate(onServer, { shouldDehydrateQuery: () => true }));
  await queries.invalidate("/a");
  expect(await get()).toBe("new");
});

test("on a server, a request's own client is not kept", async () => {
  const { queries } = await queriesFor({}, json("private"));
  expect(await new QueryClient().fetchQuery(queries.options("GET /a"))).toBe("private");
  expect(queries.getData("GET /a")).toBeUndefined();
});

const refuse = () => {
  throw new Error("no");
};

test.each([
  ["ParseError", reply(201, "{"), {}, ["/a"], "new"],
  ["ParseError", reply(201, "{"), {}, (value) => [`/${value.name}`], "new"],
  ["ValidationError", json(1, 201), { schema: refuse }, ["/a"], "new"],
  ["SizeError", json("long", 201), { maxBytes: 1 }, () => ["/a"], "new"],
  ["HttpError", reply(400, "{"), {}, ["/a"], "old"],
])(
  "a failed write invalidates if it was accepted: %s",
  async (name, answer, input, invalidates, data) => {
    const { queries, get } = await queriesFor({ staleTime: Infinity }, answer, json("new"));
    queries.setData("GET /a", {}, "old");
    const { mutationFn } = queries.mutationOptions("POST /a", { invalidates });
    await expect(mutationFn(input)).rejects.toMatchObject({ name });
    expect(await get()).toBe(data);
  },
);
