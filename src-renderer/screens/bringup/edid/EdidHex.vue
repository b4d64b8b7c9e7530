<script setup lang="ts">
import { chunk, clamp, range } from 'es-toolkit'
import { computed, ref } from 'vue'
import type { Edid, EdidDifference } from '@shared/edid'

const props = defineProps<{ edid: Edid; differences?: EdidDifference[] }>()

const ROW_BYTES = 16
const BLOCK_ROWS = 8
const chosen = ref(0)
const list = ref<HTMLElement>()
const dump = ref<HTMLElement>()

const differs = (index: number) =>
  props.differences?.some(({ offset }) => offset === props.edid.fields[index]?.offset)
const address = (offset: number) => offset.toString(16).padStart(3, '0')

const rows = computed(() => {
  const bytes = props.edid.fields.flatMap(({ offset, length }, field) =>
    range(offset, offset + length).map((at) => ({
      field,
      hex: props.edid.hex.slice(2 * at, 2 * at + 2)
    }))
  )
  return chunk(bytes, ROW_BYTES)
})

/** Whichever side a field is chosen on, the other scrolls to it. */
function choose(index: number): void {
  chosen.value = clamp(index, 0, props.edid.fields.length - 1)
  for (const side of [list.value, dump.value])
    side?.querySelector(`[data-field="${chosen.value}"]`)?.scrollIntoView({ block: 'nearest' })
}
</script>

<template>
  <div class="linked">
    <div
      ref="list"
      class="scroll"
      role="listbox"
      tabindex="0"
      aria-label="Fields"
      :aria-activedescendant="`edid-field-${chosen}`"
      @keydown.down.prevent="choose(chosen + 1)"
      @keydown.up.prevent="choose(chosen - 1)"
    >
      <div
        v-for="(field, index) in edid.fields"
        :id="`edid-field-${index}`"
        :key="index"
        class="field-row"
        role="option"
        :data-field="index"
        :aria-selected="index === chosen"
        @click="choose(index)"
      >
        <span class="mono muted">{{ address(field.offset) }}</span>
        <span>{{ field.label }} <span v-if="differs(index)" class="tag fail">differs</span></span>
        <span>{{ field.value }}</span>
      </div>
    </div>
    <div ref="dump" class="scroll mono dump" tabindex="0" role="group" aria-label="Bytes">
      <div
        v-for="(row, number) in rows"
        :key="number"
        :class="{ block: number % BLOCK_ROWS === 0 }"
      >
        <span class="muted address">{{ address(number * ROW_BYTES) }}</span>
        <span
          v-for="(byte, column) in row"
          :key="column"
          class="byte"
          :class="{ chosen: byte.field === chosen, differs: differs(byte.field) }"
          :data-field="byte.field"
          :title="edid.fields[byte.field]?.label"
          @click="choose(byte.field)"
          v-text="byte.hex"
        />
      </div>
    </div>
  </div>
</template>

<style scoped>
.linked {
  display: grid;
  grid-template-columns: minmax(0, 1fr) max-content;
  gap: var(--gap);
}
.scroll {
  max-height: 430px;
}
.field-row {
  display: grid;
  grid-template-columns: 34px 190px minmax(0, 1fr);
  gap: 8px;
  padding: 3px 6px;
  cursor: pointer;
}
.field-row[aria-selected='true'] {
  background: var(--accent-soft);
}
.dump {
  padding-right: 8px;
  line-height: 22px;
  white-space: pre;
}
.block:not(:first-child) {
  margin-top: 10px;
}
.address {
  margin-right: 10px;
}
.byte {
  padding: 3px 4px;
  cursor: pointer;
}
.differs {
  color: var(--fail);
  text-decoration: underline;
}
.chosen {
  background: var(--accent);
  color: var(--bg);
}
</style>
