<script setup lang="ts">
import { ref } from 'vue'
import { formatTime } from '@shared/format'
import type { Revision } from '@shared/records/record'
import type { RunView } from '@shared/records/view'
import RevisionDialog from './RevisionDialog.vue'

defineProps<{ view: RunView }>()
const emit = defineEmits<{ changed: []; show: [revision: number] }>()
const adding = ref<Revision['kind']>()

function added(revision: number): void {
  if (adding.value === 'rescore') emit('show', revision)
  else emit('changed')
  adding.value = undefined
}
</script>

<template>
  <p v-if="view.run.state === 'open'" class="muted">A run can be revised once it has ended.</p>
  <div v-else class="card stack">
    <div class="row">
      <p class="muted grow">
        A finished run never changes. What is learnt later is added beside it.
      </p>
      <button @click="adding = 'note'">Add a note</button>
      <button @click="adding = 'details'">Details for the report</button>
      <button @click="adding = 'rescore'">Re-score</button>
    </div>
    <table v-if="view.revisions.length" aria-label="Revisions">
      <thead>
        <tr>
          <th class="num">No.</th>
          <th>Added</th>
          <th>By</th>
          <th>Revision</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ number, createdAt, author, text, verdict } in view.revisions"
          :key="number"
          :class="{ selected: number === view.revision }"
        >
          <td class="num">{{ number }}</td>
          <td>{{ formatTime(createdAt) }}</td>
          <td>{{ author }}</td>
          <td>
            <span class="text">{{ text }}</span>
            <button
              v-if="verdict && number !== view.revision"
              class="small"
              @click="emit('show', number)"
            >
              Show its results
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <RevisionDialog
      v-if="adding"
      :kind="adding"
      :view="view"
      @close="adding = undefined"
      @added="added"
    />
  </div>
</template>

<style scoped>
.text {
  margin-right: var(--gap);
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
