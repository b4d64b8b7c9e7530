<script setup lang="ts">
import { computed, ref } from 'vue'
import { ChevronDown, ChevronRight, Plus } from '@lucide/vue'
import { STANDARD_IDS, standardLimit } from '@shared/spec/catalog'
import { addLimit } from '@shared/spec/edit'
import { groupLimits, groupOf } from '@shared/spec/groups'
import type { Group } from '@shared/spec/groups'
import { BOUNDS } from '@shared/spec/limits'
import type { Limit, Spec } from '@shared/spec/schema'
import NumberInput from '../NumberInput.vue'
import AddByName from './AddByName.vue'
import { numbersAreReadable, useMessages } from './field'
import LimitDetails from './LimitDetails.vue'
import RemarkList from './RemarkList.vue'
import TightenDialog from './TightenDialog.vue'

/** `missing` are ids that have a remark and no limit. */
defineProps<{ missing: string[] }>()
const draft = defineModel<Spec>({ required: true })
const emit = defineEmits<{ added: [id: string] }>()
const messages = useMessages()

const chosen = ref<Group>('Optical')
const opened = ref('')
const tightening = ref(false)
const groups = computed(() => groupLimits(draft.value))
const shown = computed(() => {
  // An open limit stays in view when a change of method moves it to another group.
  const open = groups.value.find(({ limits }) => limits.some(([id]) => id === opened.value))
  return open ?? groups.value.find(({ group }) => group === chosen.value) ?? groups.value[0]
})

function choose(group: Group, open = ''): void {
  if (!numbersAreReadable()) return
  chosen.value = group
  opened.value = open
}

/** Brings a limit into view, with its details open if they need attention. */
function show(id: string): void {
  const limit = draft.value.limits[id]
  if (limit) choose(groupOf(id, limit), messages.problemAt(['limits', id]) ? id : '')
}
defineExpose({ show })

function add(id: string): void {
  addLimit(draft.value, id)
  emit('added', id)
}

const remove = (id: string) => Reflect.deleteProperty(draft.value.limits, id)

function tighten(limits: Record<string, Limit>): void {
  Object.assign(draft.value.limits, limits)
  tightening.value = false
}
</script>

<template>
  <div class="stack" data-field="limits">
    <RemarkList id="limits" />
    <div class="row tight" role="group" aria-label="Group of limits">
      <button
        v-for="{ group, limits } in groups"
        :key="group"
        type="button"
        class="small"
        :aria-pressed="group === shown?.group"
        @click="choose(group)"
      >
        {{ group }} <span class="muted">{{ limits.length }}</span>
      </button>
    </div>
    <div class="row">
      <AddByName
        noun="limit"
        :taken="Object.keys(draft.limits)"
        :suggestions="STANDARD_IDS"
        @add="add"
      />
      <button v-if="shown" type="button" class="push" @click="tightening = true">Tighten…</button>
    </div>
    <table v-if="shown">
      <thead>
        <tr>
          <th>Limit</th>
          <th v-for="title in ['Min', 'Typ', 'Max']" :key="title" class="bound">{{ title }}</th>
          <th class="unit">Unit</th>
        </tr>
      </thead>
      <tbody v-for="[id, limit] in shown.limits" :key="id" :data-field="id">
        <tr>
          <td>
            <button
              type="button"
              class="quiet name"
              :aria-expanded="opened === id"
              :title="id"
              @click="choose(shown.group, opened === id ? '' : id)"
            >
              <component :is="opened === id ? ChevronDown : ChevronRight" /> {{ limit.title || id }}
            </button>
          </td>
          <td v-for="bound in BOUNDS" :key="bound">
            <NumberInput v-model="limit[bound]" :aria-label="`${limit.title}, ${bound}`" />
          </td>
          <td class="muted">{{ limit.unit }}</td>
        </tr>
        <tr class="more">
          <td colspan="5">
            <small v-if="messages.problemAt(['limits', id])" class="fail">
              {{ messages.problemAt(['limits', id]) }}
            </small>
            <RemarkList :id="id" />
            <LimitDetails
              v-if="opened === id"
              :id="id"
              :model-value="limit"
              :spec="draft"
              @remove="remove(id)"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">No limits yet. Choose one above, such as luminance.white.</p>
    <div v-for="id in missing" :key="id" class="row" :data-field="id">
      <div class="grow">
        {{ standardLimit(id)?.title ?? id }} <span class="tag">not in the spec</span>
        <RemarkList :id="id" />
      </div>
      <button type="button" class="small" :aria-label="`Add ${id}`" @click="add(id)">
        <Plus /> Add
      </button>
    </div>
    <TightenDialog
      v-if="tightening && shown"
      :limits="shown.limits"
      @close="tightening = false"
      @apply="tighten"
    />
  </div>
</template>

<style scoped>
table {
  table-layout: fixed;
}
thead th {
  position: static;
}
th,
td {
  padding: 2px 3px;
  border: 0;
}
tbody {
  border-top: 1px solid var(--line);
}
.more,
.more:hover {
  background: none;
}
.more > td {
  padding-block: 0;
}
.bound {
  width: 82px;
}
.unit {
  width: 62px;
}
td > input {
  width: 100%;
}
.name {
  justify-content: flex-start;
  width: 100%;
  padding: 0 2px;
  text-align: left;
  white-space: normal;
}
</style>
