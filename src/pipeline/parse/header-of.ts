/** Reads a header of a reply. A framework's Response may throw for one that it withholds. */
export function headerOf(headers: Pick<Headers, "get">, name: string): string | null {
  try {
    return headers.get(name) ?? null;
  } catch {
    return null;
  }
}
