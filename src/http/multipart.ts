const withCrlf = (text: string): string => text.replace(/\r\n?|\n/g, "\r\n");

/** The HTML standard's escapes for a name in a part's header. */
const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;

/**
 * A form's pieces in order, and their content type. A file is one piece, and is not read. `typeOf`
 * may give a part a content type.
 */
export function layOutForm(
  form: Iterable<[string, string | File]>,
  typeOf?: (name: string, value: string | File) => string | undefined,
): {
  pieces: (string | Blob)[];
  type: string;
} {
  // In lower case, since a Blob's type is.
  const boundary = `----formdata-${crypto.getRandomValues(new Uint32Array(4)).join("")}`;
  const pieces: (string | Blob)[] = [];
  for (const [name, value] of form) {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(withCrlf(name))}`;
    const given = typeOf?.(name, value);
    if (typeof value === "string") {
      const label = given ? `\r\nContent-Type: ${given}` : "";
      pieces.push(`${head}${label}\r\n\r\n${withCrlf(value)}\r\n`);
      continue;
    }
    const filename = value.name ? `; filename=${quoted(value.name)}` : "";
    const type = given || value.type || "application/octet-stream";
    pieces.push(`${head}${filename}\r\nContent-Type: ${type}\r\n\r\n`, value, "\r\n");
  }
  pieces.push(`--${boundary}--\r\n`);
  return { pieces, type: `multipart/form-data; boundary=${boundary}` };
}
