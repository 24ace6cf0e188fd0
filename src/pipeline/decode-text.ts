const ENCODING_BY_MARK: Record<string, string> = {
  "255,254": "utf-16le",
  "254,255": "utf-16be",
  "239,187": "utf-8",
};

/**
 * A byte-order mark decides. Without one, JSON is tried as UTF-8 before the declared charset, which
 * servers often get wrong, and text the other way round. Where the bytes fit neither, the text is
 * lossy and `misfit` names the encoding.
 */
export const decodeText = (
  bytes: Uint8Array,
  headers: Headers,
  isJson?: boolean,
): [text: string, misfit?: string] => {
  const encoding =
    ENCODING_BY_MARK[`${bytes[0]},${bytes[1]}`] ??
    /charset="?([\w-]+)/i.exec(headers.get("content-type")!)?.[1] ??
    "utf-8";
  // A zero byte is valid UTF-8, but at the start of JSON it is half of a UTF-16 character.
  for (const label of isJson && bytes[0] && bytes[1] ? ["utf-8", encoding] : [encoding, "utf-8"]) {
    try {
      const decoder = new TextDecoder(label, { fatal: true });
      // Streaming avoids a shortcut in Node 20 that misreads windows-1252, but is slower.
      return [decoder.decode(bytes, { stream: label !== "utf-8" }) + decoder.decode()];
    } catch {
      // The label is unknown or the bytes do not fit it.
    }
  }
  return [new TextDecoder().decode(bytes), encoding];
};
