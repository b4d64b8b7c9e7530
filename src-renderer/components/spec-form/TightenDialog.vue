<script setup lang="ts">
import { computed, ref } from 'vue'
import { formatLimits } from '@shared/format'
import { tightened } from '@shared/spec/edit'
import type { Limit } from '@shared/spec/schema'
import ModalDialog from '../ModalDialog.vue'
import NumberField from '../NumberField.vue'

const props = defineProps<{ limits: [string, Limit][] }>()
const emit = defineEmits<{ close: []; apply: [limits: Record<string, Limit>] }>()

const percent = ref<number | undefined>(25)
const spared = ref<string[]>([])
const rows = computed(() =>
  props.limits
    .filter(([, limit]) => formatLimits(tightened(limit, 100)) !== formatLimits(limit))
    .map(([id, before]) => ({ id, before, after: tightened(before, percent.value ?? 0) }))
)

function apply(): void {
  const chosen = rows.value.filter(({ id }) => !spared.value.includes(id))
  emit('apply', Object.fromEntries(chosen.map(({ id, after }) => [id, after])))
}
</script>

<template>
  <ModalDialog title="Tighten limits" action="Tighten" wide @close="emit('close')" @submit="apply">
    <NumberField
      v-model="percent"
      label="Move each limit towards its typical value by"
      unit="%"
      hint="A limit with no typical value stays as it is; type its new value in the form."
      :min="1"
      :max="100"
      required
    />
    <div class="scroll preview">
      <table>
        <thead>
          <tr>
            <th>Limit</th>
            <th>Now</th>
            <th>Tightened</th>
            <th>Leave as it is</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ id, before, after } in rows" :key="id">
            <td>{{ before.title }}</td>
            <td>{{ formatLimits(before) }} {{ before.unit }}</td>
            <td>{{ formatLimits(spared.includes(id) ? before : after) }} {{ before.unit }}</td>
            <td>
              <input
                v-model="spared"
                type="checkbox"
                :value="id"
                :aria-label="`Leave ${before.title}`"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </ModalDialog>
</template>

<style scoped>
.preview {
  max-height: 45vh;
}
</style>
