import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import type { GenerateOptions } from "../openapi/generate.ts";

export const HELP = `Usage: surefetch generate <file or URL> --out <file> [flags]

Writes types, valibot schemas and endpoints from an OpenAPI 3 or Swagger 2.0 document.

  -o, --out <file>            The module to write
      --types-only            Write no validators, and import no valibot
      --functions             Write a function for each operation too, which tree-shakes
      --annotate              Write out the type of each export, for isolatedDeclarations
      --lenient               In replies, open enums, allow null where optional, check no bounds
      --dates                 Make a date-time a Date, in requests and replies
      --include <tag|/path>   Keep only these operations, and the schemas that they need. Repeatable
      --bundle                Follow $refs to URLs, and to files outside the document's folder
      --header <name: value>  Send this to the document's own origin. Repeatable
      --all-warnings          List every warning, and not a few of each kind
      --check                 Write nothing, and exit with 1 if the module is out of date
      --watch                 Write it again whenever the document changes
  -h, --help
  -v, --version`;

/** The command was not called as HELP says. */
export class UsageError extends Error {}

/** What `surefetch generate` was asked to do. */
export interface Job extends GenerateOptions {
  out: string;
  allWarnings: boolean;
  check: boolean;
  watch: boolean;
}

const FLAGS = {
  out: { type: "string", short: "o" },
  "types-only": { type: "boolean", default: false },
  functions: { type: "boolean", default: false },
  annotate: { type: "boolean", default: false },
  lenient: { type: "boolean", default: false },
  dates: { type: "boolean", default: false },
  include: { type: "string", multiple: true },
  bundle: { type: "boolean", default: false },
  header: { type: "string", multiple: true },
  "all-warnings": { type: "boolean", default: false },
  check: { type: "boolean", default: false },
  watch: { type: "boolean", default: false },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

function toHeader(text: string): [string, string] {
  const [, name, value] = /^([\w!#$%&'*+.^`|~-]+):\s*(.*)$/.exec(text) ?? [];
  // The text may hold a secret, so it is not quoted.
  if (!name) throw new UsageError('--header takes "name: value"');
  return [name, value!];
}

function toUrl(source: string): URL {
  if (!/^(https?|file):\/\//i.test(source)) return pathToFileURL(source);
  const url = URL.parse(source);
  if (!url) throw new UsageError("the document's URL is invalid");
  if (url.username || url.password)
    throw new UsageError("a URL cannot hold credentials; use --header");
  return url;
}

export function readArguments(args: string[]): Job | "help" | "version" {
  let parsed;
  try {
    parsed = parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (thrown) {
    throw new UsageError((thrown as Error).message.split(/\. |\n/)[0]);
  }
  const { out, include = [], header = [], bundle, check, watch, help, version } = parsed.values;
  if (help || version) return help ? "help" : "version";
  const [command, source, ...extra] = parsed.positionals;
  if (command !== "generate")
    throw new UsageError(command ? `there is no command "${command}"` : "a command is missing");
  if (!source || extra.length) throw new UsageError("generate takes one file or URL");
  if (!out) throw new UsageError("--out is missing");
  if (/^-$|\.([cm]?js|d\.[cm]?ts)$/.test(out))
    throw new UsageError("--out must name a TypeScript module, such as api.gen.ts");
  if (check && watch) throw new UsageError("--check and --watch do not go together");
  if (parsed.values.dates && parsed.values["types-only"])
    throw new UsageError(
      "--dates and --types-only do not go together, as validators make the Dates",
    );
  return {
    root: toUrl(source),
    out,
    include,
    bundle,
    check,
    watch,
    headers: header.map(toHeader),
    allWarnings: parsed.values["all-warnings"],
    typesOnly: parsed.values["types-only"],
    functions: parsed.values.functions,
    annotate: parsed.values.annotate,
    lenient: parsed.values.lenient,
    dates: parsed.values.dates,
  };
}
