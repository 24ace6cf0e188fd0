<script lang="ts">
  let { data } = $props();
  const [user, err] = $derived(data.user);
</script>

{#if !err}
  <p>Hello, {user.name}</p>
{:else if err.name === "HttpError" && err.status === 404}
  <p>Not found: {err.data?.reason}</p>
{:else}
  <p>Failed: {err.name}</p>
{/if}
