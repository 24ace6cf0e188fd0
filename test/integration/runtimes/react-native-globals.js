// Stand-ins for what React Native 0.76 gives a script, in a context that has only the language.
// Its fetch and AbortController are these two polyfills. `host` is the test's side.
import { AbortController, AbortSignal } from "abort-controller/dist/abort-controller.js";

const refuse = (prototype, names, kind) => {
  for (const name of names) {
    const fail = () => {
      throw new Error(`${name} is not implemented`);
    };
    Object.defineProperty(prototype, name, { [kind]: fail });
  }
};

/** It parses nothing, and so refuses nothing. */
class URL {
  constructor(url, base) {
    this.href = base && !url.includes("//") ? base + url : url;
  }
  toString() {
    return this.href;
  }
}
const PARTS = ["hash", "host", "hostname", "origin", "pathname", "port", "protocol", "search"];
refuse(URL.prototype, PARTS, "get");

/** It takes any object as a record, and ignores a string. */
class URLSearchParams {
  constructor(init) {
    this.pairs = typeof init === "object" ? Object.entries(init) : [];
  }
  [Symbol.iterator]() {
    return this.pairs.values();
  }
  toString() {
    return this.pairs.map((pair) => pair.map(encodeURIComponent).join("=")).join("&");
  }
}
refuse(URLSearchParams.prototype, ["delete", "get", "getAll", "has", "set", "sort"], "value");

class FormData {
  append() {}
  getParts() {}
}

class FileReader {
  async readAsArrayBuffer(blob) {
    this.result = new Uint8Array(await blob.bytes()).slice().buffer;
    this.onload();
  }
}

class XMLHttpRequest {
  #request = { headers: {} };
  #lines = "";
  responseType = "";
  open(method, url) {
    Object.assign(this.#request, { method, url });
  }
  setRequestHeader(name, value) {
    this.#request.headers[name] = value;
  }
  getAllResponseHeaders() {
    return this.#lines;
  }
  abort() {
    this.onabort();
  }
  async send(body) {
    try {
      const response = await host.fetch(this.#request.url, { ...this.#request, body });
      this.#lines = [...response.headers].map((pair) => pair.join(": ")).join("\r\n");
      Object.assign(this, { status: response.status, response: await response.blob() });
      this.onload();
    } catch {
      this.onerror();
    }
  }
}

Object.assign(globalThis, { AbortController, AbortSignal, URL, URLSearchParams, FormData });
Object.assign(globalThis, { FileReader, XMLHttpRequest, Blob: host.Blob });
