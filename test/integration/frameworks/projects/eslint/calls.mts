// oxlint-disable no-unused-expressions -- the rule must report each line that is marked, and no other
import { chainResult, createClient, getJson, ok, postJson, type Result } from "surefetch";
import { allResults, mapResults, pollResult, runResults, settleResults } from "surefetch";

const save = (id = 1) => postJson("/users", { id });
declare const flag: boolean;
declare const client: ReturnType<typeof createClient> | undefined;
declare const results: Result<number>[];
declare const loose: unknown;
declare const stepsOf: () => AsyncGenerator<never, number>;
let kept;

await postJson("/users", {}); // lost
save(); // lost
ok(1); // lost
(await save()).map(String); // lost
chainResult(save()).map(String); // lost
await chainResult(save()).tap(String); // lost
save().finally(() => {}); // lost
flag && save(); // lost
flag || (await save()); // lost
loose ?? save(); // lost
flag ? save() : 0; // lost
await (flag ? 0 : save()); // lost
(save(), String(1)); // lost
(String(1), save()); // lost
kept = (save(), 1); // lost
client?.getJson("/users"); // lost
await client?.getJson("/users"); // lost
await Promise.all([save(), String(1)]); // lost
[1, 2].map((id) => save(id)); // lost
[1, 2].forEach((id) => save(id)); // lost
for (save(); flag;) break; // lost
export async function generic<R extends Result<number>>(run: () => Promise<R>) {
  await run(); // lost
}

void save();
void (await save());
flag && void save();
[1, 2].forEach((id) => void save(id));
kept = await save();
kept ??= save();
flag && (kept = save());
for (const result = ok(1); flag;) kept = result;
if (!(await save()).ok) String(kept);
(await save()).toValueOrThrow();
await chainResult(save()).match(String, String);
save().then((result) => result.ok);
results.sort();
await fetch("/users");
await Promise.resolve({ ok: true, value: 1, error: null });
JSON.parse("1");
"text".trim();
export const all = await Promise.all([1, 2].map((id) => save(id)));
export const load = () => getJson("/users");

await allResults((signal) => ({ user: getJson("/me", { signal }) })); // lost
await mapResults([1], save); // lost
await settleResults([1], save); // lost
await pollResult(() => save(), { until: () => true }); // lost
await chainResult(save()).recover({ 404: () => ok(null) }); // lost
export const { failures } = await settleResults([1], save);
export const steps = runResults(async function* (take) {
  take(save()); // lost
  yield* take(save());
});
await runResults(stepsOf); // lost
