declare module "vitest" {
  /** The URL of each running server. */
  interface ProvidedContext extends Record<"nest" | "fastify" | "hono" | "fastapi", string> {}
}

type Outcome<Value> = { ok: true; value: Value } | { ok: false; error: unknown };

/** The value of a call that must succeed. A failure fails the test with the call's own error. */
export function valueOf<Value>(result: Outcome<Value>): Value {
  if (!result.ok) throw result.error;
  return result.value;
}

export async function valuesOf<Value>(results: AsyncIterable<Outcome<Value>>): Promise<Value[]> {
  const values = [];
  for await (const result of results) values.push(valueOf(result));
  return values;
}

/** How a PNG starts. These bytes are not valid UTF-8, so reading them as text would change them. */
export const PNG = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
export const CSV = "id,name\n1,Müller\n";

export const pngFile = new File([new Uint8Array(PNG)], "logo.png", { type: "image/png" });
export const csvFile = new File([CSV], "users.csv", { type: "text/csv" });

export async function bytesOf(download: unknown): Promise<number[]> {
  if (!(download instanceof Blob)) throw new TypeError(`Expected a Blob: ${String(download)}`);
  return [...new Uint8Array(await download.arrayBuffer())];
}
