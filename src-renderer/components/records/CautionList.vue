<script setup lang="ts">
import NoticeBox from '../NoticeBox.vue'

defineProps<{ cautions: string[] }>()
</script>

<template>
  <NoticeBox v-if="cautions.length" tone="warning">
    <p v-for="caution in cautions" :key="caution">{{ caution }}</p>
  </NoticeBox>
</template>
