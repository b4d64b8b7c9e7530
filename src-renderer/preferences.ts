import { clamp } from 'es-toolkit'
import { computed, reactive, ref, watch } from 'vue'
import type { WritableComputedRef } from 'vue'
import type { Preferences } from '@shared/api/app'
import type { DecisionRule } from '@shared/runs/run'
import { api } from './api'

/** Kept in the data folder, since a browser forgets its own storage with every new port. */
export const preferences = reactive<Preferences>({
  brightnessPercent: 100,
  sound: true,
  remembered: {}
})

/** As it was when the page loaded. */
export const about = ref({ version: '', dataDir: '', logFile: '', runUnderWay: false })

export async function loadPreferences(): Promise<void> {
  const { preferences: stored, ...info } = await api.app.info()
  about.value = info
  Object.assign(preferences, stored)
  // They still hold until the window closes if the folder is read-only.
  watch(preferences, () => api.app.savePreferences(preferences).catch(() => undefined))
}

export function changeBrightness(byPercent: number): void {
  preferences.brightnessPercent = clamp(preferences.brightnessPercent + byPercent, 10, 100)
}

/** Text that is still there at the next start, such as the panel last chosen. */
export const remembered = (key: string, initial = ''): WritableComputedRef<string> =>
  computed({
    get: () => preferences.remembered[key] ?? initial,
    set: (text) => (preferences.remembered[key] = text)
  })

/** The rule last chosen, for a run or for imported readings. */
export const lastDecisionRule = computed<DecisionRule>({
  get: () => (preferences.remembered['decision-rule'] === 'guarded' ? 'guarded' : 'simple'),
  set: (rule) => (preferences.remembered['decision-rule'] = rule)
})
