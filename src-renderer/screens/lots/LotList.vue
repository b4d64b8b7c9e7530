<script setup lang="ts">
import { Boxes } from '@lucide/vue'
import { computed, ref } from 'vue'
import { formatTime } from '@shared/format'
import type { Scope } from '@shared/records/history'
import { api } from '@renderer/api'
import EmptyState from '@renderer/components/EmptyState.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import ProgressBar from '@renderer/components/ProgressBar.vue'
import SimulatedBadge from '@renderer/components/SimulatedBadge.vue'
import { useQuery } from '@renderer/composables/task'
import { lotRoute } from '@renderer/routes'
import ScopePicker from '@renderer/components/records/ScopePicker.vue'

const MOST_SHOWN = 200

const scope = defineModel<Scope>('scope', { required: true })
const lots = useQuery(() => api.records.lots({ scope: scope.value }), [scope])
const search = ref('')
const found = computed(() =>
  (lots.data ?? []).filter(({ lot, model }) =>
    `${lot} ${model}`.toLowerCase().includes(search.value.trim().toLowerCase())
  )
)
</script>

<template>
  <PageLayout title="Lots">
    <template #actions><ScopePicker v-model="scope" /></template>
    <ErrorNotice :error="lots.error" />
    <ProgressBar v-if="lots.busy && scope === 'shared'" label="Reading the shared database" />
    <template v-if="lots.data?.length">
      <div class="row">
        <FormField label="Find a lot"><input v-model="search" type="search" /></FormField>
      </div>
      <div class="card stack">
        <table aria-label="Lots">
          <thead>
            <tr>
              <th>Lot</th>
              <th>Panel</th>
              <th class="num">Panels</th>
              <th class="num">Runs</th>
              <th>Last run</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(one, index) in found.slice(0, MOST_SHOWN)" :key="index">
              <td>
                <div class="row">
                  <RouterLink :to="lotRoute(one, scope)">{{ one.lot }}</RouterLink>
                  <SimulatedBadge v-if="one.simulated" />
                </div>
              </td>
              <td>{{ one.model }}</td>
              <td class="num">{{ one.panels }}</td>
              <td class="num">{{ one.runs }}</td>
              <td>{{ formatTime(one.lastStartedAt) }}</td>
            </tr>
          </tbody>
        </table>
        <p v-if="!found.length" class="muted">No lot matches.</p>
        <p v-if="found.length > MOST_SHOWN" class="muted">
          The latest {{ MOST_SHOWN }} of {{ found.length }}. Type a name to find an older one.
        </p>
      </div>
    </template>
    <EmptyState v-else-if="lots.data" title="No lots yet" :icon="Boxes">
      Name a lot when you set up a run. Its yield, causes of failure and Cpk then appear here.
      <template #actions
        ><RouterLink class="button primary" to="/run">Run a panel</RouterLink></template
      >
    </EmptyState>
  </PageLayout>
</template>
