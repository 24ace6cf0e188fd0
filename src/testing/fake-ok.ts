import type { FetchOk } from "../pipeline/fetch-result.ts";
import { ok } from "../result/result.ts";

interface OkFields<Status> {
  /** Default: 200. */
  status?: Status | undefined;
  headers?: ConstructorParameters<typeof Headers>[0];
  url?: string | undefined;
}

/** Makes the success that a call would give, for a mocked module to return. */
export const fakeOk = <T, Status extends number = 200>(
  value: T,
  { status = 200 as Status, headers, url = "" }: OkFields<Status> = {},
): FetchOk<T, NoInfer<Status>> =>
  Object.assign(ok(value), { status, headers: new Headers(headers), url });
