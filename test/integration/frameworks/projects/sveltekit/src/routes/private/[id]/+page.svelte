<script lang="ts">
  import { fromPlain, HttpError } from "surefetch";

  let { data } = $props();
  const [user, err] = $derived(fromPlain(data.user));
</script>

{#if !err}
  <p>Hello, {user.name}</p>
{:else if err instanceof HttpError && err.status === 404}
  <p>Not found: {err.data?.reason}</p>
{:else}
  <p>Failed: {err.name}</p>
{/if}
