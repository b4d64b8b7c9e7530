import type { Check } from '../check'

/** Puts on the record the limits that no bench can reach, each with its reason. */
export const untestableCheck: Check = {
  id: 'untestable',
  title: 'Limits that cannot be tested',
  methods: ['rating', 'untestable'],
  steps: () => [],
  results: () => []
}
