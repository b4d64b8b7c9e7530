<script setup lang="ts">
import { countOf, formatTime } from '@shared/format'
import type { RunView } from '@shared/records/view'
import { coverageOf, tallyOf } from '@shared/records/wording'
import VerdictBadge from '@renderer/components/VerdictBadge.vue'
import { lotRoute } from '@renderer/routes'

defineProps<{ view: RunView }>()
const emit = defineEmits<{ export: []; deviations: []; original: [] }>()
</script>

<template>
  <div class="card row headline">
    <VerdictBadge :verdict="view.score.verdict" large />
    <div class="grow">
      <strong>{{ tallyOf(view.score.results) }}</strong>
      <p>{{ coverageOf(view) }}</p>
      <p class="muted">
        {{ view.run.plan.name }} plan · {{ formatTime(view.run.startedAt) }}
        <template v-if="view.run.stress">· after stress: {{ view.run.stress.title }}</template>
        <template v-if="view.run.lot">
          · lot
          <RouterLink
            :to="
              lotRoute({
                lot: view.run.lot,
                model: view.run.spec.model,
                simulated: view.run.simulated
              })
            "
            >{{ view.run.lot }}</RouterLink
          >
        </template>
      </p>
    </div>
    <button v-if="view.score.deviations.length" class="quiet warn" @click="emit('deviations')">
      {{ countOf(view.score.deviations.length, 'deviation') }}
    </button>
    <button v-if="view.revision" @click="emit('original')">Show as recorded</button>
    <RouterLink
      v-if="view.run.state === 'open'"
      class="button"
      :to="{ path: '/run', query: { resume: view.run.id } }"
      >Resume</RouterLink
    >
    <template v-else>
      <button title="One file that carries the whole run to another PC" @click="emit('export')">
        Export run
      </button>
      <template v-if="view.run.bench.setup">
        <RouterLink
          v-if="view.run.state === 'finished'"
          class="button"
          :to="{ path: '/run', query: { before: view.run.id } }"
          >Retest after stress</RouterLink
        >
        <RouterLink class="button" :to="{ path: '/run', query: { next: view.run.id } }"
          >Next panel</RouterLink
        >
      </template>
    </template>
  </div>
</template>

<style scoped>
.headline > .grow {
  margin-left: var(--gap-s);
}
</style>
