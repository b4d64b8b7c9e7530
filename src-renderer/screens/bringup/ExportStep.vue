<script setup lang="ts">
import { Copy, Save } from '@lucide/vue'
import { computed, ref } from 'vue'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import TabBar from '@renderer/components/TabBar.vue'
import { useQuery } from '@renderer/composables/task'
import { saveFile } from '@renderer/files'
import { toast } from '@renderer/toasts'
import { provenTiming, sameOnWire, trialOf } from '@shared/bringup/proof'
import type { ExportFormat } from '@shared/bringup/views'
import { useBringup } from './bringup'

const bringup = useBringup()

const FORMATS: { id: ExportFormat; title: string }[] = [
  { id: 'dts', title: 'Device tree' },
  { id: 'panel-simple', title: 'Linux panel-simple' },
  { id: 'modeline', title: 'Modeline' },
  { id: 'edid', title: 'EDID' }
]
const format = ref<ExportFormat>('dts')

const exported = useQuery(() => {
  const { spec, bench, timing, mapping } = bringup
  return api.bringup.export({ panel: spec.model, bench, timing, mapping, format: format.value })
}, [format, () => bringup.timing])

const proven = computed(() => {
  const { spec, proof, timing, mapping } = bringup
  return (
    trialOf(proof, timing)?.holds && (spec.link.type !== 'lvds' || proof.link?.mapping === mapping)
  )
})
/** The proven mode, when the editor has moved on from it. */
const earlier = computed(() => {
  const timing = provenTiming(bringup.proof)
  return timing && !sameOnWire(timing, bringup.timing) ? timing : undefined
})

const copy = (text: string) =>
  bringup.task.run(async () => {
    await navigator.clipboard.writeText(text)
    toast('Copied')
  })
</script>

<template>
  <ErrorNotice :error="exported.error" />
  <NoticeBox v-if="exported.data" :tone="proven ? 'success' : 'warning'">
    {{ exported.data.provenance.join(' ') }}
    <template v-if="earlier" #actions>
      <button @click="bringup.timing = earlier">Use the proven mode</button>
    </template>
  </NoticeBox>
  <section class="card stack">
    <div class="row">
      <TabBar v-model="format" class="formats" :tabs="FORMATS" label="Formats" />
      <template v-if="exported.data">
        <button @click="copy(exported.data.text)"><Copy /> Copy</button>
        <button
          class="primary"
          @click="bringup.task.run(() => exported.data && saveFile(exported.data.file))"
        >
          <Save /> Save {{ exported.data.file.name }}
        </button>
      </template>
    </div>
    <pre tabindex="0" role="region" aria-label="The export">{{ exported.data?.text }}</pre>
  </section>
</template>

<style scoped>
.row > .formats {
  flex: 1;
}
pre {
  max-height: 450px;
  overflow: auto;
  tab-size: 4;
}
</style>
