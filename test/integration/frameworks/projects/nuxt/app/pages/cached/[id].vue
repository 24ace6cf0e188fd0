<script setup lang="ts">
const { useGet } = useNuxtApp().$hooks;
const id = String(useRoute().params.id);
const { data, error, suspense, invalidate } = useGet(
  "/users/{id}",
  { params: { id } },
  { retryOnMount: !useNuxtApp().isHydrating },
);
onServerPrefetch(suspense);
</script>

<template>
  <p v-if="data">Hello, {{ data.name }}</p>
  <p v-else-if="error?.name === 'HttpError' && error.status === 404">
    Not found: {{ error.data?.reason }}
  </p>
  <p v-else-if="error">Failed: {{ error.name }}</p>
  <button @click="invalidate()">Refresh</button>
</template>
