<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Draft } from '@shared/api/datasheets'
import type { FilePayload } from '@shared/api/file-payload'
import { countOf } from '@shared/format'
import { groupReview, isLeftOutId, pageRanges } from '@shared/review'
import { standardLimit } from '@shared/spec/catalog'
import type { Spec } from '@shared/spec/schema'
import SaveSpecButton from '@renderer/components/spec-form/SaveSpecButton.vue'
import SpecForm from '@renderer/components/spec-form/SpecForm.vue'
import PdfSource from './PdfSource.vue'
import ReviewList from './ReviewList.vue'
import TextSource from './TextSource.vue'

const { draft } = defineProps<{ file: FilePayload; draft: Draft }>()
defineEmits<{ saved: [model: string] }>()

const FIELD_TITLES: Record<string, string> = {
  model: 'Model',
  width: 'Width',
  height: 'Height',
  depthBits: 'Colour depth',
  activeAreaMm: 'Active area',
  link: 'Link',
  backlight: 'Backlight',
  warmUpMinutes: 'Warm-up',
  layouts: 'Measuring points',
  timings: 'Mode to drive',
  connectors: 'Pinout',
  edid: 'EDID',
  methods: 'Methods',
  pages: 'Pictures'
}

const { imported } = draft.spec
const points = groupReview(imported.review)
const spec = ref<Spec>(draft.spec)
const form = ref<InstanceType<typeof SpecForm>>()
const checked = ref<number[]>([])
const current = ref('model')

const open = computed(() => points.filter((_, index) => !checked.value.includes(index)))
const remarks = computed(() =>
  open.value.flatMap(({ ids, message }) => ids.map((id) => ({ id, message })))
)
const toSave = computed(() => ({
  ...spec.value,
  imported: { ...imported, confirmed: open.value.length === 0, review: remarks.value }
}))

function titleOf(id: string): string {
  if (isLeftOutId(id)) return 'Other limits'
  if (id.startsWith('sequence.'))
    return `Power sequence ${id.replace('sequence.', '').toUpperCase()}`
  return FIELD_TITLES[id] ?? draft.spec.limits[id]?.title ?? standardLimit(id)?.title ?? id
}

async function show(id: string): Promise<void> {
  if (id !== 'pages') await form.value?.reveal(id === 'methods' || isLeftOutId(id) ? 'limits' : id)
  // Afterwards, since the form reports the field that it focused, which may be another.
  current.value = id
}
</script>

<template>
  <div class="review">
    <section class="stack tight" aria-label="Datasheet">
      <PdfSource
        v-if="draft.text === undefined"
        :file="file"
        :picture-pages="draft.picturePages"
        :place="imported.places[current]"
      />
      <TextSource v-else :text="draft.text" :place="imported.places[current]" />
      <p v-if="draft.picturePages.length" class="muted">
        Pages that are only pictures, and were not read: {{ pageRanges(draft.picturePages) }}.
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
      <ReviewList
        v-if="points.length"
        v-model="checked"
        :points="points"
        :current="current"
        :title-of="titleOf"
        @show="show"
      />
      <div class="form scroll grow">
        <SpecForm ref="form" v-model="spec" :remarks="remarks" @focus-field="current = $event" />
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
