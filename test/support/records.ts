import { execFileSync } from 'node:child_process'
import { onTestFinished } from 'vitest'
import { RunStore } from '@main/runs/store/store'
import { sampleRecord } from './sample-runs'
import { tempDir } from './temp'

/** A store that closes when the current test ends. */
export function openStore(dataDir = tempDir()) {
  const store = new RunStore(dataDir)
  onTestFinished(() => store.close())
  return store
}

/** A store with a run for each set of changes to `sampleRun`. */
export function storeWith(...changes) {
  const store = openStore()
  for (const change of changes) store.addRecord(sampleRecord(change))
  return store
}

/** The text of each page, as Poppler reads it. */
export const pdfPages = (bytes) =>
  execFileSync('pdftotext', ['-layout', '-', '-'], { input: bytes, encoding: 'utf8' })
    .split('\f')
    .slice(0, -1)
