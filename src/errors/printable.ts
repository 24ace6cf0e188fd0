/** For a log line or a terminal. Control characters could forge a line, and invisible ones reorder it. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, encodeURIComponent);
