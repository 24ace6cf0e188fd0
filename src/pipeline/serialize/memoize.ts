const MAX_ENTRIES = 256;

/** Remembers what a pure function gave. It starts afresh when full, as keys may never repeat. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= MAX_ENTRIES) known.clear();
      known.set(key, (value = compute(key)));
    }
    return value;
  };
}
