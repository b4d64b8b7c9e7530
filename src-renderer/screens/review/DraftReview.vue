<script setup lang="ts">
import { computed, nextTick, onUnmounted, ref, shallowRef } from 'vue'
import type { Draft } from '@shared/api/datasheets'
import type { FilePayload } from '@shared/api/file-payload'
import { countOf } from '@shared/format'
import { pageRanges } from '@shared/review'
import { awaitingOwnTick, withCandidate, withTicks } from '@shared/spec/review'
import type { Place, Spec } from '@shared/spec/schema'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import SaveSpecButton from '@renderer/components/spec-form/SaveSpecButton.vue'
import SpecForm from '@renderer/components/spec-form/SpecForm.vue'
import TabBar from '@renderer/components/TabBar.vue'
import { useTask } from '@renderer/composables/task'
import { loadFontFor } from './chinese-font'
import CutOut from './CutOut.vue'
import LeftOutList from './LeftOutList.vue'
import { openPdf } from './open-pdf'
import type { ShownPdf } from './open-pdf'
import PdfSource from './PdfSource.vue'
import ReviewList from './ReviewList.vue'
import TextSource from './TextSource.vue'

const { file, draft } = defineProps<{ file: FilePayload; draft: Draft }>()
defineEmits<{ saved: [model: string] }>()

const { imported } = draft.spec
const { rows } = imported
const TABS = [
  { id: 'review', title: 'Review' },
  ...(rows ? [{ id: 'left-out', title: `Left out: ${rows.leftOut} of ${rows.found} rows` }] : []),
  { id: 'spec', title: 'Spec' }
]

const task = useTask()
const spec = shallowRef<Spec>(draft.spec)
const pdf = shallowRef<ShownPdf>()
const place = shallowRef<Place>()
const form = ref<InstanceType<typeof SpecForm>>()
const ticked = ref<string[]>([])
const tab = ref('review')
let isClosed = false

const toSave = computed(() => ({ ...spec.value, imported: withTicks(imported, ticked.value) }))
const open = computed(() => toSave.value.imported.review)

async function edit(field: string): Promise<void> {
  const shown = place.value
  tab.value = 'spec'
  await nextTick()
  await form.value?.reveal(field)
  // The form reports the field that it focused, which may be another.
  place.value = shown
}

void task.run(async () => {
  if (draft.text === undefined) pdf.value = await openPdf(file)
  if (isClosed) pdf.value?.close()
  await loadFontFor(JSON.stringify(draft))
})
onUnmounted(() => {
  isClosed = true
  pdf.value?.close()
})
</script>

<template>
  <div class="review">
    <section class="stack tight" aria-label="Datasheet">
      <ErrorNotice :error="task.error" />
      <TextSource v-if="draft.text !== undefined" :text="draft.text" :place="place" />
      <PdfSource
        v-else-if="pdf"
        :pdf="pdf"
        :name="file.name"
        :picture-pages="draft.picturePages"
        :place="place"
      />
      <p v-if="draft.picturePages.length" class="muted">
        Pages that are only pictures: {{ pageRanges(draft.picturePages) }}.
      </p>
    </section>
    <section class="stack tight" aria-label="Spec">
      <div class="row">
        <h2 class="grow" aria-live="polite">
          {{
            open.length
              ? `${countOf(open.length, 'item')} to check and tick`
              : 'Nothing left to check'
          }}
        </h2>
        <SaveSpecButton :spec="toSave" @saved="$emit('saved', $event)">
          {{ open.length ? 'Save unconfirmed' : 'Confirm and save' }}
        </SaveSpecButton>
      </div>
      <small v-if="awaitingOwnTick(toSave).length" class="muted">
        No real supply is switched on until the rails, ratings and power pins are ticked.
      </small>
      <TabBar v-model="tab" :tabs="TABS" label="Part of the review" />
      <ReviewList
        v-show="tab === 'review'"
        v-slot="{ place: source }"
        v-model="ticked"
        :items="imported.review"
        :spec="spec"
        :shown="tab === 'review'"
        @show="place = $event"
        @choose="spec = withCandidate(spec, $event)"
        @edit="edit"
      >
        <CutOut v-if="pdf && source.box" :pdf="pdf" :place="source" />
      </ReviewList>
      <LeftOutList v-if="tab === 'left-out'" :imported="imported" @show="place = $event" />
      <div v-show="tab === 'spec'" class="form scroll grow">
        <SpecForm
          ref="form"
          v-model="spec"
          :remarks="open"
          @focus-field="place = imported.places[$event]"
        />
      </div>
    </section>
  </div>
</template>

<style scoped>
.review {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr) 550px;
  grid-template-rows: minmax(0, 1fr);
  gap: var(--gap);
  min-height: 0;
}
.form {
  padding: 3px;
}
</style>
