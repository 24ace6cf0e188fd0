<script setup>
onNuxtReady(() => (document.body.dataset.hydrated = ""));
</script>

<template>
  <main><NuxtPage /></main>
  <NuxtLink to="/users/2">Next</NuxtLink>
</template>
