import type { Figure } from '@shared/charts/figure'
import { topLevel } from '@shared/patterns/frame'
import { doubtsOf } from '../../analysis/edges/edge'
import type { Edge, EdgeTiming } from '../../analysis/edges/edge'
import { meanOf } from '../../analysis/signal'
import type { Check, Evidence } from '../check'
import type { Outcome } from '../outcome'
import { capturesItself, edgeStep } from './edge-step'
import type { Transition } from './edge-step'
import { edgeAt, grayTransitions, stepIdOf } from './transitions'

interface Cell extends Transition {
  edge: Edge
}

/** Whatever levels were captured: an imported file brings its own. */
const cellsOf = (evidence: Evidence): Cell[] =>
  evidence.readings.all().flatMap(({ stepId }) => {
    const [, from, to] = /^edge\/(\d+)-(\d+)$/.exec(stepId)?.map(Number) ?? []
    if (from === undefined || to === undefined) return []
    const edge = edgeAt(evidence, { from, to })
    return edge ? [{ from, to, edge }] : []
  })

const levelsOf = (cells: Cell[]): number[] =>
  [...new Set(cells.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b)

const timesMs = (timings: EdgeTiming[]) => timings.map(({ timeMs }) => timeMs)

const RESULTS = [
  {
    id: 'gray-to-gray.mean',
    own: { title: 'Grey to grey, mean', unit: 'ms', method: 'Mean 10 to 90 % time' },
    of: (timings: EdgeTiming[]) => meanOf(timesMs(timings))
  },
  {
    id: 'gray-to-gray.worst',
    own: { title: 'Grey to grey, slowest', unit: 'ms', method: 'Longest 10 to 90 % time' },
    of: (timings: EdgeTiming[]) => Math.max(...timesMs(timings))
  },
  {
    id: 'gray-to-gray.overshoot',
    own: { title: 'Grey to grey, overshoot', unit: '%', method: 'Largest overshoot, of its step' },
    of: (timings: EdgeTiming[]) => Math.max(...timings.map((each) => each.overshootPercent))
  }
]

function results(evidence: Evidence): Outcome[] {
  const cells = cellsOf(evidence)
  const timings = cells.flatMap(({ edge }) => edge.timing ?? [])
  const levels = levelsOf(cells)
  if (levels.length < 3 || timings.length === 0) {
    const steps = grayTransitions(evidence.spec).map(stepIdOf)
    const { reason } = evidence.readings.whyMissing(steps, 'grey transitions that can be timed')
    return RESULTS.map(({ id, own }) => ({ id, own, verdict: 'not-measured', reason }))
  }
  const possible = levels.length * (levels.length - 1)
  const flagged = cells.filter(({ edge }) => edge.timing && doubtsOf(edge).length > 0).length
  const clipped = cells.some(({ edge }) => edge.timing && edge.flags.includes('clipped'))
  // A clipped overshoot leaves the time good.
  const doubted = cells.some(({ edge }) => doubtsOf(edge).some((flag) => flag !== 'clipped'))
  const reason = `From ${timings.length} of the ${possible} transitions among levels ${levels.join(', ')}${flagged ? `; ${flagged} of them flagged` : ''}.`
  return RESULTS.map(({ id, own, of }) => ({
    id,
    own,
    value: of(timings),
    reason,
    standIn: timings.length < possible || doubted || undefined,
    bound: clipped && own.unit === '%' ? 'at-least' : undefined
  }))
}

function figures(evidence: Evidence): Figure[] {
  const cells = cellsOf(evidence)
  const levels = levelsOf(cells)
  if (levels.length < 3) return []
  const flagged = cells
    .filter(({ edge }) => doubtsOf(edge).length > 0)
    .map(({ from, to, edge }) => `${from} to ${to} ${doubtsOf(edge).join(' and ')}`)
  const matrix = (key: 'timeMs' | 'overshootPercent') => ({
    kind: 'matrix' as const,
    rowTitle: 'From level',
    columnTitle: 'To level',
    labels: levels.map(String),
    cells: levels.map((from) =>
      levels.map((to) => edgeAt(evidence, { from, to })?.timing?.[key] ?? null)
    ),
    caption: flagged.length > 0 ? `Flagged: ${flagged.join('; ')}.` : undefined
  })
  return [
    { id: 'gray-to-gray.time', title: 'Grey to grey, 10 to 90 %', unit: 'ms', ...matrix('timeMs') },
    {
      id: 'gray-to-gray.overshoot',
      title: 'Grey to grey, overshoot',
      unit: '%',
      ...matrix('overshootPercent')
    }
  ]
}

export const grayToGrayCheck: Check = {
  id: 'gray-to-gray',
  title: 'Grey to grey',
  methods: [],
  steps: (spec) =>
    grayTransitions(spec).map((transition) => {
      const step = edgeStep(spec, transition)
      const byHand =
        'Grey to grey needs a scope and an output that can switch pictures. Captures taken elsewhere can be imported.'
      // The response check shares the two full swings, and asks for files where it must.
      if (Math.abs(transition.to - transition.from) === topLevel(spec)) return step
      return {
        ...step,
        obstacle: (bench) => (capturesItself(bench) ? undefined : byHand)
      }
    }),
  results,
  figures
}
