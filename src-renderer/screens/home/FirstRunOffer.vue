<script setup lang="ts">
import { Play } from '@lucide/vue'
import { useRouter } from 'vue-router'
import { useActiveRun } from '@renderer/active-run'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import PanelDrawing from '@renderer/components/PanelDrawing.vue'
import { vFocus } from '@renderer/composables/focus'
import { useTask } from '@renderer/composables/task'

const router = useRouter()
const run = useActiveRun()
const task = useTask()

const start = () =>
  task.busy ||
  task.run(async () => {
    const [first] = await api.specs.list()
    // With no bench named, it is the virtual one.
    await run.start({ panel: first?.model ?? '', serial: 'TRIAL-001' })
    await router.push('/run')
  })
</script>

<template>
  <section class="card offer">
    <div class="stack">
      <h2>Try a two-minute virtual run</h2>
      <p class="muted">
        It needs no hardware. A simulated panel, meter and oscilloscope stand in for the bench.
        Press Enter at each step, and finish with a verdict and a PDF report, both marked SIMULATED.
      </p>
      <div>
        <button v-focus class="primary large" @click="start"><Play /> Start the virtual run</button>
      </div>
      <ErrorNotice :error="task.error" />
    </div>
    <PanelDrawing
      :raster="{ width: 320, height: 180, depthBits: 8 }"
      pattern="bars"
      :aim="{ x: 0.5, y: 0.5 }"
      subdued
    />
  </section>
</template>

<style scoped>
.offer {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 340px;
  align-items: center;
  gap: 40px;
  padding: 24px 28px;
}
h2 {
  font-size: 22px;
}
p {
  max-width: 62ch;
  font-size: 14.5px;
}
</style>
