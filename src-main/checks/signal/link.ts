import type { Check, Step } from '../check'
import { askYesNo, inspection, rejectionAt } from '../guided/yes-no'

/** Flat fields and full colour bars look right over a wrong link, so these are a ramp and fine detail. */
const LOOKS = [
  {
    id: 'link.mapping',
    title: 'Bit mapping',
    pattern: 'ramp-h',
    question:
      'Is there one smooth grey ramp, from full black on the left to full white on the right?'
  },
  {
    id: 'link.order',
    title: 'Pixel order',
    pattern: 'ruler',
    question:
      'Are the ticks and figures crisp, with no split lines, ragged edges or coloured fringes?'
  }
]

export const linkCheck: Check = {
  id: 'link',
  title: 'Link',
  methods: [],
  steps: () =>
    LOOKS.map(({ id, title, pattern, question }): Step => ({
      id,
      title,
      phase: 'identify',
      pattern,
      estimateMs: 10_000,
      take: async (context) => inspection(!(await askYesNo(context, 'picture', question)))
    })),
  results: ({ readings }) =>
    LOOKS.map(({ id, title, pattern }) => {
      const method = `The operator looks at the pattern ${pattern}`
      const outcome = rejectionAt(readings, id, `the pattern ${pattern}`)
      const wrong = 'value' in outcome && outcome.value > 0
      const advice = wrong ? { reason: 'Find the cause with the link diagnosis in Bring-up.' } : {}
      return {
        id,
        own: { title: `${title}: faults seen`, unit: '', max: 0, method },
        ...outcome,
        ...advice
      }
    })
}
