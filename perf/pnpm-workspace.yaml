# Its own workspace, so that the ordinary install does not fetch the peers.
ignoredBuiltDependencies:
  - esbuild
