# Its own workspace, so that the ordinary install does not fetch this. Nuxt needs a recent Node.
onlyBuiltDependencies:
  - node
