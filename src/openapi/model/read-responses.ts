import { asNode, child, isNode } from "../json.ts";
import { dereference } from "../read/load-document.ts";
import type { EndpointModel, OperationContext, Slot } from "./endpoint-model.ts";
import { mediaOf, type Media } from "./media.ts";
import { readEvents } from "./read-events.ts";
import { NULL, UNKNOWN, unnamed, type Shape } from "./shape.ts";

interface Reply {
  status: string;
  offered: Media[];
  /** The schema of its JSON, if it has that form. */
  json: Shape | undefined;
  form: "json" | "text" | "blob" | "none";
}

const hasNoBody = (status: string): boolean => /^20[45]$/.test(status);

function readReplies({ document, operation, schemas, read }: OperationContext): Reply[] {
  const responses = dereference(
    document,
    operation.value["responses"],
    child(operation.at, "responses"),
  );
  if (!isNode(operation.value["responses"] ?? {}))
    schemas.warn(responses.at, "it is not a map of statuses, and is left out");
  const replies = Object.entries(responses.value).flatMap(([written, response]): Reply[] => {
    const status = written.toUpperCase().replace("DEFAULT", "default");
    const at = child(responses.at, written);
    if (!/^([2-5](\d\d|XX)|default)$/.test(status)) {
      if (!written.startsWith("x-"))
        schemas.warn(at, "a call cannot end with this status, so it is left out");
      return [];
    }
    const found = dereference(document, response, at);
    // A response may still carry its schema as in Swagger 2.
    const content =
      found.value["content"] ?? (found.value["schema"] && { "application/json": found.value });
    const offered = hasNoBody(status) ? [] : mediaOf({ at: found.at, value: { content } });
    const [best] = offered;
    const json =
      best?.kind === "json" ? read(best.value["schema"], child(best.at, "schema")) : undefined;
    const isBlob = json
      ? unnamed(json).kind === "file"
      : best?.kind === "binary" || best?.kind === "multipart";
    return [
      { status, offered, json, form: !best ? "none" : isBlob ? "blob" : json ? "json" : "text" },
    ];
  });
  return [...new Map(replies.map((reply) => [reply.status, reply])).values()];
}

/** An endpoint reads all its successes in one way, and `"auto"` is the way for a mix. */
function chooseReading(successes: Reply[]): EndpointModel["as"] {
  const forms = new Set(
    successes.filter(({ status }) => !hasNoBody(status)).map(({ form }) => form),
  );
  if (forms.has("blob"))
    return forms.has("json") && successes[0]!.form === "json" ? "auto" : "blob";
  if (forms.has("text") && !forms.has("json")) return "text";
  return forms.has("text") || forms.has("none") || !successes.length ? "auto" : undefined;
}

/** Fills in what an endpoint gives. */
export function readResponses(context: OperationContext, endpoint: EndpointModel): void {
  const { operation, schemas } = context;
  const replies = readReplies(context);
  const listed = replies.filter(({ status }) => status.startsWith("2"));
  // Alone, `default` describes the success too.
  const successes = listed.length ? listed : replies.filter(({ status }) => status === "default");
  const as = chooseReading(successes);
  if (as && operation.method !== "HEAD") endpoint.as = as;
  if (
    successes.some(({ form }) => form === "blob") &&
    successes.some(({ form }) => form === "json")
  ) {
    schemas.warn(
      child(operation.at, "responses"),
      `its successes are both JSON and binary, and all are read as "${as}"`,
    );
  }

  for (const reply of replies) {
    const { status, json, form } = reply;
    const isSuccess = successes.includes(reply);
    const suffix =
      isSuccess && successes.length === 1
        ? "response"
        : `${isSuccess ? "response" : "error"} ${status}`;
    const named = json && form === "json" && { shape: context.name(json, suffix, "response") };
    if (!isSuccess) {
      if (named) endpoint.responses.push([status, named]);
      continue;
    }
    const [media] = reply.offered;
    if (
      media?.kind === "text" &&
      !/^(string|undefined)$/.test(
        `${asNode(media.value["schema"])["type"] ?? asNode(media.value["schema"])["$ref"]}`,
      )
    )
      schemas.warn(
        media.at,
        "it is not JSON, so it is given as text and its schema is not checked",
      );
    const empty = hasNoBody(status) ? NULL : UNKNOWN;
    const slot: Slot =
      as === "blob"
        ? { raw: "blob" }
        : as === "text" || form === "text"
          ? { shape: { kind: "string" } }
          : named || { shape: empty };
    if (listed.length) endpoint.responses.push([status, slot]);
    else endpoint.response = slot;
  }

  const offered = successes.flatMap((reply) => reply.offered);
  // A server that offers several forms must be told which one the types describe.
  const best = successes.find((reply) =>
    reply.offered.some(({ kind }) => kind !== reply.offered[0]!.kind && kind !== "events"),
  )?.offered[0];
  const stream = offered.find(({ kind }) => kind === "events");
  if (best && !stream && !best.type.includes("*")) endpoint.accept = best.type;
  if (stream) endpoint.events = readEvents(context, stream);
  if (Object.keys(asNode(operation.value["callbacks"])).length)
    schemas.warn(
      child(operation.at, "callbacks"),
      "callbacks are calls to you, and get no endpoint",
    );
}
