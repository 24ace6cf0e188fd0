import { parametersOf } from "../../../src/openapi/model/find-operations.ts";
import { dereference } from "../../../src/openapi/read/load-document.ts";
import { createSampler } from "./samples.ts";
import { byName, fieldPairsOf, formsOf, isRecord, pairsOf, simpleText } from "./wire.ts";

const TEXT = "a b&c=d";

const isFile = (schema) => schema.format === "binary" || schema.type === "file";

/** Makes a document's requests and replies, each with what must arrive at the other end. */
export function createExchanges(document) {
  const open = (value) => dereference(document, value, document.at).value;
  const sampleRequest = createSampler(document, "readOnly");
  const sampleReply = createSampler(document, "writeOnly");

  /** A parameter's value and its pairs on the wire, or `undefined`. */
  function makeParameter(parameter) {
    const [media] = formsOf(parameter.content);
    const { name, in: place } = parameter;
    const write = (value) => {
      const json = media?.kind === "json" ? JSON.stringify(value) : undefined;
      if (place === "query") return json ? [[name, json]] : pairsOf(name, value, parameter);
      const text = json ?? simpleText(value);
      // A URL has no way to hold an empty or a dot segment, nor a header any but plain text.
      const fits = place === "path" ? /[^.]/ : /^[!-~]([ -~]*[!-~])?$/;
      return text !== undefined && fits.test(text) ? [[name, text]] : undefined;
    };
    const schema = media?.schema ?? parameter.schema ?? { type: "string" };
    const value = sampleRequest(schema, write);
    return value === undefined ? undefined : { value, pairs: write(value) };
  }

  /** A body and what must arrive of it, or `undefined`. */
  function makeBody({ kind, schema, encoding }) {
    if (kind === "text" || kind === "other" || isFile(open(schema)))
      return { body: TEXT, expected: { text: TEXT } };
    if (kind === "json") {
      const body = sampleRequest(schema);
      return body === undefined ? undefined : { body, expected: { json: body } };
    }
    const write = (fields) =>
      Object.entries(fields).flatMap(([name, value]) =>
        fieldPairsOf(name, value, encoding?.[name]),
      );
    const body = sampleRequest(schema, (each) => isRecord(each) && write(each).every(Boolean));
    if (!body) return undefined;
    const fields = byName(write(body));
    for (const [name, field] of Object.entries(open(schema).properties ?? {}))
      if (kind === "multipart" && typeof body[name] === "string" && isFile(open(field)))
        body[name] = new Blob([body[name]]);
    return { body, expected: { fields } };
  }

  /** A call's input and what the server must see, or `undefined` if a needed part has no sample. */
  function makeRequest(operation) {
    const input = {};
    const [path, ownQuery] = operation.path.replace(/#.*/s, "").split("?");
    const expected = { method: operation.method, path, query: [], headers: {} };
    const filled = new Map();
    const fill = (text) => text.replace(/\{([^{}]+)\}/g, (_, name) => filled.get(name));
    const declared = parametersOf(document, operation).map(({ value }) => value);
    const inPath = [...operation.path.matchAll(/\{([^{}]+)\}/g)].map(([, name]) => name);
    const undeclared = inPath
      .filter((name) => path.includes(`{${name}}`))
      .filter((name) => !declared.some((each) => each.in === "path" && each.name === name))
      .map((name) => ({ name, in: "path" }));
    for (const parameter of [...declared, ...undeclared]) {
      const { name, in: place } = parameter;
      const part = { path: "params", query: "query", header: "headers" }[place];
      if (!part || !name || (place === "path" && !inPath.includes(name))) continue;
      if (place === "header" && /^(accept|content-type|authorization)$/i.test(name)) continue;
      // These belong to the transport, and a made-up value would be a lie about the message.
      if (place === "header" && /^(host|content-length|connection|transfer-encoding)$/i.test(name))
        continue;
      const made = makeParameter(parameter);
      if (!made && (parameter.required || place === "path")) return undefined;
      if (!made) continue;
      (input[part] ??= {})[name] = made.value;
      if (place === "query") expected.query.push(...made.pairs);
      else if (place === "path") filled.set(name, made.pairs[0][1]);
      else expected.headers[name.toLowerCase()] = made.pairs[0][1];
    }
    expected.path = fill(path);
    const ownPairs = [...new URLSearchParams(ownQuery)]
      .filter(([, text]) => !/^\{.*\}$/.test(text) || filled.has(text.slice(1, -1)))
      .map((pair) => pair.map(fill));
    expected.query = byName([...ownPairs, ...expected.query]);

    const [form] = formsOf(open(operation.value.requestBody).content);
    if (!form || /^(GET|HEAD)$/.test(operation.method)) return { input, expected };
    const made = makeBody(form);
    return (
      made && { input: { ...input, body: made.body }, expected: { ...expected, ...made.expected } }
    );
  }

  /** A reply for each declared status. One that has no sample is `undefined`. */
  function makeReplies({ method, value: operation }) {
    const responses = open(operation.responses);
    // A redirect is followed, and is not the end of a call.
    const keys = Object.keys(responses).filter((key) => /^([245](\d\d|XX)|default)$/i.test(key));
    const hasSuccess = keys.some((key) => key.startsWith("2"));
    const freeStatus = (first) =>
      Array.from({ length: 100 }, (_, index) => first + index).find((each) => !responses[each]);
    const replies = keys.flatMap((key) => {
      if (key === "default" && hasSuccess && responses["5XX"]) return [];
      const status =
        key === "default" ? freeStatus(hasSuccess ? 500 : 200) : +key || freeStatus(key[0] * 100);
      // fetch keeps a proxy's challenge from its caller.
      if (status === 407) return [];
      const [form] = formsOf(open(responses[key]).content);
      if (!form || method === "HEAD" || status === 204 || status === 205) return { status };
      const type = form.type.includes("*") ? "application/octet-stream" : form.type;
      if (form.kind !== "json" || isFile(open(form.schema))) return { status, type, text: TEXT };
      const value = sampleReply(form.schema);
      return [value === undefined ? value : { status, type, text: JSON.stringify(value), value }];
    });
    return replies.length ? replies : [{ status: 200 }];
  }

  return { makeRequest, makeReplies };
}
