<script setup lang="ts">
import { computed, nextTick, ref, watch } from 'vue'
import { Check, Pencil } from '@lucide/vue'
import { HARMS } from '@shared/spec/imported'
import type { Harm, ReviewCandidate, ReviewItem } from '@shared/spec/imported'
import type { Place, Spec } from '@shared/spec/schema'
import { useShortcuts } from '@renderer/composables/shortcuts'
import { fieldOf, heldValue, titleOf } from './items'

const props = defineProps<{ items: ReviewItem[]; spec: Spec; shown: boolean }>()
const ticked = defineModel<string[]>({ required: true })
const emit = defineEmits<{
  show: [place: Place | undefined]
  choose: [candidate: ReviewCandidate]
  edit: [field: string]
}>()

const HEADINGS: Record<Harm, string> = {
  damage: 'Can damage the panel',
  verdict: 'Can change a verdict',
  other: 'The rest'
}

const list = ref<HTMLElement>()
const groups = HARMS.map((harm) => ({
  harm,
  items: props.items.filter((item) => (item.harm ?? 'verdict') === harm)
})).filter(({ items }) => items.length > 0)
const ordered = groups.flatMap(({ items }) => items)
const currentId = ref(ordered[0]?.id)
/** By item id, the index of the candidate that the spec now holds. */
const chosen = ref<Record<string, number>>({})

const current = computed(() => ordered.find(({ id }) => id === currentId.value))
const choice = computed(() => chosen.value[currentId.value ?? ''] ?? 0)
const place = computed(
  () =>
    current.value?.candidates?.[choice.value]?.place ??
    current.value?.place ??
    props.spec.imported?.places[currentId.value ?? '']
)
const field = computed(() => current.value && fieldOf(props.spec, current.value.id))

function choose(index: number): void {
  const item = current.value
  const candidate = item?.candidates?.[index]
  if (!item || !candidate || index === choice.value) return
  chosen.value[item.id] = index
  // The tick was for another value.
  ticked.value = ticked.value.filter((id) => id !== item.id)
  emit('choose', candidate)
}

function tickAndGoOn(): void {
  if (!current.value) return
  const ids = [...new Set([...ticked.value, current.value.id])]
  const at = ordered.indexOf(current.value)
  ticked.value = ids
  currentId.value = [...ordered.slice(at), ...ordered].find(({ id }) => !ids.includes(id))?.id
}

function step(by: number): void {
  const at = ordered.findIndex(({ id }) => id === currentId.value)
  currentId.value = ordered[at + by]?.id ?? currentId.value
}

/** Enter would press the clicked button again, and not tick the item. */
function open(id: string): void {
  currentId.value = id
  list.value?.focus()
}

const edit = () => field.value && emit('edit', field.value)

watch(
  [place, currentId, () => props.shown],
  async () => {
    if (!props.shown) return
    emit('show', place.value)
    await nextTick()
    list.value?.querySelector('.current')?.scrollIntoView({ block: 'center' })
  },
  { immediate: true }
)

const when = () => props.shown
useShortcuts([
  { keys: 'Enter', label: 'Tick this item and go on', run: tickAndGoOn, when },
  { keys: 'ArrowDown', label: 'Next item', run: () => step(1), when, repeat: true },
  { keys: 'ArrowUp', label: 'Previous item', run: () => step(-1), when, repeat: true },
  { keys: 'e', label: 'Edit this value', run: edit, when, alone: true },
  {
    keys: [...'123456789'],
    label: 'Take that candidate',
    run: ({ key }) => choose(Number(key) - 1),
    when,
    alone: true
  }
])
</script>

<template>
  <div ref="list" class="scroll grow" role="group" aria-label="Items to review" tabindex="0">
    <template v-for="{ harm, items: members } in groups" :key="harm">
      <h3 :class="{ warn: harm === 'damage' }">{{ HEADINGS[harm] }}</h3>
      <ul>
        <li v-for="item in members" :key="item.id" :class="{ current: item.id === currentId }">
          <input
            v-model="ticked"
            type="checkbox"
            :value="item.id"
            :aria-label="`Checked: ${titleOf(spec, item.id)}`"
          />
          <div v-if="item.id !== currentId" class="line grow">
            <a href="#" @click.prevent="open(item.id)">{{ titleOf(spec, item.id) }}</a>
            <span class="muted">: {{ item.message }}</span>
          </div>
          <div v-else class="stack tight grow">
            <strong>{{ titleOf(spec, item.id) }}</strong>
            <span>{{ item.message }}</span>
            <slot v-if="place" :place="place" />
            <span v-if="heldValue(spec, item.id)">
              In the spec: <strong>{{ heldValue(spec, item.id) }}</strong>
            </span>
            <small v-if="place?.fromPicture" class="warn">Read from a picture</small>
            <label v-for="({ label }, index) in item.candidates" :key="index">
              <input
                type="radio"
                name="candidate"
                :checked="index === choice"
                @change="(choose(index), list?.focus())"
              />
              <kbd>{{ index + 1 }}</kbd> {{ label }}
            </label>
            <div class="row tight">
              <button class="small" @click="(tickAndGoOn(), list?.focus())">
                <Check /> Checked <kbd>Enter</kbd>
              </button>
              <button v-if="field" class="small" @click="edit"><Pencil /> Edit <kbd>E</kbd></button>
            </div>
          </div>
        </li>
      </ul>
    </template>
  </div>
</template>

<style scoped>
h3 {
  margin: var(--gap-s) 0;
}
ul {
  margin: 0;
  padding: 0;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  list-style: none;
}
li {
  display: flex;
  gap: var(--gap-s);
  padding: var(--gap-s);
  overflow-wrap: anywhere;
}
li + li {
  border-top: 1px solid var(--line);
}
li > input {
  flex: none;
  margin-top: 3px;
}
li > div {
  min-width: 0;
}
.line {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.current {
  background: var(--hover);
}
</style>
