/** Whether `path` is `prefix` or lies below it: `/users` covers `/users/7` and not `/users-old`. */
export const isUnder = (path: string, prefix: string): boolean =>
  path.startsWith(prefix) && (prefix.endsWith("/") || /^([/?#]|$)/.test(path.slice(prefix.length)));
