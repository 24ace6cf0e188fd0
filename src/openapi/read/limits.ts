import { getHeapStatistics } from "node:v8";
import { InputError } from "../input-error.ts";
import { asList, asText, isNode, type Node } from "../json.ts";

export const MAX_FILE_BYTES: number = 128 * 2 ** 20;
export const MAX_FILES = 10_000;
export const MAX_DEPTH = 256;
export const MAX_ALIASED_VALUES = 1_000_000;
export const MAX_LINKS = 2000;

// What parsing a document and writing its module take at their peak, where it is all schemas.
const HEAP_PER_VALUE = 400;
const HEAP_PER_CHARACTER = 6;
/** The generator itself, and V8's young generation, which is counted in the heap's limit. */
const HEAP_RESERVE = 64 * 2 ** 20;

/** Estimates the heap that a text needs. It must not parse, which can itself exhaust the heap. */
export function heapFor(text: string): number {
  const startsValue = /^\s*[{[]/.test(text) ? /[,{[]/g : /[,{[]|[:-]\s/g;
  let values = 0;
  while (startsValue.test(text)) values++;
  return values * HEAP_PER_VALUE + text.length * HEAP_PER_CHARACTER;
}

/** The estimate is generous, so a document that is refused by it may still be tried apart. */
export class HeapError extends InputError {}

/** Throws if the heap cannot hold `needed` bytes. Running out would end the process with a dump. */
export function checkHeap(needed: number, label: string): void {
  if (needed + HEAP_RESERVE <= getHeapStatistics().heap_size_limit) return;
  const mebibytes = Math.ceil((needed + HEAP_RESERVE) / 2 ** 28) * 256;
  throw new HeapError(
    `${label}: the document needs more memory than Node's heap has; run this with NODE_OPTIONS=--max-old-space-size=${mebibytes}`,
  );
}

/**
 * Throws for too long a chain of schemas that each take in the next by `allOf`. Each has the fields
 * of all that follow it, so the work grows as the square of the length.
 */
export function checkChains(
  schemas: readonly Node[],
  peek: (ref: string) => unknown,
  label: string,
): void {
  const lengths = new Map<Node, number>();
  const membersOf = (schema: Node): Node[] =>
    asList(schema["allOf"])
      .filter(isNode)
      .flatMap((member) => {
        const ref = asText(member["$ref"]);
        return ref === undefined ? [member] : [member, peek(ref)];
      })
      .filter((member): member is Node => isNode(member) && "allOf" in member);

  function lengthFrom(schema: Node, before: number): number {
    const known = lengths.get(schema);
    if (before + (known ?? 1) > MAX_LINKS) {
      const ref = asList(schema["allOf"]).find((member) => isNode(member) && member["$ref"]);
      const place = isNode(ref) ? `, through ${ref["$ref"]}` : "";
      throw new InputError(
        `${label}: it has a chain of more than ${MAX_LINKS} allOf links${place}`,
      );
    }
    if (known !== undefined) return known;
    // A cycle adds nothing.
    lengths.set(schema, 0);
    let longest = 0;
    for (const member of membersOf(schema))
      longest = Math.max(longest, lengthFrom(member, before + 1));
    lengths.set(schema, longest + 1);
    return longest + 1;
  }
  for (const schema of schemas) lengthFrom(schema, 0);
}

/** Throws for a document that nests too deeply, or that YAML's aliases blow up. */
export function checkLimits(document: unknown, label: string): void {
  const measured = new Map<object, { size: number; height: number }>();
  const trail: string[] = [];
  let aliased = 0;
  const refuse = (reason: string): never => {
    throw new InputError(`${label}: ${reason}, at #/${trail.slice(0, 6).join("/")}`);
  };

  function measure(value: object): { size: number; height: number } {
    const known = measured.get(value);
    if (trail.length + (known?.height ?? 0) > MAX_DEPTH)
      refuse(`it nests more than ${MAX_DEPTH} levels deep`);
    if (known) {
      if ((aliased += known.size) > MAX_ALIASED_VALUES)
        refuse(`its aliases expand to more than ${MAX_ALIASED_VALUES} values`);
      return known;
    }
    const total = { size: 1, height: 1 };
    for (const [key, inner] of Object.entries(value)) {
      trail.push(key);
      const { size, height } =
        typeof inner === "object" && inner ? measure(inner) : { size: 1, height: 0 };
      trail.pop();
      total.size += size;
      total.height = Math.max(total.height, height + 1);
    }
    measured.set(value, total);
    return total;
  }
  if (typeof document === "object" && document) measure(document);
}
