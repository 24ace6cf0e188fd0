<p>Sign in</p>
