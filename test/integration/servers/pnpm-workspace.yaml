# Its own workspace, so that the ordinary install does not fetch these frameworks.
ignoredBuiltDependencies:
  - "@nestjs/core"
  - "@scarf/scarf"
