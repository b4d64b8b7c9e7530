<script setup lang="ts">
import { Cable, CirclePlay, CircuitBoard, FileInput, FileText, Grid3x3 } from '@lucide/vue'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import InterruptedRuns from '@renderer/components/InterruptedRuns.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import { useQuery } from '@renderer/composables/task'
import FirstRunOffer from './FirstRunOffer.vue'
import RecentRuns from './RecentRuns.vue'

const JOBS = [
  {
    path: '/run',
    icon: CirclePlay,
    title: 'Qualify a panel',
    text: 'Scan its serial number, follow the steps, get a verdict and a report.'
  },
  {
    path: '/specs/import',
    icon: FileText,
    title: 'Add a panel model',
    text: 'Turn its datasheet into a spec, and confirm what was read.'
  },
  {
    path: '/benches',
    icon: Cable,
    title: 'Set up a bench',
    text: 'Find the attached adapter, meter, oscilloscope and supply.'
  },
  {
    path: '/import',
    icon: FileInput,
    title: 'Judge existing readings',
    text: 'Score a table or a capture that was taken elsewhere.'
  },
  {
    path: '/generator',
    icon: Grid3x3,
    title: 'Show a pattern',
    text: 'Put exact codes on the panel at its native size.'
  },
  {
    path: '/bringup',
    icon: CircuitBoard,
    title: 'Get a first picture',
    text: 'Check the EDID and timing, and trace a wrong picture to its cause.'
  }
]

const history = useQuery(() => api.records.history({ limit: 8 }))
</script>

<template>
  <PageLayout title="Home">
    <ErrorNotice :error="history.error" />
    <InterruptedRuns />
    <FirstRunOffer v-if="history.data?.runs.length === 0" />
    <div v-if="!history.busy" class="jobs">
      <RouterLink
        v-for="{ path, icon, title, text } in JOBS"
        :key="path"
        :to="path"
        class="card job"
      >
        <component :is="icon" :stroke-width="1.6" />
        <strong>{{ title }}</strong>
        <span class="muted">{{ text }}</span>
      </RouterLink>
    </div>
    <RecentRuns v-if="history.data?.runs.length" :runs="history.data.runs" />
    <p v-if="!history.busy" class="muted">
      Drop a datasheet, readings, a capture, an EDID or a run file anywhere in this window to open
      it. <kbd>F1</kbd> lists the keys.
    </p>
  </PageLayout>
</template>

<style scoped>
.jobs {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--gap);
}
.job {
  display: grid;
  grid-template-columns: auto 1fr;
  align-content: start;
  gap: 2px 14px;
  color: inherit;
  text-decoration: none;
}
.job:hover {
  border-color: var(--line-strong);
}
.job > svg {
  grid-row: span 2;
  width: 26px;
  height: 26px;
  color: var(--accent);
}
</style>
