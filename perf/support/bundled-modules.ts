import { SourceMap } from "node:module";
import { build, type BuildOptions } from "esbuild";

/** For each line of a file, its module. In a chunk, a comment opens each module with its path. */
function modulesByLine(path: string, code: string): (string | undefined)[] {
  let module = path.includes("node_modules") ? path : undefined;
  return code
    .split("\n")
    .map((line) => (module = /^\/\/#region (src.+)/.exec(line)?.[1] ?? module));
}

/** The modules that have code in a bundle: ours by their source, and other packages' by file. */
export async function modulesIn(options: BuildOptions): Promise<string[]> {
  const { outputFiles } = await build({
    ...options,
    minifySyntax: true,
    sourcemap: "external",
    outfile: "bundle.js",
    write: false,
  });
  const textOf = (end: string): string => outputFiles.find(({ path }) => path.endsWith(end))!.text;
  const map = new SourceMap(JSON.parse(textOf(".map")));
  const { sources, sourcesContent } = map.payload;
  const owners = new Map(
    sources.map((path, index) => [path, modulesByLine(path, sourcesContent[index]!)]),
  );
  const modules = textOf(".js")
    .split("\n")
    .flatMap((line, index) => {
      const { originalSource, originalLine } = map.findEntry(index, line.length);
      return owners.get(originalSource)?.[originalLine] ?? [];
    });
  return [...new Set(modules)];
}
