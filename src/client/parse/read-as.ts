import { parsed } from "../../pipeline/parse/parse.ts";
import { whenReady } from "../../result/awaitable.ts";
import type { BodyFormats, RootCall } from "../options.ts";
import { toNative } from "../send/reply.ts";
import { abortWithCaller, keepingBody } from "./keep-body.ts";
import { readBlob, readBytes, readJson, readText, type Parser } from "./parsers.ts";

function readWithFunction(
  read: (response: Response) => unknown,
  reply: Response,
  call: RootCall,
): ReturnType<Parser> {
  const response = toNative(reply);
  return whenReady(read(response), (value) => {
    if (value !== response && value !== response.body) return parsed(value, reply, call);
    abortWithCaller(response, call);
    return keepingBody(value, reply, call);
  });
}

const parsers: Record<keyof BodyFormats, Parser> = {
  json: readJson,
  text: readText,
  blob: readBlob,
  bytes: readBytes,
  response: (reply, call) => readWithFunction((response) => response, reply, call),
};

export const isFormat = (as: unknown): boolean =>
  typeof as === "function" || Object.hasOwn(parsers, `${as}`);

/** Reads the body in the way that the `as` option says. */
export const readAs: Parser = (reply, call) => {
  const { as = "json" } = call.options;
  return typeof as === "function" ? readWithFunction(as, reply, call) : parsers[as](reply, call);
};
