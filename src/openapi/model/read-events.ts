import { asList, asNode, child, type Node } from "../json.ts";
import { dereference, type Located } from "../read/load-document.ts";
import type { EndpointModel, OperationContext, Slot } from "./endpoint-model.ts";
import type { Media } from "./media.ts";
import { tagsOf, unionOf, unnamed, type Shape } from "./shape.ts";

const FRAME_FIELD = /^(event|data|id|retry)$/;

const isText = (shape: Shape): boolean =>
  ["string", "file", "unknown"].includes(unnamed(shape).kind);

/**
 * OpenAPI before 3.2 has no word for events, and documents describe them in two ways: as frames
 * with `event` and `data`, or by the data alone. Either may be a choice, or the items of an array.
 *
 * An event stream becomes the endpoint's `events`. Its `schema` or `itemSchema` may describe whole
 * frames, with `event` and `data`, or only the data. A schema that names no event covers every
 * event, with `"*"`. Frames whose `event` is any string, as FastAPI writes them, use `"*.json"`.
 * `data: [DONE]` ends the stream.
 */
export function readEvents(context: OperationContext, media: Media): EndpointModel["events"] {
  const { document } = context;
  const inside = ({ value, at }: Located<Node>, key: string): Located<Node> =>
    dereference(document, value[key], child(at, key));
  const key = media.value["itemSchema"] ? "itemSchema" : "schema";
  const outer = inside(media, key);
  const [holder, itemKey] = outer.value["items"] ? [outer, "items"] : [media, key];
  const item = inside(holder, itemKey);
  const choices = ["oneOf", "anyOf"].flatMap((list) =>
    asList(item.value[list]).map((choice, index) =>
      dereference(document, choice, child(item.at, list, index)),
    ),
  );
  const frames = (choices.length ? choices : [item]).map((choice) => ({
    at: child(choice.at, "properties"),
    value: { ...asNode(item.value["properties"]), ...asNode(choice.value["properties"]) },
  }));

  const byType = new Map<string, Shape[]>();
  let coversAll = false;
  const add = (types: readonly unknown[], data: Shape): void => {
    for (const type of types) byType.set(`${type}`, [...(byType.get(`${type}`) ?? []), data]);
  };
  if (
    frames.every(
      ({ value }) =>
        "data" in value && Object.keys(value).every((field) => FRAME_FIELD.test(field)),
    )
  ) {
    for (const frame of frames) {
      const event = inside(frame, "event").value;
      const types = "const" in event ? [event["const"]] : asList(event["enum"]);
      const data = context.read(
        inside(frame, "data").value["contentSchema"] ?? frame.value["data"],
        child(frame.at, "data"),
      );
      // Programs parse the `data` of these events themselves, so it stays text.
      if (!types.length && frame.value["event"] && !choices.length)
        return isText(data) ? [] : [["*.json", { shape: context.name(data, "event", "response") }]];
      coversAll ||= !types.length;
      add(types.length ? types : ["message"], data);
    }
  } else {
    const data = context.read(holder.value[itemKey], item.at);
    if (isText(data)) return [];
    add(["message"], data);
    coversAll = true;
    // Servers often name each event after its data's tag. Listed, those narrow by `type`.
    const tag = asNode(item.value["discriminator"])["propertyName"];
    const union = unnamed(data);
    for (const member of union.kind === "union" ? union.members : []) {
      add(
        (
          [tag, "event", "type"].map((name) => tagsOf(member, `${name}`)).find(Boolean) ?? []
        ).filter((type) => type !== "message"),
        member,
      );
    }
  }
  const events = [...byType].map(([type, shapes]): [string, Slot | "text"] => {
    const data = unionOf(shapes);
    return [
      type,
      isText(data) ? "text" : { shape: context.name(data, `${type} event`, "response") },
    ];
  });
  const message = events.find(([type]) => type === "message");
  return coversAll && message && !byType.has("*") ? [...events, ["*", message[1]]] : events;
}
