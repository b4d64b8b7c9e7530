<script setup lang="ts">
import type { ReviewPoint } from '@shared/review'

defineProps<{ points: ReviewPoint[]; current?: string; titleOf: (id: string) => string }>()
/** The indexes of the points that the person has checked. */
const checked = defineModel<number[]>({ required: true })
defineEmits<{ show: [id: string] }>()
</script>

<template>
  <ul class="points scroll" aria-label="Items to review">
    <li
      v-for="({ ids, message }, index) in points"
      :key="index"
      :class="{ current: current && ids.includes(current) }"
    >
      <input
        v-model="checked"
        type="checkbox"
        :value="index"
        :aria-label="`Checked: ${ids.map(titleOf).join(', ')}`"
      />
      <div>
        <template v-for="(id, order) in ids" :key="id">
          <a href="#" @click.prevent="$emit('show', id)">{{ titleOf(id) }}</a>{{
            order < ids.length - 1 ? ', ' : ': '
          }}
        </template>
        <span :class="{ muted: checked.includes(index) }">{{ message }}</span>
      </div>
    </li>
  </ul>
</template>

<style scoped>
.points {
  flex: none;
  max-height: 30%;
  margin: 0;
  padding: 0;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  list-style: none;
}
li {
  display: flex;
  gap: var(--gap-s);
  padding: 6px var(--gap-s);
  overflow-wrap: anywhere;
}
li + li {
  border-top: 1px solid var(--line);
}
input {
  flex: none;
  margin-top: 3px;
}
.current {
  background: var(--hover);
}
</style>
