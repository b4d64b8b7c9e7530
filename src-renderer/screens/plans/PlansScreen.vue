<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { Play, Plus, Save } from '@lucide/vue'
import { countOf } from '@shared/format'
import type { Plan } from '@shared/runs/run'
import { api } from '@renderer/api'
import ChoiceButton from '@renderer/components/ChoiceButton.vue'
import DeleteButton from '@renderer/components/DeleteButton.vue'
import ErrorNotice from '@renderer/components/ErrorNotice.vue'
import FormField from '@renderer/components/FormField.vue'
import PageLayout from '@renderer/components/PageLayout.vue'
import PanelPicker from '@renderer/components/PanelPicker.vue'
import { useQuery, useTask } from '@renderer/composables/task'
import { useUnsavedGuard } from '@renderer/composables/unsaved'
import { toast } from '@renderer/toasts'
import PlanEditor from './PlanEditor.vue'

type Listed = Plan & { builtIn: boolean }

const task = useTask()
const model = ref('')
const plans = useQuery(() => api.specs.plans())
const checks = useQuery(
  () => (model.value ? api.specs.checks({ model: model.value }) : undefined),
  [model]
)

const opened = ref<Listed>()
const name = ref('')
const chosen = ref<string[]>([])

const ownName = (plan?: Listed): string => (plan?.builtIn === false ? plan.name : '')
const isEdited = computed(
  () =>
    name.value !== ownName(opened.value) ||
    chosen.value.join() !== (opened.value?.checks ?? []).join()
)
const mayDiscard = useUnsavedGuard(() => isEdited.value)

const nameLabel = computed(() => {
  if (opened.value?.builtIn) return `Save a copy of ${opened.value.name} as`
  return opened.value ? 'Name (another one saves a copy)' : 'Name'
})

const coverage = computed(() => {
  const all = checks.data ?? []
  const planned = all.filter(({ id }) => chosen.value.includes(id))
  const count = (some: typeof all) => new Set(some.flatMap(({ limitIds }) => limitIds)).size
  return `It covers ${count(planned)} of the ${count(all)} limits of ${model.value}.`
})

function show(plan?: Listed): void {
  opened.value = plan
  name.value = ownName(plan)
  chosen.value = [...(plan?.checks ?? [])]
  task.error = ''
}
watch(
  () => plans.data,
  (listed) => isEdited.value || show(listed?.[0]),
  { once: true }
)

async function open(plan?: Listed): Promise<void> {
  if (await mayDiscard()) show(plan)
}

async function save(): Promise<void> {
  const same = (other: string) => other.toLowerCase() === name.value.toLowerCase()
  if (!same(ownName(opened.value)) && plans.data?.some((plan) => same(plan.name)))
    throw new Error(`There is already a plan called "${name.value}". Choose another name.`)
  await api.specs.savePlan({ name: name.value, checks: chosen.value })
  await plans.reload()
  show(plans.data?.find((plan) => same(plan.name)))
  toast(`Saved the plan ${name.value}`)
}

async function remove(): Promise<void> {
  await api.specs.removePlan({ name: ownName(opened.value) })
  await plans.reload()
  show(plans.data?.[0])
}
</script>

<template>
  <PageLayout title="Plans" subtitle="Choose and order the checks of a run">
    <template #actions>
      <button @click="open()"><Plus /> New plan</button>
    </template>
    <ErrorNotice :error="plans.error || checks.error" />
    <div class="split">
      <div class="stack">
        <div class="stack tight" role="group" aria-label="Plans">
          <ChoiceButton
            v-for="plan in plans.data"
            :key="plan.name"
            :name="plan.name"
            :chosen="plan.name === opened?.name"
            :detail="`${countOf(plan.checks.length, 'check')}${plan.builtIn ? ', built in' : ''}`"
            @click="open(plan)"
          />
        </div>
        <PanelPicker v-model="model" label="Count the limits of" />
      </div>
      <form class="card stack" aria-label="Plan" @submit.prevent="task.run(save)">
        <div class="row bottom">
          <FormField :label="nameLabel" class="grow">
            <input v-model.trim="name" required maxlength="80" placeholder="Such as incoming" />
          </FormField>
          <button class="primary" :disabled="task.busy || !chosen.length"><Save /> Save</button>
          <DeleteButton
            v-if="opened?.builtIn === false"
            :what="`the plan ${opened.name}`"
            @delete="task.run(remove)"
          >
            Runs that used it keep their own copy.
          </DeleteButton>
          <RouterLink
            v-if="opened && !isEdited"
            class="button"
            :to="{ path: '/run', query: { plan: opened.name, panel: model } }"
          >
            <Play /> Start a run
          </RouterLink>
        </div>
        <ErrorNotice :error="task.error" />
        <template v-if="checks.data">
          <p class="muted">
            {{ coverage }} A run judges no others. Whatever the order, the warm-up comes before any
            light reading, and readings at one point are taken together.
          </p>
          <PlanEditor v-model="chosen" :checks="checks.data" />
        </template>
      </form>
    </div>
  </PageLayout>
</template>

<style scoped>
.split {
  grid-template-columns: 230px minmax(0, 1fr);
}
</style>
