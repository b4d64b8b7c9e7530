import { computed, reactive, ref, watch } from 'vue'
import type { WritableComputedRef } from 'vue'
import type { Preferences } from '@shared/api/app'
import { api } from './api'

/** Kept in the data folder, since a browser forgets its own storage with every new port. */
export const preferences = reactive<Preferences>({
  brightnessPercent: 100,
  sound: true,
  remembered: {}
})

export const about = ref({ version: '', dataDir: '', logFile: '' })

export async function loadPreferences(): Promise<void> {
  const { preferences: stored, ...info } = await api.app.info()
  about.value = info
  Object.assign(preferences, stored)
  // They still hold until the window closes if the folder is read-only.
  watch(preferences, () => api.app.savePreferences(preferences).catch(() => undefined))
}

export function changeBrightness(byPercent: number): void {
  const wanted = preferences.brightnessPercent + byPercent
  preferences.brightnessPercent = Math.min(100, Math.max(10, wanted))
}

/** Text that is still there at the next start, such as the panel last chosen. */
export const remembered = (key: string, initial = ''): WritableComputedRef<string> =>
  computed({
    get: () => preferences.remembered[key] ?? initial,
    set: (text) => (preferences.remembered[key] = text)
  })
