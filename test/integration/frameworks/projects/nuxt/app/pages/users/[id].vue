<script setup lang="ts">
import { fromPlain, toPlain } from "surefetch";

const { $api } = useNuxtApp();
const id = String(useRoute().params.id);
const { data } = await useAsyncData(`user-${id}`, async (_, { signal }) =>
  toPlain(await $api.get("/users/{id}", { params: { id }, signal }), { data: true }),
);
const user = computed(() => data.value && fromPlain(data.value));
</script>

<template>
  <p v-if="user?.ok">Hello, {{ user.value.name }}</p>
  <p v-else-if="user?.error.name === 'HttpError' && user.error.status === 404">
    Not found: {{ user.error.data?.reason }}
  </p>
  <p v-else-if="user">Failed: {{ user.error.name }}</p>
</template>
