import { LENIENT_HELPERS, type LenientHelper } from "./lenient-helpers.ts";
import { SCALAR_HELPERS, type ScalarHelper } from "./scalar-helpers.ts";

/**
 * The functions that generated validators are built with. Each is written only if it is used, with
 * those that it `needs`. Few of them are generic, which keeps a large module quick to type-check.
 */
export const HELPERS: Record<Helper, { needs: Helper[]; code: string }> = {
  define: {
    needs: [],
    code: `/** Gives a validator its type, and builds it on first use, so that importing this module is quick. */
function define<T>(build: () => v.GenericSchema): v.GenericSchema<T> {
  let built: v.GenericSchema | undefined;
  return v.lazy(() => (built ??= build())) as v.GenericSchema<T>;
}`,
  },
  check: {
    needs: [],
    code: `/** Reports the issues that \`find\` gives, and hands the value on untouched. */
function check(find: (value: unknown) => v.GenericIssue[] | undefined): v.GenericSchema {
  return v.pipe(
    v.unknown(),
    v.rawCheck(({ dataset, addIssue }) => {
      for (const { message, input, expected, path } of find(dataset.value) ?? []) addIssue({ message, input, expected: expected ?? "", path: path && [...path] });
    }),
  );
}`,
  },
  object: {
    needs: ["check", "isLenientTrial"],
    code: `/** An object that keeps every field. valibot's own takes arrays, and drops a field named \`constructor\`. */
function object(fields: { [name: string]: v.GenericSchema }, rest?: v.GenericSchema): v.GenericSchema {
  const skipped = rest && Object.fromEntries(["constructor", "prototype", "__proto__"].map((name) => [name, v.optional(rest)]));
  const schema = rest ? v.objectWithRest({ ...skipped, ...fields }, rest) : v.object(fields);
  const refusal = v.never(({ input }) => \`Invalid type: Expected Object but received \${input === null ? "null" : Array.isArray(input) ? "Array" : typeof input}\`);
  return check((value) => {
    if (typeof value !== "object" || !value || Array.isArray(value)) return v.safeParse(refusal, value).issues;
    const copy = Object.assign(Object.create(null), value);
    if (isLenientTrial) for (const name in copy) if (copy[name] === null && fields[name]?.type === "optional") delete copy[name];
    return v.safeParse(schema, copy).issues;
  });
}`,
  },
  anyOf: {
    needs: ["check", "among"],
    code: `/** What each union made of each value, within one validation. Without it, recursion would be exponential. */
let verdicts: globalThis.Map<unknown, globalThis.Map<unknown, v.GenericIssue[] | undefined>> | undefined;

/** A union that reports a tag which no member has, or else the issues of the member that came closest. */
function anyOf(...members: v.GenericSchema[]): v.GenericSchema {
  // The values that were wanted of the value itself or of one of its fields. The fewer, the likelier a tag.
  const wanted = ({ expected, path = [] }: { expected: string | null; path?: unknown[] | undefined }): (string | number | boolean)[] =>
    path.length < 2 && expected?.startsWith("[") ? JSON.parse(expected) : [];
  const distance = (issues: v.GenericIssue[]) =>
    issues.reduce((sum, issue) => sum + (!issue.path ? 1e9 : wanted(issue).length ? 1e3 + 1e4 / wanted(issue).length : 1), 0);
  function judge(value: unknown) {
    const failures: v.GenericIssue[][] = [];
    for (const member of members) {
      const { issues } = v.safeParse(member, value);
      if (!issues) return undefined;
      failures.push(issues);
    }
    const closest = failures.reduce((best, issues) => (distance(issues) < distance(best) ? issues : best));
    for (const issue of closest.filter((each) => wanted(each).length)) {
      const lists = failures
        .filter((issues) => !issue.path || issues.every(({ path }) => path))
        .map((issues) => issues.filter(({ path }) => path?.[0].key === issue.path?.[0].key).map(wanted))
        .map((all) => all.filter((list) => list.length).sort((a, b) => a.length - b.length)[0]);
      if (!lists.every((list) => list)) continue;
      const { issues = [] } = v.safeParse(among(...new Set(lists.flatMap((list) => list ?? []))), issue.input);
      if (issues[0]) return [{ ...issues[0], path: issue.path }];
    }
    return closest.slice(0, 20);
  }
  return check((value) => {
    const outer = verdicts;
    verdicts ??= new Map();
    const known = verdicts.get(members) ?? new Map();
    verdicts.set(members, known);
    try {
      if (!known.has(value)) known.set(value, judge(value));
      return known.get(value);
    } finally {
      verdicts = outer;
    }
  });
}`,
  },
  allOf: {
    needs: ["check"],
    code: `function allOf(...members: v.GenericSchema[]): v.GenericSchema {
  return check((value) => members.flatMap((member) => v.safeParse(member, value).issues ?? []));
}`,
  },
  string: {
    needs: ["unlessLenient"],
    code: `/** JSON Schema counts code points, where \`length\` counts UTF-16 units. */
function string(limits: { min?: number; max?: number; patterns?: [source: string, flags: string][] }): v.GenericSchema {
  const { min = 0, max = Infinity, patterns = [] } = limits;
  const readings = patterns.map((pattern) => new RegExp(...pattern));
  const matches = (text: string) => !readings.length || readings.some((reading) => reading.test(text));
  const fits = (text: string) => text.length <= max || Array.from(text).length <= max;
  const fills = (text: string) => text.length >= 2 * min || Array.from(text).length >= min;
  const limited = v.pipe(v.string(), v.check(fills, \`Invalid length: Expected >=\${min}\`), v.check(fits, \`Invalid length: Expected <=\${max}\`), v.check(matches, \`Invalid format: Expected \${readings[0]}\`));
  return unlessLenient(limited, v.string());
}`,
  },
  number: {
    needs: ["check", "unlessLenient"],
    code: `function number(limits: { integer?: true; min?: number; max?: number; above?: number; below?: number }): v.GenericSchema {
  const { integer, min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = limits;
  const bounded = v.pipe(v.number(), v.minValue(min), v.maxValue(max), v.gtValue(above), v.ltValue(below));
  if (!integer) return unlessLenient(bounded, v.number());
  const whole = unlessLenient(v.pipe(bounded, v.integer()), v.pipe(v.number(), v.integer()));
  const big = check((value) => v.safeParse(whole, Number(value)).issues);
  return v.lazy((value) => (typeof value === "bigint" ? big : whole));
}`,
  },
  array: {
    needs: ["unlessLenient"],
    code: `function array(item: v.GenericSchema, { min = 0, max = Infinity } = {}): v.GenericSchema {
  return unlessLenient(v.pipe(v.array(item), v.minLength(min), v.maxLength(max)), v.nullable(v.array(item)));
}`,
  },
  tuple: {
    needs: ["check", "isLenientTrial"],
    code: `function tuple(items: v.GenericSchema[], rest: v.GenericSchema): v.GenericSchema {
  return check((value) => v.safeParse(v.tupleWithRest(items, isLenientTrial && rest.type === "never" ? v.unknown() : rest), value).issues);
}`,
  },
  orFile: {
    needs: [],
    code: `/** Lets a file through, and checks anything else. */
function orFile(schema: v.GenericSchema): v.GenericSchema {
  const isFile = (value: unknown) =>
    globalThis.ArrayBuffer.isView(value) || /^\\[object (Blob|File|ArrayBuffer|ReadableStream)]$/.test(Object.prototype.toString.call(value));
  return v.lazy((value) => (isFile(value) ? v.unknown() : schema));
}`,
  },
  among: {
    needs: ["isLenientTrial"],
    code: `/** One of some values. Its issue has them as JSON in \`expected\`, where a union finds them. */
function among(...values: (string | number | boolean)[]): v.GenericSchema {
  const allowed = new Set<unknown>(values);
  const expected = JSON.stringify(values);
  const listed = values.map((value) => JSON.stringify(value)).join(" | ");
  return v.pipe(
    v.unknown(),
    v.rawCheck(({ dataset, addIssue }) => {
      if (isLenientTrial && values.some((value) => typeof value !== "boolean" && typeof value === typeof dataset.value)) return;
      if (!allowed.has(dataset.value)) addIssue({ expected, message: ({ received }) => \`Invalid value: Expected \${listed} but received \${received}\` });
    }),
  );
}`,
  },
  ...SCALAR_HELPERS,
  ...LENIENT_HELPERS,
};

export type Helper =
  | ScalarHelper
  | LenientHelper
  | "define"
  | "check"
  | "object"
  | "anyOf"
  | "allOf"
  | "string"
  | "number"
  | "array"
  | "tuple"
  | "orFile"
  | "among";
