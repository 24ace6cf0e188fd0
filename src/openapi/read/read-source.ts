import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { request } from "../../client/helpers.ts";
import { redactUrl } from "../../errors/redact-url.ts";
import { InputError } from "../input-error.ts";
import { MAX_FILE_BYTES } from "./limits.ts";

/** What may be read, and how. */
export interface Access {
  root: URL;
  /** Whether `$ref`s may leave the document's folder. */
  bundle: boolean;
  /** For the origin of `root` alone. */
  headers: [name: string, value: string][];
  /** For a process whose end from a full heap does no harm. */
  skipsHeapCheck?: boolean;
  /** Hears of each file before it is read. */
  onFile?: ((path: string) => void) | undefined;
}

const MAX_REDIRECTS = 10;

/** How a source is named in messages, where a `#` starts the pointer. */
export const labelOf = (url: URL): string =>
  url.protocol === "file:" && !url.host
    ? relative(".", fileURLToPath(url)).replaceAll("#", "%23") || "."
    : redactUrl(url.href);

function isInFolder(url: URL, root: URL): boolean {
  if (url.protocol !== "file:" || root.protocol !== "file:")
    return url.href.startsWith(new URL(".", root).href);
  // Real paths, so that a link cannot lead out.
  const path = relative(realpathSync(dirname(fileURLToPath(root))), realpathSync(url));
  return path.split(sep)[0] !== ".." && !isAbsolute(path);
}

/** fetch would take a custom header along to another origin, so redirects are followed here. */
async function download(start: URL, { root, headers }: Access): Promise<Uint8Array> {
  let url = start;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const [bytes, error] = await request(url, {
      as: "bytes",
      redirect: "manual",
      maxBytes: MAX_FILE_BYTES,
      timeout: 60_000,
      headers: url.origin === root.origin ? headers : [],
    });
    if (!error) return bytes;
    const location =
      error.name === "HttpError" && error.status < 400 && error.headers.get("location");
    if (!location) throw new InputError(error.message);
    url = new URL(location, url);
  }
  throw new InputError(`${labelOf(start)}: it redirects more than ${MAX_REDIRECTS} times`);
}

/** Reads the document, or something that it refers to. */
export async function readSource(url: URL, access: Access): Promise<Uint8Array> {
  const { root, bundle, onFile } = access;
  const label = labelOf(url);
  try {
    if (url.protocol === "file:") onFile?.(fileURLToPath(url));
    else if (!/^https?:$/.test(url.protocol))
      throw new InputError(`${label}: only files and HTTP URLs can be read`);
    if (url !== root && !bundle && !isInFolder(url, root))
      throw new InputError(`${label} is outside the document's folder; pass --bundle to read it`);
    if (url.protocol !== "file:") return await download(url, access);
    const stats = statSync(url);
    if (!stats.isFile()) throw new InputError(`${label}: it is not a file`);
    if (stats.size > MAX_FILE_BYTES)
      throw new InputError(`${label}: it is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB`);
    return readFileSync(url);
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    const { code, message } = thrown as NodeJS.ErrnoException;
    throw new InputError(`${label}: ${code === "ENOENT" ? "no such file" : message}`);
  }
}
