<script setup lang="ts">
import { computed, onMounted, shallowRef, watch } from 'vue'
import { api } from '@renderer/api'
import NoticeBox from '@renderer/components/NoticeBox.vue'
import { vFocus } from '@renderer/composables/focus'
import { saveFile } from '@renderer/files'
import { toast } from '@renderer/toasts'
import { SHIFTED } from '@shared/link/diagnosis/faults'
import { assumedLink, faultModelOf } from '@shared/link/diagnosis/of-panel'
import { colorBitsOf, LINKS } from '@shared/link/links'
import { MAPPING_TITLES } from '@shared/link/lvds/mapping'
import type { Option, Question } from '@shared/link/diagnosis/questions'
import { SKETCH_NOTES } from '@shared/link/diagnosis/sketch'
import { useBringup } from '../bringup'
import SymptomList from '../SymptomList.vue'
import VirtualGlass from '../VirtualGlass.vue'
import BlankSteps from './BlankSteps.vue'
import LinkQuestion from './LinkQuestion.vue'
import ShiftReading from './ShiftReading.vue'
import SourceSettings from './SourceSettings.vue'

const bringup = useBringup()
const faults = faultModelOf(bringup.spec)
const assumed = assumedLink(bringup.spec)
const first = faults.firstQuestion(bringup.spec, colorBitsOf(bringup.spec))

/** The questions so far; the last is being asked, unless there is an outcome. */
const path = shallowRef<Question[]>([first])
const outcome = shallowRef<Option>()
const question = computed(() => path.value.at(-1) ?? first)
const readingShift = computed(() => outcome.value?.fault === SHIFTED)
const cause = computed(() =>
  outcome.value?.fault && !outcome.value.blank
    ? faults.causeOf(outcome.value.fault, bringup.spec)
    : undefined
)
const shown = computed(() => !bringup.live || bringup.live.picture === question.value.probe)
const isVirtual = computed(() => Boolean(bringup.live) && bringup.proof.simulated)
const driven = computed(() => bringup.live?.anyPicture ?? false)
const withMapping = computed(() =>
  bringup.spec.link.type === 'lvds' ? `, with the mapping ${MAPPING_TITLES[bringup.mapping]}` : ''
)

/** The question changes only once its pattern is up, so that no answer is given to the last one. */
async function ask(questions: Question[]): Promise<void> {
  const { probe } = questions.at(-1) ?? first
  if (bringup.live && !(await bringup.act(() => api.bringup.show({ picture: probe })))) return
  path.value = questions
  outcome.value = undefined
}

async function pick(option: Option): Promise<void> {
  if (bringup.task.busy) return
  if (option.next) return ask([...path.value, option.next])
  const { mapping, settings } = bringup
  async function record(): Promise<void> {
    await (option.fault ? api.bringup.faultLink() : api.bringup.proveLink({ mapping, settings }))
    if (option.fault === SHIFTED) await api.bringup.show({ picture: 'position' })
  }
  if (!bringup.live || (await bringup.act(record))) outcome.value = option
}

/** Looking at the rulers finds no fault yet, so a proof stands. */
async function readShift(): Promise<void> {
  if (!bringup.live || (await bringup.act(() => api.bringup.show({ picture: 'position' }))))
    outcome.value = { label: '', fault: SHIFTED }
}

/** False where the virtual link did not have the fault, so that nothing has changed. */
async function mendVirtualLink(fault: string): Promise<boolean> {
  let mended = false
  const answered = await bringup.act(async () => {
    mended = (await api.bringup.mendVirtualLink({ fault })).mended
  })
  if (answered && !mended) toast('The virtual link does not have that fault. Look again.', 'error')
  return mended
}

async function lookAfterChange(): Promise<void> {
  const [fault, mapping] = [outcome.value?.fault, cause.value?.mapping]
  if (!fault || bringup.task.busy) return
  const changed = !isVirtual.value || (await mendVirtualLink(fault))
  if (changed && mapping) bringup.mapping = mapping
  await ask([first])
}

const saveProbe = () =>
  bringup.task.run(async () =>
    saveFile(
      await api.bringup.probeFile({
        panel: bringup.spec.model,
        probe: readingShift.value ? 'position' : question.value.probe
      })
    )
  )

onMounted(() => ask([first]))
// Answers given under one setting prove nothing of another. A fix on the screen stays to be read.
watch(
  () => [bringup.mapping, bringup.settings],
  () => path.value.length > 1 && !cause.value && !bringup.task.busy && ask([first])
)
</script>

<template>
  <div class="link">
    <aside class="card stack">
      <VirtualGlass />
      <p v-if="assumed" class="muted">
        The spec does not name the link. From {{ assumed.because }}, it is taken to be
        {{ LINKS[assumed.type].name }}. If it is not, name the link in the spec.
      </p>
      <p v-if="!driven" class="muted">
        Panelbench is not drawing on the panel. Save the pattern, and show it pixel for pixel
        through your own source.
      </p>
      <button @click="saveProbe">Save this pattern as PNG</button>
      <button v-if="!readingShift" @click="readShift">Measure a shift</button>
      <SourceSettings v-if="!bringup.proof.simulated" />
    </aside>
    <ShiftReading v-if="readingShift" @done="ask([first])" />
    <section v-else-if="outcome?.blank" class="card stack">
      <h2>Measure these, in this order</h2>
      <BlankSteps answerable @found="outcome = { label: '', fault: $event }" />
      <div class="row"><button v-focus @click="ask(path)">Back to the pictures</button></div>
    </section>
    <section v-else-if="cause" class="card stack">
      <h2>{{ cause.title }}</h2>
      <NoticeBox tone="warning">{{ cause.fix }}</NoticeBox>
      <p class="muted">
        Change this one thing, then look again.
        <template v-if="faults.sourceSettings && !assumed && !bringup.proof.simulated"
          >If it is one of the settings on the left, choose its new value there too.</template
        >
      </p>
      <div class="row">
        <button v-focus class="primary" @click="lookAfterChange">
          {{ isVirtual ? 'Change it on the virtual bench' : 'I have changed it' }}
        </button>
        <button @click="ask([first])">Back to the pictures</button>
      </div>
    </section>
    <section v-else-if="outcome" class="card stack">
      <h2>The link is sound</h2>
      <NoticeBox :tone="bringup.live ? 'success' : 'info'">
        All four patterns look as sent{{ withMapping }}.
        <template v-if="!bringup.live">
          No bench is powered, so this is not recorded as proof.
        </template>
      </NoticeBox>
      <div class="row"><button @click="ask([first])">Look again</button></div>
    </section>
    <section v-else class="stack tight">
      <div class="row">
        <h2 class="grow">{{ question.text }}</h2>
        <button v-if="path.length > 1" class="small" @click="ask(path.slice(0, -1))">Back</button>
      </div>
      <p v-if="SKETCH_NOTES[question.probe]" class="muted">{{ SKETCH_NOTES[question.probe] }}</p>
      <LinkQuestion v-if="shown" :key="question.text" :question="question" @pick="pick" />
      <div v-else-if="!bringup.task.busy" class="row">
        <button class="primary" @click="ask(path)">Show the pattern</button>
      </div>
      <SymptomList summary="None of these" />
    </section>
  </div>
</template>

<style scoped>
.link {
  display: grid;
  grid-template-columns: 280px minmax(0, 1fr);
  align-items: start;
  gap: var(--gap);
}
aside {
  --drawing-height: 300px;
}
</style>
