<script setup lang="ts">
import { api } from '@renderer/api'
import { useQuery } from '@renderer/composables/task'
import ErrorNotice from './ErrorNotice.vue'
import NoticeBox from './NoticeBox.vue'

const { panel, bench } = defineProps<{ panel: string; bench: string }>()
const cautions = useQuery(
  () => (panel && bench ? api.benches.powerCautions({ panel, bench }) : []),
  [() => panel, () => bench]
)
</script>

<template>
  <ErrorNotice v-if="cautions.error" :error="cautions.error" />
  <NoticeBox v-else-if="cautions.data?.length" tone="warning">
    <strong>Before you power this panel</strong>
    <ul>
      <li v-for="caution in cautions.data" :key="caution">{{ caution }}</li>
    </ul>
    If a board between the supply and the panel keeps these times, tick that under Benches.
  </NoticeBox>
</template>

<style scoped>
ul {
  margin: 4px 0;
  padding-left: 18px;
}
</style>
