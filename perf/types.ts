import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { failOn, machine, printTable } from "./support/report.ts";
import { scratchFolder, typeCheck } from "./support/type-check.ts";

const CALLS = 200;
const SECONDS_LIMIT = 10;

// Every endpoint has schemas of its own, so that the compiler can reuse nothing between them.
const endpoint = (n: number): string => `
  "${n % 2 ? "POST" : "GET"} /things${n}/{id}": {
    ${n % 2 ? "body" : "query"}: v.object({ field${n}: v.string() }),
    responses: { 200: v.object({ value${n}: v.number() }), 404: v.object({ reason${n}: v.string() }) },
  },`;

const call = (n: number): string => `{
  const [value, err] = await api.${n % 2 ? "post" : "get"}("/things${n}/{id}", {
    params: { id: 1 },
    ${n % 2 ? "body" : "query"}: { field${n}: "a" },
  });
  if (!err) value.value${n} satisfies number;
  else if (err.name === "HttpError" && err.status === 404) err.data?.reason${n} satisfies string | undefined;
}`;

const program = (endpoints: number): string => `
import { createApi, defineEndpoints } from "surefetch/api";
import * as v from "valibot";
const endpoints = defineEndpoints({${Array.from({ length: endpoints }, (_, n) => endpoint(n)).join("")}});
const api = createApi(endpoints, { baseUrl: "/" });
${Array.from({ length: CALLS }, (_, n) => `export async function use${n}() ${call(n % endpoints)}`).join("\n")}`;

const folder = scratchFolder();
const [small, large] = [100, 1000].map((endpoints) => {
  const file = join(folder, `${endpoints}.ts`);
  writeFileSync(file, program(endpoints));
  return { endpoints, ...typeCheck(file) };
});
console.log(machine());
printTable(
  `tsc on valibot endpoints and ${CALLS} calls`,
  [small!, large!].map((row) => ({ ...row, seconds: row.seconds.toFixed(1) })),
);
failOn([
  large!.seconds >= SECONDS_LIMIT && `1,000 endpoints take over ${SECONDS_LIMIT} s`,
  large!.instantiations > 10 * small!.instantiations && "instantiations grow faster than endpoints",
]);
