import { limitAsync } from 'es-toolkit'
import { computed, inject, onUnmounted, provide, reactive, ref, shallowRef } from 'vue'
import type { InjectionKey } from 'vue'
import { api } from '@renderer/api'
import { useTask } from '@renderer/composables/task'
import { toast } from '@renderer/toasts'
import { unpackFrame } from '@shared/bringup/packed-frame'
import type { Proof } from '@shared/bringup/proof'
import type { BringupState, Wiring } from '@shared/bringup/views'
import { messageOf } from '@shared/errors'
import { provenSettings } from '@shared/link/diagnosis/source-settings'
import { mappingOf } from '@shared/link/lvds/mapping'
import type { Frame } from '@shared/patterns/frame'
import type { Spec } from '@shared/spec/schema'
import type { Timing } from '@shared/timing/timing'
import { timingProblems } from '@shared/timing/ranges'

const INSTRUCTION_POLL_MS = 400
/** The workbench powers the panel down when it stops hearing from the screen. */
const HEARTBEAT_MS = 15_000

export interface Subject {
  spec: Spec
  bench: string
  wiring: Wiring
  proof: Proof
  timing: Timing
}

function createBringup(subject: Subject) {
  const task = useTask()
  const proof = shallowRef(subject.proof)
  /** Undefined while the panel is not powered. */
  const live = shallowRef<BringupState>()
  const glass = shallowRef<Frame>()
  const timing = shallowRef(subject.timing)
  const instruction = ref<string | null>(null)

  async function refresh(): Promise<void> {
    const state = (await api.bringup.state()) ?? undefined
    const packed = state?.proof.simulated ? await api.bringup.glass() : null
    live.value = state
    proof.value = state?.proof ?? proof.value
    glass.value = packed ? unpackFrame(packed) : undefined
  }

  /** Shows any instruction for the operator meanwhile. True if the work went well. */
  async function perform(work: () => Promise<unknown>): Promise<boolean> {
    const ask = async () => (instruction.value = await api.bringup.instruction().catch(() => null))
    const poll = setInterval(ask, INSTRUCTION_POLL_MS)
    const done = await task.run(async () => {
      await work()
      return true
    })
    clearInterval(poll)
    instruction.value = null
    return done ?? false
  }

  // One step's last picture must not land on top of the next step's first.
  const inTurn = limitAsync((work: () => Promise<unknown>) => work().finally(refresh), 1)
  const act = (work: () => Promise<unknown>) => perform(() => inTurn(work))
  /** It does not wait for its turn, which a minute of trimming VCOM may hold. */
  const powerOff = () => perform(() => api.bringup.powerOff({}).finally(refresh))

  // A panel left powered, on a fixed pattern and with nobody watching, can be harmed.
  const leave = () =>
    api.bringup
      .powerOff({ leaving: true })
      .catch((error: unknown) =>
        toast(`The panel may still be powered. ${messageOf(error)}`, 'error')
      )
  // Work under way, which may be an open file dialog, brings its own news of the state.
  const beat = () => (task.busy ? api.bringup.state() : refresh()).catch(() => undefined)
  const heartbeat = setInterval(() => live.value && beat(), HEARTBEAT_MS)
  onUnmounted(() => {
    clearInterval(heartbeat)
    void leave()
  })
  // A reload of the page leaves the last visit's panel powered.
  void leave()

  return reactive({
    spec: shallowRef(subject.spec),
    bench: subject.bench,
    wiring: subject.wiring,
    checked: ref<string[]>([]),
    /** The mode in the editor, which is also the one to power up in. */
    timing,
    timingProblems: computed(() => timingProblems(subject.spec, timing.value)),
    /** What the source is set to. */
    mapping: ref(subject.proof.link?.mapping ?? mappingOf(subject.spec)),
    settings: shallowRef(provenSettings(subject.spec, subject.proof)),
    proof,
    live,
    glass,
    instruction,
    task,
    act,
    powerOff
  })
}

type Bringup = ReturnType<typeof createBringup>
const KEY: InjectionKey<Bringup> = Symbol('bring-up')

/** What the steps share for one panel on one bench. */
export function provideBringup(subject: Subject): Bringup {
  const bringup = createBringup(subject)
  provide(KEY, bringup)
  return bringup
}

export function useBringup(): Bringup {
  const bringup = inject(KEY)
  if (!bringup) throw new Error('A bring-up step must be inside the bring-up steps.')
  return bringup
}
