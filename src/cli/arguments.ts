import { parseArgs, type ParseArgsConfig } from "node:util";
import { CONFIG_NAME } from "./config-schema.ts";
import { HEADER_NAME, isModuleName, toUrl, UsageError, type Job } from "./job.ts";
import { SETTING_LIST, toSettings } from "./settings.ts";

const helpLine = (flag: string, description: string): string =>
  `      ${flag.padEnd(24)}${description}`;

const SETTING_HELP = SETTING_LIST.map(([, { flag, takes, description }]) =>
  takes
    ? helpLine(`--${flag} <${takes}>`, `${description}. Repeatable`)
    : helpLine(`--${flag}`, description),
).join("\n");

export const HELP: string = `Usage: surefetch generate <file or URL> --out <file> [flags]
       surefetch generate [--check | --watch]

Writes types, valibot schemas and endpoints from an OpenAPI 3 or Swagger 2.0 document.
With no document, it does what ${CONFIG_NAME} says.

  -o, --out <file>            The module to write
${SETTING_HELP}
      --header <name: value>  Send this to the document's own origin. Repeatable
      --config <file>         Read this in place of ${CONFIG_NAME}
      --all-warnings          List every warning, and not a few of each kind
      --check                 Write nothing, and exit with 1 if the module is out of date
      --watch                 Write it again whenever the document changes
  -h, --help
  -v, --version

A filter is a tag, an operationId, a /path or "GET /path". It may hold * and **.`;

/** What `surefetch generate` was asked to do. */
export interface Command {
  /** The job that the flags describe, or the path of a config file. */
  source: Job | string;
  allWarnings: boolean;
  check: boolean;
  watch: boolean;
}

const DOCUMENT_FLAGS: ParseArgsConfig["options"] = Object.fromEntries(
  SETTING_LIST.map(([, { flag, takes }]) => [
    flag,
    takes ? { type: "string", multiple: true } : { type: "boolean" },
  ]),
);

const FLAGS = {
  out: { type: "string", short: "o" },
  header: { type: "string", multiple: true },
  config: { type: "string" },
  "all-warnings": { type: "boolean", default: false },
  check: { type: "boolean", default: false },
  watch: { type: "boolean", default: false },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

function toHeader(text: string): [string, string] {
  const [, name = "", value = ""] = /^([^:]*):\s*(.*)$/.exec(text) ?? [];
  // The text may hold a secret, so it is not quoted.
  if (!HEADER_NAME.test(name)) throw new UsageError('--header takes "name: value"');
  return [name, value];
}

type Values = { out?: string; header?: string[]; config?: string } & Record<string, unknown>;

function toJob(source: string, values: Values): Job {
  const { out, header = [] } = values;
  if (values.config) throw new UsageError("--config takes the place of a document");
  if (!out) throw new UsageError("--out is missing");
  if (!isModuleName(out))
    throw new UsageError("--out must name a TypeScript module, such as api.gen.ts");
  const settings = toSettings((_, flag) => values[flag]);
  if (settings.dates && settings.typesOnly)
    throw new UsageError(
      "--dates and --types-only do not go together, as validators make the Dates",
    );
  return { ...settings, root: toUrl(source, "."), out, headers: header.map(toHeader) };
}

function toConfigPath(values: Values): string {
  // It would apply to every document, and the next bare run would undo it.
  const stray = ["out", "header", ...Object.keys(DOCUMENT_FLAGS!)].find((flag) => flag in values);
  if (stray)
    throw new UsageError(`generate takes one file or URL, or --${stray} belongs in ${CONFIG_NAME}`);
  return values.config ?? CONFIG_NAME;
}

export function readArguments(args: string[]): Command | "help" | "version" {
  let parsed;
  try {
    parsed = parseArgs({ args, options: { ...DOCUMENT_FLAGS, ...FLAGS }, allowPositionals: true });
  } catch (thrown) {
    throw new UsageError((thrown as Error).message.split(/\. |\n/)[0]);
  }
  const { values } = parsed;
  const { check, watch, help, version } = values;
  if (help || version) return help ? "help" : "version";
  const [command, source, ...extra] = parsed.positionals;
  if (command !== "generate")
    throw new UsageError(command ? `there is no command "${command}"` : "a command is missing");
  if (extra.length) throw new UsageError("generate takes one file or URL");
  if (check && watch) throw new UsageError("--check and --watch do not go together");
  return {
    source: source ? toJob(source, values) : toConfigPath(values),
    allWarnings: values["all-warnings"],
    check,
    watch,
  };
}
