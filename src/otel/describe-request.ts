import type { Attributes } from "@opentelemetry/api";
import type { SharedOptions } from "../client/options.ts";
import type { OutgoingRequest } from "../client/send/middleware.ts";
import { redactUrl } from "../errors/redact-url.ts";
import { hasPlaceholder } from "../pipeline/serialize/fill-params.ts";

// A URL parser also finds a host, and a password, in `http:ada:secret@host`.
const SCHEME_AND_HOST = /^\s*(https?:[/\\]*|([\w+.-]+:)?[/\\]{2,})[^/]*/i;
const HTTP_SERVER = /^(https?):\/\/(?:\[([^\]]+)\]|([^/:]+))(?::(\d+))?/;
const OTHER_SCHEME = /^(?!https?:)[a-z][\w+.-]*:/;

/** The route's path, if the call filled a placeholder in it. Any other path may hold an id. */
export function templateOf({
  route,
  params,
}: OutgoingRequest & Pick<SharedOptions, "params">): string | undefined {
  if (!params) return undefined;
  const path = redactUrl(route).replace(SCHEME_AND_HOST, "");
  return Object.keys(params).some((name) => hasPlaceholder(path, name)) ? path : undefined;
}

function toAbsolute(url: string): string {
  try {
    return `${new URL(url, globalThis.location?.href)}`;
  } catch {
    // A caller's own fetch may take a relative URL where there is no page.
    return `${url}`;
  }
}

/** What is known of a request before it is sent. */
export interface RequestDescription {
  readonly name: string;
  /** Those with few distinct values, which a metric can have too. */
  readonly labels: Attributes;
  /** Those for the span alone. */
  readonly details: Attributes;
}

export function describeRequest(
  { method, url }: OutgoingRequest,
  template: string | undefined,
  resendCount: number,
  knownMethods: readonly string[],
): RequestDescription {
  const isKnown = knownMethods.includes(method);
  const labels: Attributes = { "http.request.method": isKnown ? method : "_OTHER" };
  if (template) labels["url.template"] = template;

  const address = redactUrl(toAbsolute(url));
  // By the text, since React Native's URL has getters that throw.
  const [, scheme, ipv6, host = ipv6, port] = HTTP_SERVER.exec(address) ?? [];
  if (host) {
    labels["server.address"] = host;
    labels["server.port"] = Number(port ?? (scheme === "https" ? 443 : 80));
  }

  // All that follows the scheme of a `data:` URL is content.
  const details: Attributes = { "url.full": OTHER_SCHEME.exec(address)?.[0] ?? address };
  if (!isKnown) details["http.request.method_original"] = method;
  if (resendCount > 0) details["http.request.resend_count"] = resendCount;

  const verb = isKnown ? method : "HTTP";
  return { name: template ? `${verb} ${template}` : verb, labels, details };
}
