<script setup lang="ts" generic="Id extends string">
const props = defineProps<{ tabs: readonly { id: Id; title: string }[]; label: string }>()
const model = defineModel<Id>({ required: true })

function move(event: KeyboardEvent, step: number): void {
  const { length } = props.tabs
  const index = (props.tabs.findIndex(({ id }) => id === model.value) + step + length) % length
  model.value = props.tabs[index]?.id ?? model.value
  ;(event.currentTarget as HTMLElement).querySelectorAll('button')[index]?.focus()
}
</script>

<template>
  <div
    class="tabs"
    role="tablist"
    :aria-label="label"
    @keydown.left.prevent="move($event, -1)"
    @keydown.right.prevent="move($event, 1)"
  >
    <button
      v-for="tab in tabs"
      :key="tab.id"
      type="button"
      role="tab"
      :aria-selected="tab.id === model"
      :tabindex="tab.id === model ? 0 : -1"
      @click="model = tab.id"
    >
      {{ tab.title }}
    </button>
  </div>
</template>

<style scoped>
.tabs {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  border-bottom: 1px solid var(--line);
}
button {
  margin-bottom: -1px;
  border: 0;
  border-bottom: 2px solid transparent;
  border-radius: 0;
  background: none;
  color: var(--muted);
}
button:hover,
button[aria-selected='true'] {
  color: var(--text);
}
button[aria-selected='true'] {
  border-color: var(--accent);
}
</style>
