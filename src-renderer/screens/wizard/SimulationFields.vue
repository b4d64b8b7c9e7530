<script setup lang="ts">
import { computed } from 'vue'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import NumberField from '@renderer/components/NumberField.vue'
import { useQuery } from '@renderer/composables/task'
import { faultsOf } from '@shared/link/diagnosis/of-panel'
import { LINKS } from '@shared/link/links'
import type { Spec } from '@shared/spec/schema'

const { spec } = defineProps<{ spec?: Spec }>()
const seed = defineModel<number | undefined>('seed')
const faults = defineModel<string[]>('faults', { required: true })
const options = useQuery(() => api.wizard.options())

const LINK_FAULTS = Object.values(LINKS).flatMap((link) => link.faults.offered.map(({ id }) => id))
/** Another link's fault is listed only while it is ticked, so that it can be unticked. */
const offered = computed(() => {
  const all = options.data?.faults ?? []
  if (!spec) return all
  const own = faultsOf(spec)
  // Two links may have a fault of one name, each in its own words.
  return all.flatMap(
    (fault) =>
      own.find(({ id }) => id === fault.id) ??
      (!LINK_FAULTS.includes(fault.id) || faults.value.includes(fault.id) ? fault : [])
  )
})
</script>

<template>
  <details class="card">
    <summary>
      <strong>Virtual panel</strong>
      <span class="muted"> · {{ faults.join(', ') || 'healthy' }} · seed {{ seed }}</span>
    </summary>
    <div class="stack body">
      <div class="fields">
        <NumberField
          v-model="seed"
          label="Seed"
          hint="Each seed is another unit."
          integer
          required
        />
      </div>
      <fieldset class="stack faults">
        <legend>Faults to build in</legend>
        <label v-for="{ id, description } in offered" :key="id">
          <input v-model="faults" type="checkbox" :value="id" />
          <span
            >{{ id }} <span class="muted">{{ description }}</span></span
          >
        </label>
      </fieldset>
      <ErrorNotice :error="options.error" />
    </div>
  </details>
</template>

<style scoped>
.body {
  padding-top: var(--gap);
}
.faults {
  gap: 0;
}
</style>
