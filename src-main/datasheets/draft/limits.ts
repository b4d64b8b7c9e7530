import { countOf } from '@shared/format'
import { groupReview } from '@shared/review'
import { STANDARD_IDS, standardLimit } from '@shared/spec/catalog'
import type { ReviewCandidate } from '@shared/spec/imported'
import type { Range } from '@shared/spec/limits'
import type { Limit } from '@shared/spec/schema'
import { unitOf } from '@shared/spec/units'
import { BOUNDS, isBounded, withoutDust } from '@shared/spec/limits'
import type { Summary } from '../facts/summary'
import type { Entry } from '../limits/candidate'
import type { Chosen, Ranged } from '../limits/choose'
import { titleOf } from '../limits/other-rows'
import { intervalOf } from '../limits/sequence-edges'
import { describePlace } from '../sheet'
import { describeRange, numbersOf } from '../values'
import type { Review } from './review'

export type Limits = Record<string, Limit>

function describe(
  chosen: Chosen,
  all: Map<string, Chosen>
): Pick<Limit, 'title' | 'unit' | 'method' | 'assumption' | 'conditions'> | undefined {
  const { id, entry, assumption, conditions } = chosen
  if (id.startsWith('sequence.')) {
    const symbol = id.slice('sequence.'.length).toUpperCase()
    const description = `${entry.label} ${entry.row.remark} ${chosen.legend}`.toLowerCase()
    const rangeOf = (number: number) => all.get(`sequence.t${number}`)?.range ?? {}
    return { ...intervalOf(symbol, description, rangeOf), unit: 'ms' }
  }
  // The sync and back porch as one figure pass for a back porch until the mode is made.
  const standard = standardLimit(id.replace(/^(timing\.[hv])\.start/, '$1.back'))
  const mode = id.split('@')[1]
  const usual = chosen.method ?? standard?.method
  const method = usual?.kind === 'timing' && mode ? { ...usual, timing: mode } : usual
  if (!method) return undefined
  const modeName = mode?.startsWith('mode-') ? mode.replace('-', ' ') : mode?.toUpperCase()
  const title = (chosen.title ?? standard?.title ?? id) + (modeName ? `, ${modeName}` : '')
  const unit = unitOf(method) ?? chosen.unit ?? standard?.unit ?? ''
  return { title, method, unit, assumption, ...(conditions && { conditions }) }
}

export const sectionOf = ({ section, row }: Entry): string =>
  [section.title, describePlace(row.place)].filter(Boolean).join(', ')

const nameOf = ({ entry, range }: Ranged): string =>
  `"${titleOf(entry).slice(0, 60)}" on ${describePlace(entry.row.place)} (${describeRange(range)})`

/** Where several rows fit one result, each is a candidate. */
function askAboutRivals(chosen: Chosen, review: Review): void {
  const { id, rivals } = chosen
  if (!rivals[0]) return
  const more = rivals.length > 1 ? ` and ${rivals.length - 1} more` : ''
  const candidates = [chosen, ...rivals].map((row) => ({
    label: nameOf(row),
    place: row.entry.row.place,
    changes: [
      ...rangeChanges(id, row.range),
      ...(row.method?.kind === 'supply'
        ? [{ path: ['limits', id, 'method'], value: row.method }]
        : [])
    ]
  }))
  const message = `Several rows fit. Taken: ${nameOf(chosen)}. Not taken: ${nameOf(rivals[0])}${more}.`
  review.ask(id, message, candidates)
}

export const rangeChanges = (id: string, range: Range): ReviewCandidate['changes'] =>
  BOUNDS.map((bound) => ({ path: ['limits', id, bound], value: range[bound] }))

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
        `The summary on ${describePlace(place)} says ${describeRange(range)}, and the table ${describeRange(limit)}. The table was taken.`,
        [
          { label: 'The table', place: review.places[id], changes: rangeChanges(id, limit) },
          { label: 'The summary', place, changes: rangeChanges(id, { ...limit, ...range }) }
        ]
      )
    }
  }
}

/** Each item goes under the first of its intervals, and is settled by one look at the figure. */
function askAboutEdges(limits: Limits, review: Review): void {
  const intervals = Object.entries(limits).filter(([id]) => id.startsWith('sequence.'))
  const ask = (test: (limit: Limit) => boolean, message: (which: string) => string) => {
    const [first, ...others] = intervals.filter(([, limit]) => test(limit)).map(([id]) => id)
    const more = others.length > 0 ? ` and ${countOf(others.length, 'more interval')}` : ''
    if (first) review.ask(first, message(first.replace('sequence.', '').toUpperCase() + more))
  }
  ask(
    ({ assumption }) => !!assumption,
    (which) =>
      `Check the edges of ${which} against the figure: they are those usual for such limits.`
  )
  ask(
    ({ method }) => method.kind === 'typed',
    (which) =>
      `Only the figure tells the edges of ${which}. They are typed in by hand until you set them.`
  )
}

/** Guesses about how a limit is measured, which leave its values as they are, make one item each. */
function askAboutMethods(limits: Limits, review: Review): void {
  const guesses = Object.entries(limits).flatMap(([id, limit]) =>
    // Edges and formulas are asked about under their own ids, and a sum is no guess.
    limit.assumption && isBounded(limit) && !/^(sequence|uniformity|response\.total)/.test(id)
      ? [{ id, message: limit.assumption }]
      : []
  )
  groupReview(guesses).forEach(({ ids: [first = '', ...others], message }, index) => {
    const more = others.length > 0 ? ` and ${others.length} more` : ''
    const doubt = `${limits[first]?.title}${more}: ${message}`
    review.take({ place: review.places[first], doubt }, index ? `methods.${index + 1}` : 'methods')
  })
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
    // A row with no numbers is listed as left out, which is enough unless its result is a usual one.
    if (!described || (numbersOf(range).length === 0 && !STANDARD_IDS.includes(id))) continue
    review.take({ place: entry.row.place, doubt: [...new Set(doubts)].join(' ') }, id)
    if (numbersOf(range).length > 0)
      limits[id] = { ...described, ...range, section: sectionOf(entry) }
    askAboutRivals(chosen, review)
  }
  addTotalResponse(limits, review)
  addSummary(limits, summaries, review)
  const ordered = inUsualOrder(limits)
  askAboutMethods(ordered, review)
  askAboutEdges(ordered, review)
  return ordered
}
