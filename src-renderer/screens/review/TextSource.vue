<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { Place } from '@shared/spec/schema'

const props = defineProps<{ text: string; place?: Place }>()

/** A saved web page can hold megabytes of picture on one line. */
const LONGEST_LINE = 2000

const mark = ref<HTMLElement>()
const lines = computed(() => props.text.split('\n').map((line) => line.slice(0, LONGEST_LINE)))
const parts = computed(() => {
  const index = (props.place?.line ?? 0) - 1
  return {
    before: lines.value
      .slice(0, Math.max(index, 0))
      .map((line) => `${line}\n`)
      .join(''),
    marked: lines.value[index],
    after: lines.value
      .slice(index + 1)
      .map((line) => `\n${line}`)
      .join('')
  }
})

watch([mark, parts], () => mark.value?.scrollIntoView({ block: 'center', inline: 'start' }), {
  flush: 'post'
})
</script>

<template>
  <p class="muted">{{ place?.line ? `Line ${place.line}` : 'Choose a value to see its line.' }}</p>
  <div class="source scroll grow mono" tabindex="0" role="group" aria-label="Datasheet text">
    <span>{{ parts.before }}</span>
    <mark v-if="parts.marked" ref="mark">{{ parts.marked }}</mark>
    <span>{{ parts.after }}</span>
  </div>
</template>

<style scoped>
.source {
  padding: var(--gap-s);
  background: var(--surface);
  font-size: 12px;
  white-space: pre;
}
mark {
  background: var(--warn-soft);
  color: var(--text);
  outline: 2px solid var(--warn);
}
</style>
