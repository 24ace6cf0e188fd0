import { asNode, child, isNode } from "../json.ts";
import { dereference } from "../read/load-document.ts";
import type { EndpointModel, OperationContext, Slot } from "./endpoint-model.ts";
import { isFileMedia, mediaOf, warnOfItems, type Media } from "./media.ts";
import { readEvents } from "./read-events.ts";
import { NULL, partsOf, UNKNOWN, unnamed, type Shape } from "./shape.ts";

interface Reply {
  status: string;
  offered: Media[];
  /** The schema of its JSON, if it has that form. */
  json: Shape | undefined;
  form: "json" | "text" | "blob" | "none";
  /** Whether a file is among its forms. */
  offersFile: boolean;
}

const hasNoBody = (status: string): boolean => /^20[45]$/.test(status);

const isVendorJson = ({ kind, type }: Media): boolean =>
  kind === "json" && !/\*|^(application|text)\/json\s*(;\s*charset=[^;]*)?$/i.test(type);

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
    const offered = hasNoBody(status)
      ? []
      : mediaOf(document, { at: found.at, value: { content } });
    const [best] = offered;
    const json =
      best?.kind === "json" ? read(best.value["schema"], child(best.at, "schema")) : undefined;
    const isBlob = json
      ? unnamed(json).kind === "file"
      : best?.kind === "binary" || best?.kind === "multipart";
    const offersFile = isBlob || offered.some((media) => isFileMedia(document, media));
    return [
      {
        status,
        offered,
        json,
        offersFile,
        form: !best ? "none" : isBlob ? "blob" : json ? "json" : "text",
      },
    ];
  });
  return [...new Map(replies.map((reply) => [reply.status, reply])).values()];
}

/** The kinds of value that a shape allows. An enum of strings counts as a string. */
const kindsOf = (shape: Shape): Shape["kind"][] =>
  partsOf(shape, ["union"])
    .filter(({ kind }) => kind !== "named" && kind !== "union")
    .map((part) =>
      part.kind === "literals" &&
      part.values.every((value) => typeof value === "string" || value === null)
        ? "string"
        : part.kind,
    );

/** An endpoint reads all its successes in one way, and `"auto"` is the way for a mix. */
function chooseReading(successes: Reply[]): EndpointModel["as"] {
  const forms = new Set(
    successes.filter(({ status }) => !hasNoBody(status)).map(({ form }) => form),
  );
  if (forms.has("json") && successes.some(({ offersFile }) => offersFile)) return "jsonOrBlob";
  if (forms.has("blob")) return "blob";
  if (forms.has("text") && !forms.has("json")) return "text";
  if (forms.has("text")) return "auto";
  if (forms.has("none") || !successes.length) return "detect";
  const kinds = successes.flatMap(({ json }) => (json ? kindsOf(json) : []));
  if (kinds.includes("unknown")) return "jsonOrDetect";
  // Frameworks send a string as it is, though their documents call it JSON.
  if (!kinds.includes("string")) return undefined;
  return kinds.every((kind) => kind === "string" || kind === "null") ? "string" : "jsonOrDetect";
}

/**
 * Fills in what an endpoint gives.
 *
 * Where a file is offered beside JSON, the value decides how a body is sent, and a reply is either
 * its JSON or a `Blob`. If a reply has both forms, the call asks for JSON unless you set `accept`.
 *
 * A reply with no schema, or an empty one, is JSON, text or a `Blob`, as its content type says. A
 * JSON string may also come as bare text.
 */
export function readResponses(context: OperationContext, endpoint: EndpointModel): void {
  const { operation, schemas } = context;
  const replies = readReplies(context);
  const listed = replies.filter(({ status }) => status.startsWith("2"));
  // Alone, `default` describes the success too.
  const successes = listed.length ? listed : replies.filter(({ status }) => status === "default");
  const as = chooseReading(successes);
  if (as && operation.method !== "HEAD") endpoint.as = as;
  const isAlwaysFile = ({ form }: Reply): boolean =>
    as === "jsonOrBlob" && (form === "blob" || form === "text");
  const blobStatuses = successes
    .filter(isAlwaysFile)
    .map(({ status }) => Number(status))
    .filter(Boolean);
  if (blobStatuses.length) endpoint.blobStatuses = blobStatuses;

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
    warnOfItems(
      reply.offered.filter(({ kind }) => kind !== "events"),
      schemas.warn,
    );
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
      as === "blob" || isAlwaysFile(reply)
        ? { raw: "blob" }
        : as === "jsonOrBlob" && named && reply.offersFile
          ? { ...named, orRaw: "blob" }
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
  const firsts = successes.flatMap((reply) => reply.offered.slice(0, 1));
  // A vendor's own JSON type often selects a version, and is not given unasked.
  const asked = firsts.some(isVendorJson) ? firsts : best && !best.type.includes("*") ? [best] : [];
  if (asked.length && !stream)
    endpoint.accept = [...new Set(asked.map(({ type }) => type))].join(", ");
  if (stream) {
    endpoint.events = readEvents(context, stream);
    // Many servers end a stream so, and few of their documents say it.
    endpoint.stopAt = "[DONE]";
  }
  if (Object.keys(asNode(operation.value["callbacks"])).length)
    schemas.warn(
      child(operation.at, "callbacks"),
      "callbacks are calls to you, and get no endpoint",
    );
}
