<script setup lang="ts">
import { computed } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import type { Scope } from '@shared/records/history'
import { textOf } from '@renderer/routes'
import LotList from './LotList.vue'
import LotPage from './LotPage.vue'

const route = useRoute()
const router = useRouter()
const chosen = computed(() => ({
  lot: textOf(route.params.lot),
  model: textOf(route.query.model),
  simulated: route.query.simulated ? route.query.simulated === 'true' : undefined
}))
const scope = computed<Scope>({
  get: () => (route.query.scope === 'shared' ? 'shared' : 'station'),
  set: (value) => router.replace({ query: { ...route.query, scope: value } })
})
</script>

<template>
  <LotPage v-if="chosen.lot" v-model:scope="scope" :chosen="chosen" />
  <LotList v-else v-model:scope="scope" />
</template>
