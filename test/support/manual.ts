import { posix } from "node:path";
import GithubSlugger from "github-slugger";
import { marked } from "marked";

// Each check takes `pages`, a record from a path in the repository to its Markdown.

function tokensOf(markdown, ...types) {
  const found = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

const shownText = ({ type, tokens, text = "" }) =>
  type === "html" || type === "image" ? "" : (tokens?.map(shownText).join("") ?? text);

const inHtml = (markdown, attribute) =>
  tokensOf(markdown, "html").flatMap(({ text }) =>
    [...text.matchAll(new RegExp(`\\s(?:${attribute})="([^"]*)"`, "g"))].map(([, value]) => value),
  );

function anchorsOf(markdown) {
  const slugger = new GithubSlugger();
  const headings = tokensOf(markdown, "heading").map((heading) => slugger.slug(shownText(heading)));
  return [...headings, ...inHtml(markdown, "id|name")];
}

function follow(page, href) {
  const [path, anchor] = href.split("#").map(decodeURIComponent);
  const folder = path.startsWith("/") ? "." : posix.dirname(page);
  return { href, target: path ? posix.join(folder, path) : page, anchor };
}

const isExternal = (href) => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(href);

const linksOf = (page, markdown) =>
  [...tokensOf(markdown, "link", "image").map(({ href }) => href), ...inHtml(markdown, "href|src")]
    .filter((href) => !isExternal(href))
    .map((href) => follow(page, href));

/** Code names a page by its path from the root, as in `docs/errors.md#stacks`. */
const quotedLinksOf = (code) =>
  [...code.matchAll(/\b(?:docs\/[\w/-]+|README|CHANGELOG)\.md(?:#[\w-]+)?/g)].map(([href]) =>
    follow("README.md", href),
  );

/** The links that lead nowhere, in `pages` and in `sources`. `exists` answers for other files. */
export function deadLinks(pages, { sources = {}, exists = () => false } = {}) {
  const anchors = new Map(Object.entries(pages).map(([page, text]) => [page, anchorsOf(text)]));
  const isDead = ({ target, anchor }) =>
    anchors.has(target) ? anchor && !anchors.get(target).includes(anchor) : !exists(target);
  return [
    ...Object.entries(pages).map(([page, text]) => [page, linksOf(page, text)]),
    ...Object.entries(sources).map(([file, code]) => [file, quotedLinksOf(code)]),
  ].flatMap(([file, links]) => links.filter(isDead).map(({ href }) => `${file}: ${href}`));
}

/** The pages that a reader cannot get to by following links from the README. */
export function unreachablePages(pages) {
  const reached = new Set(["README.md"]);
  // The set grows as it is walked.
  for (const page of reached)
    for (const { target } of linksOf(page, pages[page])) if (target in pages) reached.add(target);
  return Object.keys(pages).filter((page) => !reached.has(page));
}

/**
 * The names in `surface`, as `publicSurface` prints it, that no page but the changelog has in code
 * font. One that starts with `_` is there for the compiler, and needs no mention.
 */
export function unmentioned(pages, names) {
  const words = new Set(
    Object.entries(pages)
      .filter(([page]) => page !== "CHANGELOG.md")
      .flatMap(([, markdown]) => tokensOf(markdown, "codespan", "code"))
      .flatMap(({ text }) => text.match(/[\w$]+/g) ?? []),
  );
  return names.filter((name) => !words.has(name));
}
