import { reactive, ref, shallowRef, watch } from 'vue'
import type { WatchSource } from 'vue'
import { messageOf } from '@shared/errors'

export interface Task {
  busy: boolean
  /** The latest failure's message, or empty. */
  error: string
  /** Gives the work's value, or undefined if it failed. */
  run<Value>(work: () => Value | Promise<Value>): Promise<Value | undefined>
}

/** Busy and error state for what a user asks for, such as saving. */
export function useTask(): Task {
  let running = 0
  const task: Task = reactive({
    busy: false,
    error: '',
    async run<Value>(work: () => Value | Promise<Value>) {
      running++
      task.busy = true
      task.error = ''
      try {
        return await work()
      } catch (error) {
        task.error = messageOf(error)
        return undefined
      } finally {
        task.busy = --running > 0
      }
    }
  })
  return task
}

export interface Query<Value> {
  data: Value | undefined
  busy: boolean
  error: string
  reload(): Promise<void>
}

/** Loads now, and again when one of `sources` changes. An overtaken answer is dropped. */
export function useQuery<Value>(
  load: () => Value | Promise<Value>,
  sources: WatchSource[] = []
): Query<Value> {
  const data = shallowRef<Value>()
  const busy = ref(false)
  const error = ref('')
  let latest = 0

  async function reload(): Promise<void> {
    const turn = ++latest
    busy.value = true
    const [outcome] = await Promise.allSettled([(async () => load())()])
    if (turn !== latest) return
    data.value = outcome.status === 'fulfilled' ? outcome.value : undefined
    error.value = outcome.status === 'rejected' ? messageOf(outcome.reason) : ''
    busy.value = false
  }

  watch(sources, reload, { deep: true })
  void reload()
  return reactive({ data, busy, error, reload }) as Query<Value>
}
