import type { ApiModel } from "./read-api.ts";
import { walk, type Definition, type Shape } from "./shape.ts";
import { shapesOf } from "./walk-model.ts";

/**
 * Makes each `date-time` a Date, and marks the definitions that hold one, however far down.
 *
 * A `Date` is sent as ISO text in UTC, and a string is sent as it is. The format `date` stays a
 * string, because a day is not a moment in time.
 *
 * Text in a reply that is not a valid time gives a ValidationError. A time with no offset is read
 * as UTC, and digits past the millisecond are dropped.
 */
export function useDates(model: ApiModel): void {
  for (const shape of shapesOf(model))
    if (shape.kind === "string" && shape.isDateTime) shape.isDate = true;
  markRevived(model, (shape) => shape.kind === "string" && !!shape.isDate);
}

/** Marks the definitions that hold a shape whose values are changed after their check. */
export function markRevived(model: ApiModel, isRevived: (shape: Shape) => boolean): void {
  const holders = new Set<Definition>();
  const users = new Map<Definition, Definition[]>(model.definitions.map((each) => [each, []]));
  for (const definition of model.definitions) {
    walk(definition.shape, (shape) => {
      if (isRevived(shape)) holders.add(definition);
      else if (shape.kind === "named") users.get(shape.definition)!.push(definition);
    });
  }
  for (const holder of holders) {
    holder.holdsDates = true;
    for (const user of users.get(holder)!) holders.add(user);
  }
}
