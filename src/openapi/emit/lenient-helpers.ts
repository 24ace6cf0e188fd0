export type LenientHelper =
  | "isLenientTrial"
  | "duringTrial"
  | "unlessLenient"
  | "strictTag"
  | "hintAtLenient"
  | "nullAsEmpty"
  | "unlessNull";

/** The helpers for `--lenient`, and for finding out without it whether it would have let a reply pass. */
export const LENIENT_HELPERS: Record<
  LenientHelper,
  { needs: (LenientHelper | "check")[]; code: string }
> = {
  isLenientTrial: {
    needs: [],
    code: `/** Set while a refused reply is tried again by the rules of \`--lenient\`. */
let isLenientTrial = false;`,
  },
  duringTrial: {
    needs: ["isLenientTrial"],
    code: `function duringTrial(isOn: boolean, schema: v.GenericSchema, value: unknown) {
  const outer = isLenientTrial;
  isLenientTrial = isOn;
  try {
    return v.safeParse(schema, value).issues;
  } finally {
    isLenientTrial = outer;
  }
}`,
  },
  unlessLenient: {
    needs: ["isLenientTrial"],
    code: `function unlessLenient(schema: v.GenericSchema, loose: v.GenericSchema): v.GenericSchema {
  return v.lazy(() => (isLenientTrial ? loose : schema));
}`,
  },
  strictTag: {
    needs: ["check", "duringTrial", "unlessLenient"],
    code: `/** A field that tells variants apart, which \`--lenient\` leaves as it is. */
function strictTag(schema: v.GenericSchema): v.GenericSchema {
  return unlessLenient(schema, check((value) => duringTrial(false, schema, value)));
}`,
  },
  hintAtLenient: {
    needs: ["duringTrial"],
    code: `/** Points to \`--lenient\` in the first issue, if the whole reply would have passed with it. */
function hintAtLenient<T>(schema: v.GenericSchema<T>): v.GenericSchema<T> {
  return v.lazy((value) =>
    v.pipe(
      schema,
      v.rawCheck(({ dataset: { issues } }) => {
        if (issues && !duringTrial(true, schema, value))
          issues[0] = { ...issues[0], message: \`\${issues[0].message} (generate with --lenient to accept this reply)\` };
      }),
    ),
  );
}`,
  },
  nullAsEmpty: {
    needs: [],
    code: `/** Go writes an empty list as null. */
function nullAsEmpty(revive = (value: unknown) => value) {
  return (value: unknown): unknown => (value === null ? [] : revive(value));
}`,
  },
  unlessNull: {
    needs: [],
    code: `function unlessNull(revive: (value: unknown) => unknown) {
  return (value: unknown): unknown => (value === null ? null : revive(value));
}`,
  },
};
