# `pnpm demo` and `pnpm test` install first, so a fresh clone needs no other step.
verifyDepsBeforeRun: install
ignoredBuiltDependencies:
  - esbuild
  - vue-demi
