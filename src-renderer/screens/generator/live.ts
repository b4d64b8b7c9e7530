import { limitAsync } from 'es-toolkit'
import { onScopeDispose, reactive, ref } from 'vue'
import type { GeneratorStatus } from '@shared/api/generator'
import { api } from '@renderer/api'
import { useTask } from '@renderer/composables/task'

const POLL_MS = 300

/** The generator as it really is. It outlives this screen, so a picture stays up while away. */
export function useLiveGenerator() {
  const status = ref<GeneratorStatus>()
  const task = useTask()
  let latest = 0

  // Calls sent side by side can overtake each other, and leave an earlier choice on the panel.
  const inTurn = limitAsync(async (turn: number, call: () => Promise<GeneratorStatus>) => {
    if (turn === latest) status.value = await call()
  }, 1)
  /** Of the calls that wait for their turn, only the last is made. */
  const follow = (call: () => Promise<GeneratorStatus>) => inTurn(++latest, call)

  // A missed poll is made good by the next; the frame reports a lost connection.
  const poll = () => task.busy || follow(() => api.generator.status()).catch(() => undefined)
  const timer = setInterval(poll, POLL_MS)
  onScopeDispose(() => clearInterval(timer))
  void poll()

  return reactive({
    status,
    task,
    show: (request: Parameters<typeof api.generator.show>[0]) =>
      task.run(() => follow(() => api.generator.show(request))),
    stop: () => task.run(() => follow(() => api.generator.stop()))
  })
}
