export type ScalarHelper =
  | "int64"
  | "readDate"
  | "dateTime"
  | "dated"
  | "asDate"
  | "datesIn"
  | "datesOf"
  | "datesOfEach";

/** The helpers for what JSON has no type for: a bigint and a Date. */
export const SCALAR_HELPERS: Record<
  ScalarHelper,
  { needs: (ScalarHelper | "check")[]; code: string }
> = {
  int64: {
    needs: ["check"],
    code: `/** Takes a bigint too, by the same rules. */
function int64(schema: v.GenericSchema): v.GenericSchema {
  return check((value) => v.safeParse(schema, typeof value === "bigint" ? Number(value) : value).issues);
}`,
  },
  readDate: {
    needs: [],
    code: `/** Reads RFC 3339, with UTC for a missing offset. Runtimes differ on all but one form, and roll 30 February over. */
function readDate(value: unknown): globalThis.Date | undefined {
  if (value instanceof Date) return Number.isNaN(+value) ? undefined : value;
  const parts = typeof value === "string" && /^(\\d{4}-\\d\\d-(\\d\\d))(?:[T ](\\d\\d:\\d\\d)(?::(\\d\\d)(?:\\.(\\d+))?)? ?(?:Z|([+-]\\d\\d):?(\\d\\d)?)?)?$/i.exec(value);
  if (!parts) return undefined;
  const [, day, dayOfMonth, time = "00:00", second = "00", fraction = "", offsetHours = "+00", offsetMinutes = "00"] = parts;
  if (new Date(\`\${day}T00:00:00Z\`).getUTCDate() !== Number(dayOfMonth) || Number(second) > 60) return undefined;
  const minute = Date.parse(\`\${day}T\${time}:00\${offsetHours}:\${offsetMinutes}\`);
  return Number.isNaN(minute) ? undefined : new Date(minute + Number(second + \`\${fraction}000\`.slice(0, 3)));
}`,
  },
  dateTime: {
    needs: ["check", "readDate"],
    code: `/** A valid Date, or what \`text\` allows. For a reply, the text must be one that makes a Date. */
function dateTime(text: v.GenericSchema, use: "request" | "reply"): v.GenericSchema {
  const readable = v.custom((value) => !!readDate(value), "Invalid date: Expected a date-time");
  return check((value) =>
    value instanceof Date
      ? v.safeParse(readable, value).issues
      : (v.safeParse(text, value).issues ?? (use === "reply" ? v.safeParse(readable, value).issues : undefined)),
  );
}`,
  },
  dated: {
    needs: ["check"],
    code: `/** A value is checked whole, and then given its Dates. The second pass notes what each reviver has made. */
let datePass: "check" | globalThis.Map<unknown, globalThis.Set<unknown>> | undefined;

function inDatePass<T>(pass: typeof datePass, run: () => T): T {
  const outer = datePass;
  datePass = pass;
  try {
    return run();
  } finally {
    datePass = outer;
  }
}

/** A schema whose output has Dates. Inside another, it does only its share of the pass that is under way. */
function dated(schema: v.GenericSchema, revive: (value: unknown) => unknown): v.GenericSchema {
  const whole = v.pipe(
    check((value) => inDatePass("check", () => v.safeParse(schema, value).issues)),
    v.transform((value) => inDatePass(new Map(), () => revive(value))),
  );
  return v.lazy((value) => {
    if (!datePass) return whole;
    if (datePass === "check") return schema;
    const made = datePass.get(revive) ?? new Set();
    datePass.set(revive, made);
    const output = made.has(value) ? value : revive(value);
    made.add(output);
    return v.pipe(v.unknown(), v.transform(() => output));
  });
}`,
  },
  asDate: {
    needs: ["readDate"],
    code: `function asDate() {
  return (value: unknown): unknown => readDate(value) ?? value;
}`,
  },
  datesIn: {
    needs: [],
    code: `/** Revives the fields of an object or the items of a list, in a copy if any of them changes. */
function datesIn(parts: { [key: string]: ((value: unknown) => unknown) | null }, rest?: (value: unknown) => unknown) {
  const revivers = new Map(Object.entries(parts));
  return (value: unknown): unknown => {
    if (typeof value !== "object" || !value) return value;
    let isChanged = false;
    const entries = Object.entries(value).map(([key, part]): [string, unknown] => {
      const revive = revivers.has(key) ? revivers.get(key) : rest;
      const revived = revive ? revive(part) : part;
      isChanged ||= revived !== part;
      return [key, revived];
    });
    if (!isChanged) return value;
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  };
}`,
  },
  datesOf: {
    needs: [],
    code: `function datesOf(schema: v.GenericSchema) {
  return (value: unknown): unknown => v.parse(schema, value);
}`,
  },
  datesOfEach: {
    needs: ["dated"],
    code: `/** Applies each reviver, or where it has a schema, each whose schema the value meets. */
function datesOfEach(choices: [revive: (value: unknown) => unknown, when?: v.GenericSchema][]) {
  return (value: unknown): unknown =>
    choices
      .filter(([, when]) => !when || inDatePass("check", () => v.is(when, value)))
      .reduce((revived, [revive]) => revive(revived), value);
}`,
  },
};
