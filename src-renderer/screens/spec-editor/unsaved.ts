import { shallowRef } from 'vue'
import { onBeforeRouteLeave, onBeforeRouteUpdate } from 'vue-router'

/** Asks before edits are lost. While `answer` is set, the screen shows the question. */
export function useUnsavedGuard(isEdited: () => boolean) {
  const answer = shallowRef<(discard: boolean) => void>()

  async function mayDiscard(): Promise<boolean> {
    if (!isEdited()) return true
    const discard = await new Promise<boolean>((resolve) => (answer.value = resolve))
    answer.value = undefined
    return discard
  }

  onBeforeRouteLeave(mayDiscard)
  onBeforeRouteUpdate(mayDiscard)
  return { answer, mayDiscard }
}
