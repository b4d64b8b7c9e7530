import { shallowRef, watch } from 'vue'
import { onBeforeRouteLeave, onBeforeRouteUpdate } from 'vue-router'
import { api, desktop } from '@renderer/api'

/** While it is set, the frame asks whether to discard the edits, and gives it the answer. */
export const answerDiscard = shallowRef<(discard: boolean) => void>()

/** Asks before the browser's tab or the app's window closes, until the given function is called. */
function guardClosing(): () => void {
  const hold = (event: BeforeUnloadEvent): void => event.preventDefault()
  if (desktop) void api.app.setUnsaved({ unsaved: true })
  else window.addEventListener('beforeunload', hold)
  return () => {
    if (desktop) void api.app.setUnsaved({ unsaved: false })
    else window.removeEventListener('beforeunload', hold)
  }
}

/** Asks before edits are lost by leaving or closing. Gives the question, for other ways to lose them. */
export function useUnsavedGuard(isEdited: () => boolean): () => Promise<boolean> {
  async function mayDiscard(): Promise<boolean> {
    if (!isEdited()) return true
    const discard = await new Promise<boolean>((resolve) => (answerDiscard.value = resolve))
    answerDiscard.value = undefined
    return discard
  }

  onBeforeRouteLeave(mayDiscard)
  onBeforeRouteUpdate(mayDiscard)
  watch(isEdited, (edited, _before, onCleanup) => edited && onCleanup(guardClosing()), {
    immediate: true
  })
  return mayDiscard
}
