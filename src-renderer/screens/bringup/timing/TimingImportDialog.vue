<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import { api } from '@renderer/api'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FindingList from '@renderer/components/FindingList.vue'
import FormField from '@renderer/components/FormField.vue'
import ModalDialog from '@renderer/components/ModalDialog.vue'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import { useQuery, useTask } from '@renderer/composables/task'
import { pickFile, textFile } from '@renderer/files'
import type { FilePayload } from '@shared/api/file-payload'
import { formatNumber } from '@shared/format'
import type { Spec } from '@shared/spec/schema'
import { configurationOf } from '@shared/timing/convert'
import { summaryOf } from '@shared/timing/found'
import { likeliestOf, reviewTiming } from '@shared/timing/review'
import type { Timing } from '@shared/timing/timing'

const props = defineProps<{ spec: Spec }>()
const emit = defineEmits<{ take: [timing: Timing]; close: [] }>()

const pasted = ref('')
const opened = shallowRef<FilePayload>()
const index = ref(0)
const opening = useTask()

const found = useQuery(async () => {
  const file = opened.value ?? (pasted.value.trim() && (await textFile('The text', pasted.value)))
  return file ? api.timings.read({ file }) : undefined
}, [pasted, opened])
watch(
  () => found.data,
  (data) => (index.value = data ? likeliestOf(data.timings, props.spec) : 0)
)

const chosen = computed(() => found.data?.timings[index.value])
const review = computed(() => chosen.value && reviewTiming(chosen.value, props.spec))
const findings = computed(() => [
  ...(review.value?.findings ?? []),
  ...(found.data?.findings ?? [])
])
const canTake = computed(
  () => review.value?.findings.every(({ code }) => !/^timing-(size|scan)$/.test(code)) ?? false
)

async function open(): Promise<void> {
  const file = await opening.run(pickFile)
  if (!file) return
  pasted.value = ''
  opened.value = file
}

function take(): void {
  if (chosen.value) emit('take', configurationOf(chosen.value, chosen.value, props.spec).timing)
}
</script>

<template>
  <ModalDialog
    title="Bring a timing in"
    action="Put it in the editor"
    :busy="found.busy || !canTake"
    wide
    @submit="take"
    @close="emit('close')"
  >
    <FormField
      label="Paste the settings"
      hint="A modeline, a device tree, a drm_display_mode, debugfs state, fbset, dpi_timings, or ESP-IDF or ESPHome settings."
    >
      <textarea v-model="pasted" rows="6" spellcheck="false" @input="opened = undefined" />
    </FormField>
    <div class="row">
      <button type="button" @click="open"><FolderOpen /> Open a file</button>
      <span v-if="opened" class="muted grow">From {{ opened.name }}</span>
    </div>
    <ErrorNotice :error="opening.error || found.error" />
    <template v-if="found.data && chosen && review">
      <FormField
        v-if="found.data.timings.length > 1"
        :label="`Which of the ${found.data.timings.length} timings`"
      >
        <select v-model="index">
          <option v-for="(each, number) in found.data.timings" :key="number" :value="number">
            {{ each.width }}x{{ each.height }}, {{ each.source
            }}{{ each.native ? ' (in use)' : '' }}
          </option>
        </select>
      </FormField>
      <NoticeBox :tone="review.fits ? 'success' : review.fits === null ? 'info' : 'warning'">
        <strong v-if="review.fits !== null">
          It {{ review.fits ? 'fits' : 'does not fit' }} the spec.
        </strong>
        {{ summaryOf(chosen, review.refreshHz) }}. Read as: {{ chosen.form }}.
        <div v-if="review.load">
          {{ review.load.label }}: {{ formatNumber(review.load.value) }} {{ review.load.unit }}
        </div>
      </NoticeBox>
      <!-- The empty slot hides the ids, which the messages put in words. -->
      <FindingList v-if="findings.length > 0" :findings="findings"><span /></FindingList>
      <p v-if="review.nearest && canTake">
        To come inside the ranges, change: {{ review.nearest.changes.join('; ') }}.
      </p>
    </template>
  </ModalDialog>
</template>

<style scoped>
textarea {
  font-family: var(--font-mono);
  white-space: pre;
  tab-size: 2;
}
</style>
