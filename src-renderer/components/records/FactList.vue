<script setup lang="ts">
import type { Fact } from '@shared/records/wording'

defineProps<{ facts: Fact[] }>()
</script>

<template>
  <dl class="facts">
    <template v-for="[name, value] in facts" :key="name">
      <dt>{{ name }}</dt>
      <dd>{{ value }}</dd>
    </template>
  </dl>
</template>
