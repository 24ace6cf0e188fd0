/** Throws for the first of these limits that is given, and is no number of 0 or more. */
export function checkLimits(limits: Readonly<Record<string, unknown>>): void {
  for (const name in limits) {
    if (!(Number(limits[name] ?? 0) >= 0))
      throw new TypeError(`invalid ${name}: it must be a number, 0 or more`);
  }
}
