import type { Check } from '../check'
import { steadyResults, steadySteps } from './steady'
import { transientFigures, transientResults, transientSteps } from './transients'

export const supplyCheck: Check = {
  id: 'supply',
  title: 'Supply',
  methods: ['supply'],
  steps: (spec) => [...steadySteps(spec), ...transientSteps(spec)],
  results: (evidence) => [...steadyResults(evidence), ...transientResults(evidence)],
  figures: transientFigures
}
