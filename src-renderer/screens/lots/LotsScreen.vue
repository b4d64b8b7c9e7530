<script setup lang="ts">
import { computed } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import type { Scope } from '@shared/records/history'
import { textOf } from '../runs/routes'
import LotList from './LotList.vue'
import LotPage from './LotPage.vue'

const route = useRoute()
const router = useRouter()
const lot = computed(() => textOf(route.params.lot))
const simulated = computed(() =>
  (['true', 'false'] as const).find((word) => word === route.query.simulated)
)
const scope = computed<Scope>({
  get: () => (route.query.scope === 'shared' ? 'shared' : 'station'),
  set: (chosen) => router.replace({ query: { ...route.query, scope: chosen } })
})
</script>

<template>
  <LotPage
    v-if="lot"
    v-model:scope="scope"
    :lot="lot"
    :model="textOf(route.query.model)"
    :simulated="simulated"
  />
  <LotList v-else v-model:scope="scope" />
</template>
