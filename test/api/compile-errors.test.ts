import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../support/run.ts";

const PRELUDE = `
import { createClient, getJson, getText, postJson, del, request, type Schema } from "surefetch";
import * as mini from "surefetch/mini";
import { createApi, defineEndpoints, defineOperation, typed } from "surefetch/api";
import type { ApiOptions, Endpoint, Endpoints } from "surefetch/api";
type User = { id: number };
const User = typed<User>();
declare const anything: any;
declare const loose: Schema<User>;
declare const strict: Schema<User, User>;
declare const dated: Schema<Date, string>;
const api = createApi({
  "POST /loose": { body: loose },
  "POST /body": { body: strict },
  "POST /dated": { body: dated },
  "GET /query": { query: strict },
  "GET /headers": { headers: strict },
  "GET /params/{id}": { params: strict },
});`;

const FORGOTTEN_AWAITS = [
  'getJson("/")',
  'getText("/")',
  'postJson("/", {})',
  'postJson("/", {}, { as: "text" })',
  'del("/")',
  'request("/", { as: "text" })',
  'createClient({ as: "text" }).postJson("/")',
  'createClient({ as: "text" }).del("/")',
  'mini.getJson("/")',
  'api.post("/loose")',
  'api.url("/loose")',
  'api.untyped.get("/")',
  'defineOperation("GET /x", () => ({}))(api)',
].map((call) => `const [value, error] = ${call};`);

const SLIPS = [
  ...["createApi(_)", "createApi(_, {})", "defineEndpoints(_)"].flatMap((call) =>
    [
      ['{ "get /x": { response: User } }', /^.{0,60}"get \/x".*a method in capitals/],
      ['{ "GET /y": {}, "/x": { response: User } }', /^.{0,60}"\/x".*a method in capitals/],
      ['{ "GET /x": { reponse: User } }', /^.{0,60}'reponse'.*write 'response'/],
      ['{ "PUT /x": { body: User, reponse: User } }', /^.{0,60}'reponse'.*write 'response'/],
    ].map(([endpoints, message]) => [call.replace("_", endpoints), message]),
  ),
  ['defineOperation("get /x", () => ({ response: User }))', /^.{0,20}"get \/x"/],
  ['defineOperation("GET /x", () => ({ reponse: User }))', /^.{0,20}reponse/],
  [
    'defineOperation("PUT /x", () => ({ body: User, reponse: User }) satisfies Endpoint)',
    /^.{0,60}'reponse'.*write 'response'/,
  ],
];

const REFUSED = [
  ['const all = { "get /x": {} }; createApi(all)', "get /x is not a method in capitals"],
  [
    'const all = { "PUT /x": { body: User, reponse: User } }; defineEndpoints(all)',
    "reponse is not a field of PUT /x",
  ],
  ['createApi({ baseURL: "/" })', "'baseURL' does not exist in type 'Defaults<"],
  ['api.post("/body")', "Expected 2 arguments"],
  ['api.post("/body", {})', "'body' is missing"],
  ['api.post("/body", { body: { id: "7" } })', "'string' is not assignable to type 'number'"],
  ['api.post("/dated", { body: new Date() })', "'Date' is not assignable to type 'string'"],
  ['api.get("/query", { query: {} })', "'id' is missing"],
  ['api.get("/headers", { headers: {} })', "'id' is missing"],
  ['api.get("/params/{id}", { params: { id: "7" } })', "'string' is not assignable"],
];

const ACCEPTED = [
  'api.post("/loose"); api.post("/loose", { body: 1 })',
  'api.post("/body", { body: { id: 7 } }); api.post("/dated", { body: "2020-01-01" })',
  "const both: Schema<User, User>[] = [User, { parse: () => ({ id: 7 }) }]",
  'getJson("/", { schema: dated }).then(([date]) => date?.getTime())',
  '<T>(schema: Schema<T>) => createApi({ "GET /x": { response: schema } }).get("/x")',
  "<T extends ApiOptions>(options: T) => createApi(options).get('/any')",
  "<T extends { baseUrl: string }>(options: T) => createApi({ ...options, timeout: 1 }).get('/any')",
  "createApi(anything); createApi({}).get('/any'); createApi().get('/any')",
  "createApi({} as Endpoints); defineEndpoints({} as Endpoints)",
  'const options = { baseUrl: "/", "own key": 1 }; createApi(options).get("/any")',
  'createApi({ mapError: (error) => error.name }).get("/any").then(([, name]) => name?.length)',
  'defineEndpoints({ "GET /x": anything }); defineEndpoints<any>({ "GET /x": {} })',
  'const as: "text" = defineEndpoints({ "GET /x": { as: "text" } })["GET /x"].as',
  'const at: "end" = defineEndpoints({ "GET /x": { stopAt: "end" } })["GET /x"].stopAt',
  'defineOperation("GET /x", () => ({ response: User, summary: "a field of the app\'s own" }))',
];

const lines = [...FORGOTTEN_AWAITS, ...[...SLIPS, ...REFUSED].map(([line]) => line), ...ACCEPTED];
const file = join(root, "with-slips.ts");
const source = [PRELUDE.replaceAll("\n", " "), ...lines.map((line) => `{ ${line} }`)].join("\n");
const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [] };
const program = ts.createProgram([file], options, {
  ...ts.createCompilerHost(options),
  getSourceFile: (path, target) =>
    ts.createSourceFile(path, path === file ? source : ts.sys.readFile(path), target),
});
const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(file));

/** What the compiler says of one of `lines`, or of the prelude for any other text. */
const messagesOf = (line) =>
  diagnostics
    .filter(
      (it) => it.file.getLineAndCharacterOfPosition(it.start).line === lines.indexOf(line) + 1,
    )
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));

test.each(FORGOTTEN_AWAITS)("a forgotten await speaks of a promise: %s", (line) => {
  expect(messagesOf(line)).toEqual([expect.stringMatching(/^Type 'Promise</)]);
});

test.each(SLIPS)("one short message names the slip first: %s", (line, message) => {
  expect(messagesOf(line)).toEqual([expect.stringMatching(message)]);
  expect(messagesOf(line)[0].length).toBeLessThan(300);
});

test.each(REFUSED)("does not compile: %s", (line, message) => {
  expect(messagesOf(line)).toEqual([expect.stringContaining(message)]);
});

test.each([PRELUDE, ...ACCEPTED])("compiles: %s", (line) => {
  expect(messagesOf(line)).toEqual([]);
});
