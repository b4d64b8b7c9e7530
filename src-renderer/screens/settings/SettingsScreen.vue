<script setup lang="ts">
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import { useQuery } from '@renderer/composables/task'
import BackupCard from './BackupCard.vue'
import LabCard from './LabCard.vue'
import SharedCard from './SharedCard.vue'

const settings = useQuery(() => api.records.settings())
</script>

<template>
  <PageLayout title="Settings">
    <ErrorNotice :error="settings.error" />
    <div class="columns">
      <LabCard v-if="settings.data" :key="JSON.stringify(settings.data)" :saved="settings.data" />
      <div class="stack">
        <SharedCard />
        <BackupCard @restored="settings.reload" />
      </div>
    </div>
  </PageLayout>
</template>
