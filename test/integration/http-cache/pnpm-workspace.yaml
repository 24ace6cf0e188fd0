# Its own workspace, so that the ordinary install does not fetch this.
overrides:
  # The suite lists npm as a dependency, and never imports it.
  "http-cache-tests>npm": "-"
