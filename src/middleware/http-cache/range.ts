import type { Recording } from "../recording.ts";

/** The 206 for one range of a whole reply, or `undefined` where the server must answer. */
export function partOf({ head, body }: Recording, range: string): Recording | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(range) ?? [];
  // A range counts the bytes as they were sent, and ours are decoded.
  if (!(first || last) || head.status !== 200 || head.headers.has("content-encoding")) return;
  const bytes = body.length;
  const start = first ? Number(first) : Math.max(0, bytes - Number(last));
  const end = first && last ? Math.min(Number(last) + 1, bytes) : bytes;
  if (start >= end) return;

  const headers = new Headers(head.headers);
  headers.set("content-range", `bytes ${start}-${end - 1}/${bytes}`);
  headers.set("content-length", `${end - start}`);
  return {
    head: { ...head, status: 206, statusText: "Partial Content", headers },
    body: body.subarray(start, end),
  };
}
