import { groupReview } from '@shared/review'
import { STANDARD_IDS, standardLimit } from '@shared/spec/catalog'
import type { Limit } from '@shared/spec/schema'
import { unitOf } from '@shared/spec/units'
import { BOUNDS, isBounded, withoutDust } from '@shared/spec/limits'
import type { Summary } from '../facts/summary'
import type { Chosen } from '../limits/choose'
import { intervalOf } from '../limits/sequence-edges'
import { describePlace } from '../sheet'
import { describeRange, numbersOf } from '../values'
import type { Review } from './review'

export type Limits = Record<string, Limit>

function describe(
  chosen: Chosen,
  all: Map<string, Chosen>
): Pick<Limit, 'title' | 'unit' | 'method' | 'assumption'> | undefined {
  const { id, entry, assumption } = chosen
  if (id.startsWith('sequence.')) {
    const symbol = id.slice('sequence.'.length).toUpperCase()
    const description = `${entry.label} ${entry.row.remark} ${chosen.legend}`.toLowerCase()
    const rangeOf = (number: number) => all.get(`sequence.t${number}`)?.range ?? {}
    return { ...intervalOf(symbol, description, rangeOf), unit: 'ms' }
  }
  const standard = standardLimit(id)
  const method = chosen.method ?? standard?.method
  if (!method) return undefined
  const mode = id.split('@')[1]
  const title = (standard?.title ?? id) + (mode ? `, ${mode.toUpperCase()}` : '')
  return { title, method, unit: unitOf(method) ?? standard?.unit ?? '', assumption }
}

const sectionOf = ({ entry }: Chosen): string =>
  [entry.section.title, describePlace(entry.row.place)].filter(Boolean).join(', ')

/** Where a datasheet gives only rise and fall, the total is their sum. */
function addTotalResponse(limits: Limits, review: Review): void {
  const [rise, fall, standard] = [
    limits['response.rise'],
    limits['response.fall'],
    standardLimit('response.total')
  ]
  if (limits['response.total'] || !standard) return
  if (!rise !== !fall)
    review.ask(
      rise ? 'response.rise' : 'response.fall',
      'Only one edge was found. Check that it is not the sum of both.'
    )
  if (!rise || !fall) return
  const total: Limit = {
    ...standard,
    section: rise.section,
    assumption: 'The sum of the rise and fall limits.'
  }
  for (const bound of BOUNDS)
    if (rise[bound] !== undefined && fall[bound] !== undefined)
      total[bound] = withoutDust(rise[bound] + fall[bound])
  limits['response.total'] = total
  const isDoubtful = review.has('response.rise') || review.has('response.fall')
  const doubt = isDoubtful ? 'It is the sum of rise and fall, which are in doubt.' : undefined
  review.take({ place: review.places['response.rise'], doubt }, 'response.total')
}

/** The summary checks the table, and stands in for it where it could not be read. */
function addSummary(limits: Limits, summaries: Map<string, Summary>, review: Review): void {
  for (const [id, { range, place, section }] of summaries) {
    const [limit, standard] = [limits[id], standardLimit(id)]
    if (!limit && standard) {
      limits[id] = { ...standard, ...range, section }
      review.take(
        { place, doubt: 'Found only in the summary, which may not give every bound.' },
        id
      )
    } else if (
      limit &&
      BOUNDS.some((bound) => range[bound] !== undefined && range[bound] !== limit[bound])
    ) {
      limit.elsewhere = [{ ...range, section }]
      review.ask(
        id,
        `The summary on ${describePlace(place)} says ${describeRange(range)}, and the table ${describeRange(limit)}. The table was taken.`
      )
    }
  }
}

function askAboutEdges(limits: Limits, review: Review): void {
  const intervals = Object.entries(limits).filter(([id]) => id.startsWith('sequence.'))
  const symbols = (test: (limit: Limit) => boolean) =>
    intervals
      .filter(([, limit]) => test(limit))
      .map(([id]) => id.replace('sequence.', '').toUpperCase())
      .join(', ')
  const [guessed, typed] = [
    symbols(({ assumption }) => !!assumption),
    symbols(({ method }) => method.kind === 'typed')
  ]
  const [firstId] = intervals[0] ?? []
  if (firstId && guessed)
    review.ask(
      firstId,
      `Check the edges of ${guessed} against the figure: they are those usual for such limits.`
    )
  if (firstId && typed)
    review.ask(
      firstId,
      `Only the figure tells the edges of ${typed}. They are typed in by hand until you set them.`
    )
}

/** Guesses about how a limit is measured, which leave its values as they are, make one point. */
function askAboutMethods(limits: Limits, review: Review): void {
  const guesses = Object.entries(limits).flatMap(([id, limit]) =>
    // Edges and formulas are asked about under their own ids, and a sum is no guess.
    limit.assumption && isBounded(limit) && !/^(sequence|uniformity|response\.total)/.test(id)
      ? [{ id, message: limit.assumption }]
      : []
  )
  for (const { ids, message } of groupReview(guesses)) {
    const titles = ids.map((id) => limits[id]?.title).join('; ')
    review.take({ place: review.places[ids[0] ?? ''], doubt: `${titles}: ${message}` }, 'methods')
  }
}

function inUsualOrder(limits: Limits): Limits {
  const orderOf = (id: string) => STANDARD_IDS.indexOf(id.split('@')[0] ?? '') + 1 || Infinity
  const compare = (a: string, b: string) =>
    orderOf(a) - orderOf(b) || a.localeCompare(b, 'en', { numeric: true })
  return Object.fromEntries(Object.entries(limits).sort(([a], [b]) => compare(a, b)))
}

export function buildLimits(
  rows: Map<string, Chosen>,
  summaries: Map<string, Summary>,
  review: Review
): Limits {
  const limits: Limits = {}
  for (const chosen of rows.values()) {
    const { id, range, doubts, entry } = chosen
    const described = describe(chosen, rows)
    if (!described) continue
    review.take({ place: entry.row.place, doubt: [...new Set(doubts)].join(' ') }, id)
    if (numbersOf(range).length > 0)
      limits[id] = { ...described, ...range, section: sectionOf(chosen) }
  }
  addTotalResponse(limits, review)
  addSummary(limits, summaries, review)
  const ordered = inUsualOrder(limits)
  askAboutMethods(ordered, review)
  askAboutEdges(ordered, review)
  return ordered
}
