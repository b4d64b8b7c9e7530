import { onTestFinished } from 'vitest'
import { runRequestSchema } from '@shared/api/wizard'
import { loadWorkbench } from '@main/workbench/workbench'
import { tempDir } from './temp'

const createWorkbench = await loadWorkbench()

/** A workbench that closes when the current test ends. */
export function openWorkbench(dataDir = tempDir(), host = {}) {
  const workbench = createWorkbench(dataDir, host)
  onTestFinished(() => workbench.close())
  return workbench
}

/** Starts a run on the virtual bench. `checks` makes a plan of just those; `spec` replaces the library's. */
export async function launchVirtual({
  workbench = openWorkbench(),
  spec,
  checks,
  faults = [],
  seed = 1,
  output,
  onReading,
  ...request
} = {}) {
  if (checks) await workbench.context.plans.save({ name: 'test', checks })
  const active = await workbench.wizard.launch(
    runRequestSchema.parse({
      panel: 'B116XW03 V0',
      serial: 'T001',
      plan: checks ? 'test' : 'optical',
      unattended: true,
      simulation: { seed, faults, output },
      ...request
    }),
    { spec, onReading }
  )
  const stored = () => workbench.context.store().getRun(active.runner.parts.run.id)
  return { ...active, workbench, stored }
}

/** A whole unattended run, as stored. */
export async function virtualRun(options = {}) {
  const { runner, stored } = await launchVirtual(options)
  await runner.done
  return stored()
}

export { resultOf } from './evidence'
