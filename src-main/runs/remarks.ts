import { compact, uniq } from 'es-toolkit'
import { validationOfRun } from '@shared/benches/validation'
import { colorBitsOf } from '@shared/link/links'
import { FRAME_BITS } from '@shared/patterns/frame'
import type { Result } from '@shared/runs/result'
import type { RunHeader } from '@shared/runs/run'
import type { Method } from '@shared/spec/method'
import type { Spec } from '@shared/spec/schema'
import { GUESS } from '@shared/timing/generic'
import { televisionCaution } from '../benches/cautions'
import { powerCautions } from '../benches/power-cautions'
import { railChannel } from '../benches/rails'
import { isOverdue, untestedRemarks } from '../benches/remarks'
import type { Check, Evidence } from '../checks/check'
import { WARM_UP_STEP, warmUpDeviations } from '../checks/optical/warm-up'
import { FAILED_RETAKE, isAside } from '../checks/readings'
import type { Readings } from '../checks/readings'

/** A warm-up is repeated after every break, which is no retake. */
function retakes({ history }: Readings): string[] {
  const seen = new Set<string>()
  const titles = history.flatMap((reading) => {
    const { stepId, title, value } = reading
    if ('reason' in value || stepId === WARM_UP_STEP || isAside(reading)) return []
    const again = seen.has(stepId)
    seen.add(stepId)
    return again ? [title] : []
  })
  if (titles.length === 0) return []
  return [`Taken more than once, with the last attempt counting: ${uniq(titles).join('; ')}.`]
}

function failedRetakes({ history }: Readings): string[] {
  const titles = new Map<string, string>()
  for (const { stepId, title } of history)
    if (stepId.endsWith(FAILED_RETAKE)) titles.set(stepId, title)
    else titles.delete(stepId + FAILED_RETAKE)
  if (titles.size === 0) return []
  return [`A retake failed, so the earlier reading counts: ${[...titles.values()].join('; ')}.`]
}

function overdueCalibrations({ bench, startedAt }: RunHeader): string[] {
  return bench.instruments
    .filter(({ calibrationDue }) => isOverdue(calibrationDue, new Date(startedAt)))
    .map(({ model, calibrationDue }) => `${model} was due for calibration on ${calibrationDue}.`)
}

function unfedRails({ bench, spec }: RunHeader): string[] {
  const { setup } = bench
  if (!setup?.supply) return []
  const others = spec.rails.map(({ id }) => id).filter((id) => !railChannel(setup, id))
  if (others.length === 0) return []
  return [
    `The bench's supply does not feed ${others.join(', ')}, so the power order was not enforced for it.`
  ]
}

function unkeptPowerLimits({ bench: { setup, instruments }, spec }: RunHeader): string[] {
  const supply = instruments.find(({ role }) => role === 'supply')
  return setup ? powerCautions(spec, setup, supply?.model) : []
}

function doubtedBench(run: RunHeader): string[] {
  const { state } = validationOfRun(run)
  if (state === 'failed') return ['The bench failed its last validation.']
  return state === 'changed' ? ['The bench has changed since it was last validated.'] : []
}

function unsentBits({ bench, spec }: RunHeader): string[] {
  const sent = Math.min(FRAME_BITS, colorBitsOf(spec))
  if (!bench.setup || spec.depthBits <= sent) return []
  return [
    sent === 5
      ? "The link is RGB565, so the panel's lowest bits were not tested, and its greys are slightly tinted."
      : `The patterns set only the top ${sent} of the panel's ${spec.depthBits} bits, so its lowest bits were not tested.`
  ]
}

function unconfirmedSpec({ imported }: Spec): string[] {
  if (!imported || imported.confirmed) return []
  return [
    `The spec is unconfirmed: it was imported from ${imported.file}, and nobody has reviewed it against the datasheet.`
  ]
}

/** What an import had to assume, and what a meter warned of. */
const recordedNotes = (readings: Readings): string[] =>
  readings.all().flatMap(({ stepId, value }) => {
    if (value.kind === 'light') return value.warnings ?? []
    return value.kind === 'text' && stepId.startsWith('note/') ? [value.text] : []
  })

export function deviationsOf(evidence: Evidence, planned: Check[]): string[] {
  const { spec, readings, run } = evidence
  return uniq([
    ...unconfirmedSpec(spec),
    ...warmUpDeviations(evidence),
    ...planned.flatMap((check) => check.deviations?.(evidence) ?? []),
    ...recordedNotes(readings),
    ...retakes(readings),
    ...failedRetakes(readings),
    ...doubtedBench(run),
    ...unfedRails(run),
    ...unsentBits(run),
    ...compact([run.bench.setup && televisionCaution(spec, run.bench.setup)]),
    ...untestedRemarks(run.bench.instruments),
    ...overdueCalibrations(run),
    ...unkeptPowerLimits(run)
  ])
}

function layoutOf(method: Method): string | undefined {
  if (method.kind === 'crosstalk') return 'crosstalk'
  if ('layout' in method) return method.layout
  return 'at' in method ? method.at?.layout : undefined
}

/** What the spec had to assume for the results that have a value. */
export function assumptionsOf({ spec, bench }: RunHeader, results: Result[]): string[] {
  const resultsByAssumption = new Map<string, string[]>()
  for (const { id, title, value } of results) {
    const limit = value === null ? undefined : spec.limits[id]
    if (!limit) continue
    const layout = spec.layouts[layoutOf(limit.method) ?? '']
    for (const text of uniq(compact([limit.assumption, layout?.assumption])))
      resultsByAssumption.set(text, [...(resultsByAssumption.get(text) ?? []), title])
  }
  const [usual] = spec.timings
  return [
    ...[...resultsByAssumption].map(([text, titles]) => `${text} (${titles.join('; ')})`),
    ...(usual?.assumption ? [`${usual.assumption} (${usual.title})`] : []),
    ...(!usual && bench.wire ? [GUESS] : [])
  ]
}
