import { posix } from "node:path";

const REQUIRED = [
  "README.md",
  "CHANGELOG.md",
  "LICENSE",
  "dist/cli/THIRD-PARTY-NOTICES.txt",
  "dist/cli/config.schema.json",
];

const BUILT = /^dist\/[\w/-]+\.(js|cjs|d\.ts|d\.cts)$/;

const pathsIn = (field = {}) =>
  typeof field === "string" ? [posix.normalize(field)] : Object.values(field).flatMap(pathsIn);

/** What is wrong with a tarball that holds `files`. `pages` are the manual's, in the repository. */
export function faultsOf({ files, manifest, changelog, pages }) {
  const { main, module, types, typesVersions, exports, bin, version } = manifest;
  const declarations = pathsIn(exports).map((path) => path.replace(/\.(c?)js$/, ".d.$1ts"));
  const named = pathsIn([main, module, types, typesVersions, exports, bin]);
  const wanted = new Set([...REQUIRED, ...pages, ...named, ...declarations]);
  const isStray = (file) =>
    !wanted.has(file) && (!BUILT.test(file) || file.includes("node_modules"));
  const newest = /^## (\S+)/m.exec(changelog)?.[1];
  return [
    ...[...wanted].filter((file) => !files.includes(file)).map((file) => `${file} is missing`),
    ...files.filter(isStray).map((file) => `${file} is stray`),
    ...(newest === version ? [] : [`the changelog does not open with ${version}`]),
  ];
}
