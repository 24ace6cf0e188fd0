<script>
  import { onMount } from "svelte";

  let { children } = $props();
  onMount(() => (document.body.dataset.hydrated = ""));
</script>

<main>{@render children()}</main>
<a href="/users/2">Next</a>
