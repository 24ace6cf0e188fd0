import { clients, type BenchClient } from "./clients.ts";
import { everyday, everydayCanned } from "./everyday-workloads.ts";
import { isUser, USER, UserSchema, usersIn } from "./payloads.ts";
import type { Workload } from "./workload-types.ts";

const everyClient = Object.keys(clients);
const nodeContenders = ["undici.request", "surefetch/node"];

const onLoopback = (
  call: (client: BenchClient, url: string) => Promise<unknown>,
  isRight: (value: unknown) => boolean,
  inFlight = 16,
): Workload => ({
  inFlight,
  contenders: everyClient,
  nodeContenders,
  async load(contender, url) {
    const client = await clients[contender]!(false);
    return async () => isRight(await call(client, url));
  },
});

function large(megabytes: number): Workload {
  const count = usersIn(megabytes);
  const isWhole = (value: unknown): boolean =>
    Array.isArray(value) && value.length === count && isUser(value.at(-1));
  return onLoopback((client, url) => client.get(`${url}/${megabytes}mb`), isWhole, 1);
}

const STEPS = 1000;
const next = (n: number): number => n + 1;

const mapping = (importLibrary: (library: string) => Promise<unknown>): Workload => ({
  inFlight: 1,
  steps: STEPS,
  contenders: ["neverthrow", "surefetch"],
  async load(contender) {
    const { ok } = (await importLibrary(contender)) as typeof import("surefetch");
    return () => {
      let result: ReturnType<typeof ok<number>> = ok(0);
      for (let step = 0; step < STEPS; step++) result = result.map(next) as typeof result;
      return result.value === STEPS;
    };
  },
});

/** Wrangler bundles with `keepNames`, which redefines each class's name, and that can slow `new`. */
async function importWithKeptNames(library: string): Promise<unknown> {
  const { buildSync } = await import("esbuild");
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ok, err } from "${library}";`, resolveDir: import.meta.dirname },
    bundle: true,
    format: "esm",
    target: "es2022",
    keepNames: true,
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0]!.text)}`);
}

export const workloads: Record<string, Workload> = {
  everyday,
  "everyday-canned": everydayCanned,
  get: onLoopback((client, url) => client.get(`${url}/small`), isUser),
  post: onLoopback((client, url) => client.post(`${url}/echo`, USER), isUser),
  validated: onLoopback((client, url) => client.get(`${url}/small`, UserSchema), isUser),
  failures: onLoopback(
    (client, url) => client.get(`${url}/missing`),
    (status) => status === 404,
  ),
  "1mb": large(1),
  "10mb": large(10),
  canned: {
    inFlight: 16,
    contenders: everyClient.filter((name) => !nodeContenders.includes(name)),
    async load(contender, url) {
      const text = JSON.stringify(USER);
      globalThis.fetch = async () =>
        new Response(text, { headers: { "content-type": "application/json" } });
      const client = await clients[contender]!(true);
      return async () => isUser(await client.get(`${url}/small`));
    },
  },
  map: mapping((library) => import(library)),
  "map-keep-names": mapping(importWithKeptNames),
  chain: {
    inFlight: 1,
    contenders: ["neverthrow", "surefetch"],
    async load(contender) {
      const { okAsync } = await import("neverthrow");
      const { chainResult, ok } = await import("surefetch");
      return contender === "neverthrow"
        ? async () => (await okAsync(0).map(next).map(next).map(next).unwrapOr(0)) === 3
        : async () => (await chainResult(ok(0)).map(next).map(next).map(next).toValueOr(0)) === 3;
    },
  },
};
