import { Ajv2020 } from "ajv/dist/2020.js";
import { generateSync } from "json-schema-faker";
import { dereference } from "../../../src/openapi/read/load-document.ts";

const ATTEMPTS = 12;
/** Schemas that refer to each other could otherwise grow a value without end. */
const MAX_VALUES = 400;

/** The faker's strings are letters and digits, which would arrive whole with no encoding at all. */
const AWKWARD = ["", " a+b&c=d", "/%2F?#;", "é😀", `"'\\<{x}>`];

const AS_WRITTEN =
  /^(type|enum|const|pattern|multipleOf|uniqueItems|(min|max)(imum|Length|Items|Properties|Contains)|exclusiveM(in|ax)imum|dependentRequired)$/;
const ONE_SCHEMA = /^(items|additionalProperties|propertyNames|contains|not|if|then|else)$/;
const SCHEMA_LIST = /^(allOf|anyOf|oneOf|prefixItems)$/;
const SCHEMA_MAP = /^(properties|patternProperties|dependentSchemas)$/;

const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

function remember(make) {
  const made = new Map();
  return (key) => (made.has(key) ? made : made.set(key, make(key))).get(key);
}

/** The faker fills whatever room it is given, and documents allow strings of gigabytes. */
const forFaker = (schema) =>
  JSON.parse(JSON.stringify(schema), (_, node) => {
    if (typeof node?.refersTo === "string") return { $ref: encodeURIComponent(node.refersTo) };
    if (node?.maxLength > 300) node.maxLength = (node.minLength ?? 0) + 40;
    if (node?.maxItems > 5) node.maxItems = Math.min(node.maxItems, (node.minItems ?? 0) + 2);
    if (node?.maxProperties > 20) delete node.maxProperties;
    return node;
  });

/** JavaScript has two dialects of pattern, and documents are written in both. */
function regExp(source, flags) {
  try {
    return new RegExp(source, flags);
  } catch {
    return new RegExp(source);
  }
}

/** OpenAPI 3.0 has a flag where JSON Schema has a number. */
function moveExclusiveBounds(schema) {
  for (const [flag, bound] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ]) {
    if (typeof schema[flag] !== "boolean") continue;
    if (schema[flag] && bound in schema) schema[flag] = schema[bound];
    else delete schema[flag];
  }
}

/**
 * Gives a function that makes a value of a schema, or `undefined` if it finds none that Ajv takes
 * and that `fits`. The same calls give the same values. `hidden` marks the fields that do not travel
 * this way: `"readOnly"` for requests and `"writeOnly"` for replies.
 */
