import { formatLimits, formatNumber, formatValue, withUnit } from '@shared/format'
import type { Finding } from '@shared/finding'
import type { Load } from '@shared/link/link'
import { modeline } from '@shared/timing/exports/modeline'
import { megahertz, summaryOf } from '@shared/timing/found'
import type { FoundTiming } from '@shared/timing/found'
import { NO_CLOCK_FITS } from '@shared/timing/review'
import type { Proposal, Review } from '@shared/timing/review'
import { formatTable, paragraphs } from './table'

export type Reviewed = FoundTiming & Review

function describeLoad(load?: Load): string[] {
  if (!load) return []
  const { label, value, unit, capacity, against } = load
  const share = capacity ? `, ${Math.round((100 * value) / capacity)} % of ${against}` : ''
  return [`${label}: ${formatNumber(value)} ${unit}${share}`]
}

function describeProposal({ timing, refreshHz, load, changes }: Proposal): string {
  if (changes.length === 0) return 'The board can make this clock, so nothing has to change.'
  return [
    `The nearest mode is ${summaryOf(timing, refreshHz)}. Change:`,
    ...changes.map((change) => `  ${change}`),
    ...describeLoad(load),
    modeline(timing)
  ].join('\n')
}

const listOf = (timings: Reviewed[]): string =>
  formatTable([
    ['--index', 'Size', 'Clock', 'Rate', 'Source'],
    ...timings.map((each, index) => [
      index + 1,
      `${each.width}x${each.height}`,
      megahertz(each.pixelClockKHz),
      `${each.refreshHz.toFixed(2)} Hz`,
      each.source + (each.native ? ' (in use)' : '') + (each.fits ? ' (fits)' : '')
    ])
  ])

/** All of the timings in a line each, and the chosen one in full. `notes` are those on the file. */
export function describeTimings(
  timings: Reviewed[],
  chosen: Reviewed,
  notes: Finding[],
  model?: string
): string {
  const { stated, ranges, nearest, fits } = chosen
  const findings = [...notes, ...chosen.findings].map(({ message }) => `  ${message}`)
  const lacksClock =
    nearest?.changes.length || chosen.findings.some(({ message }) => message === NO_CLOCK_FITS)
  const but = fits && lacksClock ? ', but the board cannot make its clock' : ''
  const sync = (level?: string) => (level ? `active ${level}` : 'not stated')
  return paragraphs(
    timings.length > 1 && listOf(timings),
    [
      `${chosen.source} (${chosen.form}): ${summaryOf(chosen, chosen.refreshHz)}`,
      ...describeLoad(chosen.load)
    ].join('\n'),
    formatTable([
      ['', 'Active', 'Front', 'Sync', 'Back', 'Polarity'],
      ['H', chosen.width, chosen.hFront, chosen.hSync, chosen.hBack, sync(stated.hSyncActive)],
      ['V', chosen.height, chosen.vFront, chosen.vSync, chosen.vBack, sync(stated.vSyncActive)]
    ]),
    [
      ...(stated.deActive ? [`DE is active ${stated.deActive}.`] : []),
      ...(stated.sampleEdge ? [`The panel is to sample on the ${stated.sampleEdge} edge.`] : [])
    ].join(' '),
    ranges.length > 0 &&
      formatTable([
        ['Quantity', 'Now', 'Datasheet', 'State'],
        ...ranges.map((range) => [
          range.title,
          withUnit(formatValue(range), range.unit),
          formatLimits(range),
          range.state
        ])
      ]),
    findings.length > 0 && ['Findings:', ...findings].join('\n'),
    nearest && describeProposal(nearest),
    fits !== null && `As given, it ${fits ? 'FITS' : 'DOES NOT FIT'} the spec of ${model}${but}.`
  )
}
