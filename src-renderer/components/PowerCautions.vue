<script setup lang="ts">
import { computed } from 'vue'
import { api } from '@renderer/api'
import { useQuery } from '@renderer/composables/task'
import ErrorNotice from './ErrorNotice.vue'
import NoticeBox from './NoticeBox.vue'

const {
  panel = '',
  bench = '',
  runId = '',
  told = []
} = defineProps<{
  panel?: string
  bench?: string
  /** In place of those two: a run to be resumed, with the set-up that it began with. */
  runId?: string
  /** What the page has said already. */
  told?: string[]
}>()
const cautions = useQuery(async () => {
  if (runId) return api.wizard.resumeCautions({ runId })
  if (!panel || !bench) return []
  // The picker names a bench that has gone, and no run starts on it.
  const isThere = (await api.benches.list()).some(({ name }) => name === bench)
  return isThere ? api.benches.powerCautions({ panel, bench }) : []
}, [() => panel, () => bench, () => runId])
const untold = computed(() => cautions.data?.filter((caution) => !told.includes(caution)) ?? [])
</script>

<template>
  <ErrorNotice v-if="cautions.error" :error="cautions.error" />
  <NoticeBox v-else-if="cautions.data?.length" tone="warning">
    <strong>Before you power this panel</strong>
    <ul>
      <li v-if="untold.length < cautions.data.length">
        The cautions above about the bench hold for this panel too.
      </li>
      <li v-for="caution in untold" :key="caution">{{ caution }}</li>
    </ul>
  </NoticeBox>
</template>

<style scoped>
ul {
  margin: 4px 0;
  padding-left: 18px;
}
</style>
