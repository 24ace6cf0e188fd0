import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { describe, expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { deadLinks, unmentioned, unreachablePages } from "./support/manual.ts";
import { root } from "./support/run.ts";

const filesIn = (folder, extension) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name.replaceAll(sep, "/")}`);

const readAll = (paths) =>
  Object.fromEntries(paths.map((path) => [path, readFileSync(join(root, path), "utf8")]));

describe("the manual", () => {
  const pages = readAll(["README.md", "CHANGELOG.md", ...filesIn("docs", ".md")]);

  test("has no dead link or anchor, and the source quotes none", () => {
    const sources = readAll(filesIn("src", ".ts"));
    const exists = (path) => !path.startsWith("..") && existsSync(join(root, path));
    expect(deadLinks(pages, { sources, exists })).toEqual([]);
  });

  test("leads from the README to every page", () => expect(unreachablePages(pages)).toEqual([]));

  // A type is documented where an editor shows it.
  test("mentions every function, class and constant that is exported", async () => {
    const entries = Object.keys(manifest.exports).filter((entry) => !entry.endsWith(".json"));
    const modules = entries.map((entry) => import(join(root, manifest.exports[entry].import)));
    const names = (await Promise.all(modules)).flatMap(Object.keys);
    expect(unmentioned({}, names)).toContain("getJson");
    expect(unmentioned(pages, names)).toEqual([]);
  });
});

describe("the check of links", () => {
  const target = [
    "# Title",
    "## `cache({ ttl })`",
    "## A [linked](#title) _word_, and snake_case",
    "## Zoë's page",
    "## Corner cases",
    "## Corner cases",
    "```sh\n# a comment\n```",
    "~~~md\n## Fenced\n~~~",
    '<a id="by-hand"></a>',
  ].join("\n\n");
  const check = (markdown) =>
    deadLinks(
      { "docs/a.md": target, "docs/guides/b.md": markdown },
      { exists: (path) => path === "LICENSE" },
    );

  test.each([
    "../a.md",
    "/docs/a.md#title",
    "../a.md#cache-ttl-",
    "../a.md#a-linked-word-and-snake_case",
    "../a.md#zo%C3%ABs-page",
    "../a.md#corner-cases-1",
    "../a.md#by-hand",
    "../../LICENSE",
    "https://example.com/missing.md#nowhere",
  ])("accepts %s", (href) => expect(check(`[text](${href})`)).toEqual([]));

  test.each([
    "a.md",
    "http-cache.md",
    "../../NOTICE",
    "#title",
    "../a.md#Title",
    "../a.md#cache-ttl",
    "../a.md#corner-cases-2",
    "../a.md#a-comment",
    "../a.md#fenced",
  ])("finds %s", (href) => expect(check(`[text](${href})`)).toEqual([`docs/guides/b.md: ${href}`]));

  test.each([
    ["a table", "| A |\n| - |\n| [text](gone.md) |"],
    ["a list", '- **[text](gone.md "Title")**'],
    ["a reference", "[text][name]\n\n[name]: gone.md"],
    ["an image", "![text](gone.md)"],
    ["HTML", '<a href="gone.md">text</a>'],
  ])("looks in %s", (_where, markdown) =>
    expect(check(markdown)).toEqual(["docs/guides/b.md: gone.md"]),
  );

  test("takes no code for a link", () =>
    expect(check("`calls[0](url)`\n\n```ts\ncalls[0](url);\n```")).toEqual([]));

  test("finds a dead link that the source quotes", () => {
    const sources = { "src/a.ts": '"See docs/a.md#title, docs/a.md#gone or docs/gone.md."' };
    expect(deadLinks({ "docs/a.md": target }, { sources })).toEqual([
      "src/a.ts: docs/a.md#gone",
      "src/a.ts: docs/gone.md",
    ]);
  });
});

test("a page is unreachable if nothing links to it, or only a page that is unreachable", () =>
  expect(
    unreachablePages({
      "README.md": "[A](docs/a.md) and `[C](docs/c.md)`",
      "docs/a.md": "[B](guides/b.md#top)",
      "docs/guides/b.md": "",
      "docs/c.md": "[Itself](c.md) and [D](d.md)",
      "docs/d.md": "",
    }),
  ).toEqual(["docs/c.md", "docs/d.md"]));

test("an export is not mentioned by prose, a longer name or the changelog", () => {
  const pages = {
    "README.md": "Call `put(url)` or `getJson` with `RetryOptions`, and send it.",
    "docs/a.md": "```ts\nlet value: Fenced;\n```",
    "CHANGELOG.md": "Adds `head`.",
  };
  expect(unmentioned(pages, ["getJson", "get", "head"])).toEqual(["get", "head"]);
});