export function createSampler(document, hidden) {
  const ajv = new Ajv2020({
    strict: false,
    validateFormats: false,
    validateSchema: false,
    meta: false,
    messages: false,
    logger: false,
    code: { optimize: false, regExp },
  });
  const open = (schema) => dereference(document, schema, document.at).value;
  const targetOf = (ref) => translate(document.follow(ref, document.at).value);
  const fakedTarget = remember((ref) => forFaker(targetOf(ref)));
  const checkOfTarget = remember((ref) => ajv.compile(targetOf(ref)));
  // With `$ref`, Ajv would compile at once all that a schema leads to, which can be a whole document.
  ajv.addKeyword({ keyword: "refersTo", validate: (ref, value) => checkOfTarget(ref)(value) });
  let seed = 0;

  /** One choice of a union. Ajv does not read a discriminator, so each is told its tag. */
  function translateChoice(variant, union) {
    // Some generators write this among the choices to mean null.
    if (variant.nullable && Object.keys(variant).length === 1) return { type: "null" };
    const own = open(variant);
    const { propertyName, mapping = {} } =
      union.discriminator ??
      [own, ...(own.allOf ?? []).map(open)].find((each) => each.discriminator)?.discriminator ??
      {};
    if (!propertyName || !variant.$ref) return translate(variant);
    const nameOf = (ref) => ref.replace(/.*\//, "");
    const mapped = Object.keys(mapping).filter(
      (tag) => nameOf(mapping[tag]) === nameOf(variant.$ref),
    );
    const listed = open(own.properties?.[propertyName]);
    const tag = mapped.length
      ? { enum: mapped }
      : listed.enum || "const" in listed || own.oneOf || own.anyOf
        ? {}
        : { enum: [nameOf(variant.$ref)] };
    return {
      allOf: [
        translate(variant),
        { properties: { [propertyName]: tag }, required: [propertyName] },
      ],
    };
  }

  /** An OpenAPI schema of any version, as JSON Schema 2020-12. */
  function translate(node) {
    if (!node || typeof node !== "object") return node !== false && {};
    const schema = {};
    for (const [key, value] of Object.entries(node)) {
      if (AS_WRITTEN.test(key)) schema[key] = value;
      else if (ONE_SCHEMA.test(key)) schema[key] = translate(value);
      else if (SCHEMA_MAP.test(key)) schema[key] = mapValues(value ?? {}, translate);
      else if (SCHEMA_LIST.test(key))
        schema[key] = value.map((each) =>
          /^(any|one)Of$/.test(key) ? translateChoice(each, node) : translate(each),
        );
    }
    if (Array.isArray(node.items)) {
      schema.prefixItems = node.items.map(translate);
      schema.items = translate(node.additionalItems);
    }
    if (typeof node.$ref === "string")
      schema.allOf = [{ refersTo: node.$ref }, ...(schema.allOf ?? [])];
    if (/^(date-time|date|uuid|email|uri)$/.test(node.format) && !node.pattern)
      schema.format = node.format;
    if (schema.type === "file") schema.type = "string";
    // The generator's one stated departure from JSON Schema.
    if (!node.type && (node.properties || node.additionalProperties || node.required?.length))
      schema.type = "object";
    else if (!node.type && (node.items || node.prefixItems)) schema.type = "array";
    moveExclusiveBounds(schema);

    const absent = Object.keys(node.properties ?? {}).filter(
      (name) => open(node.properties[name])[hidden] === true,
    );
    for (const name of absent) delete schema.properties[name];
    if (Array.isArray(node.required))
      schema.required = node.required.filter((name) => !absent.includes(name));
    const isRefAlone = node.$ref && Object.keys(schema).length === 1 && schema.allOf.length === 1;
    const whole = isRefAlone ? schema.allOf[0] : schema;
    return node.nullable === true || node["x-nullable"] === true
      ? { anyOf: [whole, { type: "null" }] }
      : whole;
  }

  const compile = remember((text) => {
    try {
      const schema = translate(JSON.parse(text));
      return { schema: forFaker(schema), isValid: ajv.compile(schema) };
    } catch {
      // What Ajv cannot judge has no valid sample, and is counted as such.
      return {};
    }
  });

  return (written, fits = () => true) => {
    const { schema, isValid } = compile(JSON.stringify(written ?? {}));
    for (let attempt = 0; isValid && attempt < ATTEMPTS; attempt++) {
      let count = 0;
      try {
        const value = generateSync(schema, {
          seed: ++seed,
          maxDepth: 10 + 2 * attempt,
          maxDefaultItems: 2,
          // A smaller value is likelier to be valid.
          optionalsProbability: attempt < ATTEMPTS - 3 ? 0.7 / (1 + attempt) : 0,
          refResolver: (id) => fakedTarget(decodeURIComponent(id)),
          outputTransform(
            made,
            { pattern, format, enum: listed, const: only, maxLength = Infinity },
          ) {
            if (++count > MAX_VALUES) throw new RangeError("the value is too large");
            const isFree = typeof made === "string" && !(pattern ?? format ?? listed ?? only);
            const longer = isFree && made + AWKWARD[(seed + count) % AWKWARD.length];
            return isFree && attempt < 4 && [...longer].length <= maxLength ? longer : made;
          },
        });
        const plain = JSON.parse(JSON.stringify(value));
        if (isValid(plain) && fits(plain)) return plain;
      } catch {
        // The faker gives up on some draws, and another may do.
      }
    }
    return undefined;
  };
}
