import type { Check, Evidence } from '../check'
import { anchorPoint, describePoint, lightStep } from '../light'
import { Readings, lightStepId } from '../readings'

const STEP = 'drift'
/** Beyond this, points read minutes apart cannot be compared. It is ours, not a datasheet's. */
const TOLERATED_PERCENT = 3

/** A retake of that white after the second reading says nothing of the time between the two. */
function firstWhite({ spec, readings }: Evidence) {
  const again = readings.history.map(({ stepId }) => stepId).lastIndexOf(STEP)
  const before = new Readings(readings.history.slice(0, Math.max(0, again)))
  const stepId = lightStepId('white', anchorPoint(spec))
  return before.value(stepId, 'light') ?? readings.value(stepId, 'light')
}

/** White is read again where it was first read, once the meter has been round all the points. */
export const driftCheck: Check = {
  id: 'drift',
  title: 'Drift',
  methods: [],
  steps(spec) {
    const point = anchorPoint(spec)
    const first = lightStep(spec, { pattern: 'white', point })
    const title = `White at ${describePoint(point)} again`
    return [first, { ...first, id: STEP, title, phase: 'drift', limitId: 'drift' }]
  },
  results(evidence) {
    const first = firstWhite(evidence)
    const again = evidence.readings.value(STEP, 'light')
    if (!first || !again) return []
    const value = 100 * (again.luminanceCdM2 / first.luminanceCdM2 - 1)
    const own = {
      title: 'Drift of white during the run',
      unit: '%',
      method: 'Last white over first white, at one point'
    }
    if (Math.abs(value) <= TOLERATED_PERCENT) return [{ id: 'drift', own, value }]
    const reason = `White moved by ${value.toFixed(1)} % during the run, more than the ${TOLERATED_PERCENT} % within which readings can be compared. Let the panel settle, check the supply and the meter's aim, and run again.`
    return [{ id: 'drift', own, verdict: 'error', reason }]
  },
  deviations({ readings }) {
    const kind = readings.get(STEP)?.value.kind
    return kind && kind !== 'light' ? ['White was not read again, so drift is unknown.'] : []
  }
}
