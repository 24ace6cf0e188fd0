/** Drops the credentials, the query and the fragment. It takes text, since the URL may not parse. */
export const redactUrl = (url: string): string => url.replace(/(?<=\/\/)[^/?]*@|[?#].*/gs, "");
