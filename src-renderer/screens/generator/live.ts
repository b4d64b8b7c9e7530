import { onUnmounted, reactive, ref } from 'vue'
import type { GeneratorStatus } from '@shared/api/generator'
import { api } from '@renderer/api'
import { useTask } from '@renderer/composables/task'

const POLL_MS = 300

/** The generator as it really is. It outlives this screen, so a picture stays up while away. */
export function useLiveGenerator() {
  const status = ref<GeneratorStatus>()
  const task = useTask()
  let latest = 0

  async function follow(call: () => Promise<GeneratorStatus>): Promise<void> {
    const turn = ++latest
    const answer = await call()
    if (turn === latest) status.value = answer
  }

  // A missed poll is made good by the next; the frame reports a lost connection.
  const poll = () => task.busy || follow(() => api.generator.status()).catch(() => undefined)
  const timer = setInterval(poll, POLL_MS)
  onUnmounted(() => clearInterval(timer))
  void poll()

  return reactive({
    status,
    task,
    show: (request: Parameters<typeof api.generator.show>[0]) =>
      task.run(() => follow(() => api.generator.show(request))),
    stop: () => task.run(() => follow(() => api.generator.stop()))
  })
}
