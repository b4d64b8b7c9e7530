import { NO_SERIAL } from '@shared/records/history'
import { CENTER } from '@shared/spec/positions'
import type { Reading } from '@shared/runs/reading'
import type { Plan, RunHeader } from '@shared/runs/run'
import type { Spec } from '@shared/spec/schema'
import { builtInPlans, checks } from '../../checks'
import { lightStepId } from '../../checks/readings'
import type { Gathered } from '../../imports/gather'
import { newRunId } from '../../runs/id'

export type RunDetails = Pick<RunHeader, 'lot' | 'operator' | 'decisionRule'> & { serial?: string }

const CENTER_GRAY = new RegExp(`^${lightStepId('(gray|code):\\d+', CENTER)}$`)

/** For each check beyond the optical plan: the steps that feed it, and how many it needs. */
const FURTHER_CHECKS: Record<string, [RegExp, number]> = {
  modes: [/^light\/.*@/, 1],
  'gray-to-gray': [/^edge\//, 3],
  gamma: [CENTER_GRAY, 2],
  flicker: [/^flicker$/, 1],
  sequence: [/^sequence\//, 1]
}

function planFor(stepIds: string[]): Plan {
  const optical = builtInPlans.find(({ name }) => name === 'optical')?.checks ?? []
  const fed = (id: string) => {
    const [pattern, least] = FURTHER_CHECKS[id] ?? []
    return pattern && stepIds.filter((stepId) => pattern.test(stepId)).length >= (least ?? 1)
  }
  const ids = checks.map(({ id }) => id).filter((id) => optical.includes(id) || fed(id))
  return { name: ids.length > optical.length ? 'optical, extended' : 'optical', checks: ids }
}

/** The record of a run whose readings were taken elsewhere. */
export function importedRun(
  spec: Spec,
  gathered: Gathered,
  { serial, ...details }: RunDetails
): { header: RunHeader; readings: Reading[] } {
  const takenAt = new Date().toISOString()
  const names = gathered.files.map(({ name }) => name).join(', ')
  const notes = [
    `The readings were taken elsewhere, and imported from ${names}.`,
    ...gathered.notes
  ]
  const readings: Reading[] = [
    ...gathered.readings,
    ...notes.map((text, index) => ({
      stepId: `note/${index + 1}`,
      title: 'Note on the import',
      source: 'import',
      value: { kind: 'text' as const, text }
    }))
  ].map((reading) => ({ ...reading, takenAt }))
  const header: RunHeader = {
    ...details,
    id: newRunId(),
    serial: serial || gathered.serial || NO_SERIAL,
    startedAt: takenAt,
    spec,
    plan: planFor(readings.map(({ stepId }) => stepId)),
    simulated: false,
    bench: { name: 'Imported readings', instruments: [] }
  }
  return { header, readings }
}
