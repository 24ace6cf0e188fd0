import { InputError } from "../input-error.ts";

export const MAX_FILE_BYTES: number = 128 * 2 ** 20;
export const MAX_FILES = 10_000;
export const MAX_DEPTH = 256;
export const MAX_ALIASED_VALUES = 1_000_000;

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
