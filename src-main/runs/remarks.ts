import type { Result } from '@shared/runs/result'
import type { RunHeader } from '@shared/runs/run'
import type { Method } from '@shared/spec/method'
import type { Spec } from '@shared/spec/schema'
import type { Check, Evidence } from '../checks/check'
import { WARM_UP_STEP, warmUpDeviations } from '../checks/optical/warm-up'
import { FAILED_RETAKE, SO_FAR } from '../checks/readings'
import type { Readings } from '../checks/readings'

const distinct = (texts: (string | undefined)[]): string[] => [
  ...new Set(texts.filter((text) => text !== undefined))
]

/** An import or a checkpoint may repeat an id, but only the runner's own steps are retaken. */
function retakes({ history }: Readings): string[] {
  const seen = new Set<string>()
  const titles = history.flatMap(({ stepId, title, value }) => {
    const aside = [SO_FAR, FAILED_RETAKE].some((suffix) => stepId.endsWith(suffix))
    if ('reason' in value || stepId === WARM_UP_STEP || aside) return []
    const again = seen.has(stepId)
    seen.add(stepId)
    return again ? [title] : []
  })
  if (titles.length === 0) return []
  return [`Taken more than once, with the last attempt counting: ${distinct(titles).join('; ')}.`]
}

function failedRetakes({ history }: Readings): string[] {
  const titles = new Map<string, string>()
  for (const { stepId, title } of history)
    if (stepId.endsWith(FAILED_RETAKE)) titles.set(stepId, title)
    else titles.delete(stepId + FAILED_RETAKE)
  if (titles.size === 0) return []
  return [`A retake failed, so the earlier reading counts: ${[...titles.values()].join('; ')}.`]
}

function overdue({ bench, startedAt }: RunHeader): string[] {
  return bench.instruments
    .filter(({ calibrationDue }) => calibrationDue && calibrationDue < startedAt.slice(0, 10))
    .map(({ model, calibrationDue }) => `${model} was due for calibration on ${calibrationDue}.`)
}

function unfed({ bench, spec }: RunHeader): string[] {
  const fed = bench.setup?.supply?.rails
  const others = fed ? spec.rails.filter(({ id }) => !(id in fed)).map(({ id }) => id) : []
  if (others.length === 0) return []
  return [
    `The bench's supply does not feed ${others.join(', ')}, so the power order was not enforced for it.`
  ]
}

export function deviationsOf(evidence: Evidence, planned: Check[]): string[] {
  const { spec, readings, run } = evidence
  const unconfirmed = spec.imported && !spec.imported.confirmed
  return distinct([
    unconfirmed
      ? `The spec is unconfirmed: it was imported from ${spec.imported?.file}, and nobody has reviewed it against the datasheet.`
      : undefined,
    ...warmUpDeviations(evidence),
    ...planned.flatMap((check) => check.deviations?.(evidence) ?? []),
    ...readings
      .all()
      .map(({ stepId, value }) =>
        stepId.startsWith('note/') && value.kind === 'text' ? value.text : undefined
      ),
    ...readings
      .all()
      .flatMap(({ value }) => (value.kind === 'light' ? (value.warnings ?? []) : [])),
    ...retakes(readings),
    ...failedRetakes(readings),
    ...unfed(run),
    ...overdue(run)
  ])
}

function layoutOf(method: Method): string | undefined {
  if (method.kind === 'crosstalk') return 'crosstalk'
  if ('layout' in method) return method.layout
  return 'at' in method ? method.at?.layout : undefined
}

/** What the spec had to assume for the results that have a value. */
export function assumptionsOf(spec: Spec, results: Result[]): string[] {
  const resultsByAssumption = new Map<string, string[]>()
  for (const { id, title, value } of results) {
    const limit = value === null ? undefined : spec.limits[id]
    if (!limit) continue
    const layout = spec.layouts[layoutOf(limit.method) ?? '']
    for (const text of distinct([limit.assumption, layout?.assumption]))
      resultsByAssumption.set(text, [...(resultsByAssumption.get(text) ?? []), title])
  }
  const [usual] = spec.timings
  return [
    ...[...resultsByAssumption].map(([text, titles]) => `${text} (${titles.join('; ')})`),
    ...(usual?.assumption ? [`${usual.assumption} (${usual.title})`] : [])
  ]
}
