# Its own workspace, so that the ordinary install does not fetch these large programs.
onlyBuiltDependencies:
  - bun
  - deno
  - node
  - workerd
