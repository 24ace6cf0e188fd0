import { gzipSync } from "node:zlib";
import {
  counting,
  cutShort,
  formOf,
  json,
  reply,
  reset,
  serve,
  silence,
  stall,
} from "../../support/server.ts";
import { events, openEvents } from "../../support/streams.ts";

/** The server that suite.js calls. `more` adds routes. */
export async function serveSuite(more = {}) {
  const allowAll = {
    "access-control-allow-origin": "*",
    "access-control-allow-headers": "authorization, x-api-key",
  };
  const other = await serve((response, { headers }) =>
    json([headers.authorization, headers["x-api-key"]], 200, allowAll)(response),
  );
  const gzipped = (text) => reply(200, gzipSync(text), { "content-encoding": "gzip" });
  const count = counting();
  let hasRefused = false;
  let slowCalls = 0;
  const routes = {
    "/user": json({ id: 7, name: "Ada" }),
    "/echo": (response, { method, url, body }) =>
      json(`${method} ${url.slice("/echo".length)} ${body}`)(response),
    "/form": async (response, seen) => {
      const file = (await formOf(seen)).get("file");
      json(`${file.name} ${await file.text()}`)(response);
    },
    "/empty": reply(204),
    "/missing": json({ why: "gone" }, 404),
    "/busy": (response) =>
      (hasRefused
        ? json("at last")
        : ((hasRefused = true), reply(429, "", { "retry-after": "0" })))(response),
    "/spent": reply(429, "", { "retry-after": "300" }),
    "/down": reply(503),
    "/slow-once": (response) => slowCalls++ && json("second")(response),
    "/traceparent": (response, { headers }) => json(headers.traceparent ?? "none")(response),
    "/html": reply(200, "<p>", { "content-type": "text/html" }),
    "/gzip": gzipped('{"id":7}'),
    "/bomb": gzipped(" ".repeat(1e6)),
    "/latin": reply(200, Buffer.of(0x80, 0xe9), {
      "content-type": "text/plain; charset=windows-1252",
    }),
    "/utf16": reply(200, Buffer.from('\ufeff"é"', "utf16le")),
    "/invalid": reply(200, Buffer.of(0x61, 0xff)),
    "/moved": reply(302, "", { location: "/user" }),
    "/away": reply(302, "", { location: other.url }),
    "/loop": reply(302, "", { location: "/loop" }),
    "/reset": reset,
    "/cut": cutShort(),
    "/silence": silence,
    "/stall": stall(200, "[", { "content-type": "application/json" }),
    "/events": (response, { headers: { "last-event-id": id } }) =>
      (id
        ? openEvents(Buffer.from(`data:${id}\n\n`, "latin1"))
        : events("retry:1\nid:…\ndata:first\n\n"))(response),
    "/quiet": openEvents(),
    "/lines": reply(200, "1\r\n{\n2"),
    "/page": json(1, 200, { link: '</user>; rel="next"' }),
    "/private": (response, { headers }) =>
      (headers.authorization === "Bearer new" ? count : reply(401))(response),
    ...more,
  };
  return serve((response, seen) => (routes[seen.url.split("?")[0]] ?? reply(404))(response, seen));
}
