<script setup lang="ts">
import PageLayout from '../../components/PageLayout.vue'
</script>

<template>
  <PageLayout title="Home" />
</template>
