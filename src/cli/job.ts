import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { GenerateOptions } from "../openapi/generate.ts";

/** The command was not called as the help says. */
export class UsageError extends Error {}

/** One document, and the module to make of it. */
export interface Job extends GenerateOptions {
  out: string;
}

/** `folder` resolves a relative path. */
export function toUrl(source: string, folder: string): URL {
  if (!/^(https?|file):\/\//i.test(source)) return pathToFileURL(resolve(folder, source));
  const url = URL.parse(source);
  if (!url) throw new UsageError("the document's URL is invalid");
  if (url.username || url.password)
    throw new UsageError("a URL cannot hold credentials; use --header");
  return url;
}

export const isModuleName = (out: string): boolean => !/^-$|\.([cm]?js|d\.[cm]?ts)$/.test(out);

export const HEADER_NAME: RegExp = /^[\w!#$%&'*+.^`|~-]+$/;
