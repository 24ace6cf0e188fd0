import { notify } from "../client/notify.ts";
import type { Middleware } from "../client/send/middleware.ts";
import { printable } from "../errors/printable.ts";
import { redactUrl } from "../errors/redact-url.ts";
import { abortableOf } from "../http/request-signal.ts";

/** One try, for a sink that wants fields. */
export interface LogEntry {
  readonly method: string;
  /** Without its credentials, query and fragment. */
  readonly url: string;
  /** The status, if there was an answer. */
  readonly status: number | undefined;
  /** The error's name, if there was none. */
  readonly error: string | undefined;
  /** Milliseconds until the headers or the failure. */
  readonly duration: number;
  readonly attempt: number;
}

/** The options of `logger`. */
export interface LoggerOptions {
  /** Takes each line. Default: `console.log`. A throw is logged. */
  sink?: ((line: string, entry: LogEntry) => unknown) | undefined;
  /** Default: on where the default sink writes to a terminal, unless `NO_COLOR` is set. */
  color?: boolean | undefined;
  /** A short name for a host, shown in place of the origin: `{ "api.example.com": "api" }`. */
  aliases?: Readonly<Record<string, string>> | undefined;
}

const [RED, GREEN, YELLOW] = [31, 32, 33];

function isColorTerminal(): boolean {
  const { process } = globalThis as {
    process?: { stdout?: { isTTY?: boolean }; env: Record<string, unknown> };
  };
  return !!process?.stdout?.isTTY && !process.env["NO_COLOR"];
}

const withAlias = (url: string, aliases: Readonly<Record<string, string>>): string =>
  url.replace(/^\w+:\/\/([^/]*)/, (origin, host: string) => {
    const name = [origin, host, host.replace(/:\d+$/, "")].find((each) =>
      Object.hasOwn(aliases, each),
    );
    return name ? aliases[name]! : origin;
  });

function format(
  { method, url, status, error, duration, attempt }: LogEntry,
  color: boolean,
  aliases: LoggerOptions["aliases"],
): string {
  const shown = aliases ? printable(withAlias(url, aliases)) : url;
  const outcome = printable(`${status ?? error}`);
  const shade = status! < 400 ? GREEN : status! < 500 ? YELLOW : RED;
  return `${printable(method)} ${shown} ${color ? `\x1b[${shade}m${outcome}\x1b[0m` : outcome} ${Math.round(duration)} ms (try ${attempt})`;
}

/** Logs a line for each try: `GET https://api.example.com/users/7 200 12 ms (try 1)`. */
export const logger =
  ({ sink, color, aliases }: LoggerOptions = {}): Middleware =>
  (next) =>
  async (request) => {
    const { method, url, attempt } = request;
    const signal = abortableOf(request);
    const start = performance.now();
    const log = (status: number | undefined, error?: string): void =>
      void notify(() => {
        const entry = {
          method,
          url: printable(redactUrl(url)),
          status,
          error,
          duration: performance.now() - start,
          attempt,
        };
        const line = format(entry, color ?? (!sink && isColorTerminal()), aliases);
        return sink ? sink(line, entry) : console.log(line);
      });
    try {
      const response = await next(request);
      log(response.status);
      return response;
    } catch (thrown) {
      log(
        undefined,
        ((signal.aborted ? signal.reason : thrown) as Error | undefined)?.name ?? "Error",
      );
      throw thrown;
    }
  };
