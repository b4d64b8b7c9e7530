import { inject, onUnmounted, provide, reactive, ref, shallowRef } from 'vue'
import type { InjectionKey } from 'vue'
import { api } from '@renderer/api'
import { useTask } from '@renderer/composables/task'
import { unpackFrame } from '@shared/bringup/packed-frame'
import type { Proof } from '@shared/bringup/proof'
import type { BringupState, Wiring } from '@shared/bringup/views'
import { mappingOf } from '@shared/link/faults'
import type { Frame } from '@shared/patterns/frame'
import type { Spec } from '@shared/spec/schema'
import type { Timing } from '@shared/timing'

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
  const instruction = ref<string | null>(null)

  async function refresh(): Promise<void> {
    const state = (await api.bringup.state()) ?? undefined
    const packed = state?.proof.simulated ? await api.bringup.glass() : null
    live.value = state
    proof.value = state?.proof ?? proof.value
    glass.value = packed ? unpackFrame(packed) : undefined
  }

  /** Works the bench, showing any instruction for the operator meanwhile. True if it went well. */
  async function act(work: () => Promise<unknown>): Promise<boolean> {
    const ask = async () => (instruction.value = await api.bringup.instruction().catch(() => null))
    const poll = setInterval(ask, INSTRUCTION_POLL_MS)
    const done = await task.run(async () => {
      await work().finally(refresh)
      return true
    })
    clearInterval(poll)
    instruction.value = null
    return done ?? false
  }

  // A panel left powered, on a fixed pattern and with nobody watching, can be harmed.
  const leave = () => void api.bringup.powerOff({ leaving: true }).catch(() => undefined)
  const heartbeat = setInterval(
    () => live.value && !task.busy && void refresh().catch(() => undefined),
    HEARTBEAT_MS
  )
  onUnmounted(() => {
    clearInterval(heartbeat)
    leave()
  })
  // A reload of the page leaves the last visit's panel powered.
  leave()

  return reactive({
    spec: shallowRef(subject.spec),
    bench: subject.bench,
    wiring: subject.wiring,
    checked: ref<string[]>([]),
    /** The mode in the editor, and the mapping that the source is set to. */
    timing: shallowRef(subject.timing),
    mapping: ref(subject.proof.link?.mapping ?? mappingOf(subject.spec)),
    proof,
    live,
    glass,
    instruction,
    task,
    act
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
