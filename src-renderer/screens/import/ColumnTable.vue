<script setup lang="ts">
import { computed } from 'vue'
import type { ColumnAccount } from '@shared/imports/account'
import { ROLES } from '@shared/imports/mapping'
import type { Mapping, Role } from '@shared/imports/mapping'

const props = defineProps<{ columns: ColumnAccount[] }>()
const emit = defineEmits<{ correct: [correction: Mapping] }>()
const inParts = computed(() => props.columns.some(({ part }) => part))

function assign(key: string, event: Event): void {
  emit('correct', { columns: { [key]: (event.target as HTMLSelectElement).value as Role } })
}
</script>

<template>
  <div class="scroll columns-read" tabindex="0" role="group" aria-label="Columns">
    <table>
      <thead>
        <tr>
          <th v-if="inParts">Part</th>
          <th>Column</th>
          <th>Heading</th>
          <th>Taken for</th>
          <th>Unit</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="({ part, column, heading, meaning, unit, role, key }, index) in columns"
          :key="index"
        >
          <td v-if="inParts">{{ part }}</td>
          <td>{{ column }}</td>
          <td>{{ heading }}</td>
          <td>
            <select
              v-if="key"
              :value="role"
              :aria-label="`Column ${heading || column} holds`"
              @change="assign(key, $event)"
            >
              <option v-for="(words, value) in ROLES" :key="value" :value>
                {{ value === role ? meaning : words }}
              </option>
            </select>
            <template v-else>{{ meaning }}</template>
          </td>
          <td>{{ unit }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.columns-read {
  max-height: 420px;
}
td {
  padding-block: 2px;
  vertical-align: middle;
}
</style>
