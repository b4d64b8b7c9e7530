import { specOf } from './specs'

const spec = specOf('B116XW03 V0')
let made = 0

/** A judged result. With no changes it is a luminance of 200 against a minimum of 170. */
export function sampleResult(changes = {}) {
  const result = {
    id: 'luminance.white',
    title: 'White luminance',
    check: 'luminance',
    unit: 'cd/m²',
    value: 200,
    min: 170,
    ...changes
  }
  if (result.verdict) return result
  const margin = Math.min(
    result.value - (result.min ?? -Infinity),
    (result.max ?? Infinity) - result.value
  )
  return { ...result, margin, verdict: margin < 0 ? 'fail' : 'pass' }
}

export const sampleReading = (luminanceCdM2 = 200, stepId = 'light/white/0.5000,0.5000') => ({
  stepId,
  title: 'White at the centre',
  takenAt: '2026-03-09T10:00:00.000Z',
  source: 'typed in',
  value: { kind: 'light', luminanceCdM2 }
})

/** Each one made starts a minute after the one before. */
export function sampleHeader(changes = {}) {
  made++
  return {
    id: `run-${String(made).padStart(6, '0')}`,
    serial: `S${made}`,
    startedAt: new Date(Date.UTC(2026, 2, 9, 10, made)).toISOString(),
    spec,
    plan: { name: 'optical', checks: ['luminance'] },
    decisionRule: 'simple',
    simulated: false,
    bench: { name: 'Bench 1', instruments: [] },
    ...changes
  }
}

export function sampleScore(results = [sampleResult()]) {
  const has = (verdict) => results.some((result) => result.verdict === verdict)
  const verdict = has('fail') ? 'fail' : has('not-measured') || has('error') ? 'incomplete' : 'pass'
  return { verdict, results, deviations: [], assumptions: [], untestable: [] }
}

function sampleRun({
  results,
  deviations = [],
  readings = [sampleReading()],
  state = 'finished',
  ...changes
} = {}) {
  const header = sampleHeader(changes)
  const score = { ...sampleScore(results), deviations }
  const end = state === 'open' ? {} : { finishedAt: header.startedAt, score }
  return { ...header, state, readings, ...end }
}

export const sampleRecord = ({ station = 'bench-1', revisions = [], ...changes } = {}) => ({
  run: sampleRun(changes),
  station,
  revisions
})
