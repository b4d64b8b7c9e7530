<script setup lang="ts">
import type { Scope } from '@shared/records/history'
import { api } from '@renderer/api'
import { useQuery } from '@renderer/composables/task'

const scope = defineModel<Scope>({ required: true })
const status = useQuery(() => api.records.publishStatus())
</script>

<template>
  <template v-if="status.data?.database || scope === 'shared'">
    <span v-if="scope === 'shared' && status.data?.waiting" class="warn"
      >{{ status.data.waiting }} not yet published</span
    >
    <select v-model="scope" aria-label="Stations">
      <option value="station">This station</option>
      <option value="shared">All stations</option>
    </select>
  </template>
</template>
