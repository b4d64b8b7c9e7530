import { ref } from 'vue'

const SHOWN_MS = 5000

export const toasts = ref<{ id: number; text: string; tone: 'success' | 'error' }[]>([])
let lastId = 0

export function dismissToast(id: number): void {
  toasts.value = toasts.value.filter((shown) => shown.id !== id)
}

/** A passing message in the corner. An error stays until it is dismissed. */
export function toast(text: string, tone: 'success' | 'error' = 'success'): void {
  const id = ++lastId
  toasts.value = [
    ...toasts.value.filter((shown) => shown.text !== text).slice(-2),
    { id, text, tone }
  ]
  if (tone === 'success') setTimeout(() => dismissToast(id), SHOWN_MS)
}
