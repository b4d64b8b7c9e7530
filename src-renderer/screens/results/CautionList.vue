<script setup lang="ts">
import NoticeBox from '@renderer/components/NoticeBox.vue'

defineProps<{ cautions: string[] }>()
</script>

<template>
  <NoticeBox v-if="cautions.length" tone="warning">
    <p v-for="caution in cautions" :key="caution">{{ caution }}</p>
  </NoticeBox>
</template>
