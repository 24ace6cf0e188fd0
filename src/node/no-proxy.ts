import { BlockList, isIP } from "node:net";

const ADDRESS_OR_RANGE = /^([^/]+)(?:\/(\d+))?$/;
const HOST_AND_PORT = /^(\[.*\]|[^:]+):(\d+)$/;

/** Takes off an IPv6 address's brackets, and the dot that may end a name. */
const bare = (host: string): string => host.replace(/[[\]]|\.$/g, "");

/** A name covers the names below it. An address is never looked up, so it covers no name. */
function toMatcher(pattern: string): (host: string) => boolean {
  if (pattern === "*") return () => true;
  const [, address = "", prefix] = ADDRESS_OR_RANGE.exec(pattern) ?? [];
  const version = isIP(address);
  if (!version) {
    const name = pattern.replace(/^\*?\./, "");
    return (host) => !isIP(host) && (host === name || host.endsWith(`.${name}`));
  }
  const [family, allBits] = version === 4 ? (["ipv4", 32] as const) : (["ipv6", 128] as const);
  const bits = Number(prefix ?? allBits);
  const range = new BlockList();
  if (bits <= allBits) range.addSubnet(address, bits, family);
  return (host) => isIP(host) === version && range.check(host, family);
}

/** Reads a `NO_PROXY` list as curl does, with ports and `*.` too. Gives the test for going direct. */
export function parseNoProxy(list: string): (url: URL) => boolean {
  const entries = (list.toLowerCase().match(/[^,\s]+/g) ?? []).map((entry) => {
    const [, pattern = entry, port] = HOST_AND_PORT.exec(entry) ?? [];
    return { covers: toMatcher(bare(pattern)), port: Number(port) };
  });
  return (url) => {
    const host = bare(url.hostname);
    const port = Number(url.port || (url.protocol === "https:" ? 443 : 80));
    return entries.some((entry) => (!entry.port || entry.port === port) && entry.covers(host));
  };
}
