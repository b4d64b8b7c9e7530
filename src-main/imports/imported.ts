import type { Reading } from '@shared/runs/reading'

/** Readings taken elsewhere, and what a run of them must record as deviations. */
export interface Imported {
  readings: Omit<Reading, 'takenAt'>[]
  notes: string[]
}
