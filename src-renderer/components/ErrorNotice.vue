<script setup lang="ts">
import NoticeBox from './NoticeBox.vue'

defineProps<{ error?: string }>()
</script>

<template>
  <NoticeBox v-if="error" tone="error">{{ error }}</NoticeBox>
</template>
